module.exports = {
  roots: ["<rootDir>/test"],
  testMatch: ["**/*.test.ts"],
  transform: {
    "\\.tsx?$": ["ts-jest", { diagnostics: false }],
    "fmin\\.js$": "<rootDir>/scripts/build/repair-fmin.js",
  },
  transformIgnorePatterns: ["node_modules[/\\\\](?!fmin[/\\\\])"],
  setupFiles: ["<rootDir>/test/support/seed.ts"],
};
