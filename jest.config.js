module.exports = {
  roots: ["<rootDir>/test"],
  testMatch: ["**/*.test.ts"],
  transform: {
    "\\.tsx?$": ["ts-jest", { diagnostics: false }],
    "\\.wat$": "<rootDir>/scripts/build/assemble-wat.js",
    "fmin\\.js$": "<rootDir>/scripts/build/repair-fmin.js",
  },
  transformIgnorePatterns: ["node_modules[/\\\\](?!fmin[/\\\\])"],
  // Jest would otherwise use one of two cores.
  maxWorkers: 2,
  // Browser tests on a busy machine need this long.
  testTimeout: 180_000,
  // Looking a global up through Jest's sandbox makes numerical code many times slower.
  sandboxInjectedGlobals: ["Math"],
  setupFiles: ["<rootDir>/test/support/seed.ts"],
};
