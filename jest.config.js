module.exports = {
  roots: ["<rootDir>/test"],
  testMatch: ["**/*.test.ts"],
  transform: {
    "\\.tsx?$": ["ts-jest", { diagnostics: false }],
    "fmin\\.js$": "<rootDir>/scripts/build/repair-fmin.js",
  },
  transformIgnorePatterns: ["node_modules[/\\\\](?!fmin[/\\\\])"],
  // Browser tests on a busy machine need this long.
  testTimeout: 180_000,
  setupFiles: ["<rootDir>/test/support/seed.ts"],
};
