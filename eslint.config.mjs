import js from "@eslint/js";
import compat from "eslint-plugin-compat";
import imports, { createNodeResolver } from "eslint-plugin-import-x";
import globals from "globals";
import typescript from "typescript-eslint";
import { languageOfOldestSafari, OLDEST_SAFARI } from "./scripts/lint/oldest-safari.js";

const UI_PACKAGES = ["react", "react-dom", "react-dom/*", "@fluentui/*", "@observablehq/*"];

/** Each of the engine's folders imports only from those before it. */
const ENGINE_FOLDERS = [
  ...["core", "numerics", "instruments", "curves", "models", "inversion", "simulation", "pricing", "quotes"],
  ...["calibration", "risk", "estimation", "io", "services", "api"],
];

/** `target` may not import from the folders in `from`, other than `except` within them. */
function zone(target, from, message, except) {
  return { target: `src/${target}`, from: from.map((folder) => `src/${folder}`), except, message };
}

const inEngine = (folders) => folders.map((folder) => `engine/${folder}`);
const OUTWARD = "Imports point toward the engine.";
const ZONES = [
  ...ENGINE_FOLDERS.slice(0, -1).map((folder, i) =>
    zone(`engine/${folder}`, inEngine(ENGINE_FOLDERS.slice(i + 1)), "A folder imports only from those before it."),
  ),
  ...["engine/api", "worker", "functions", "taskpane", "playground"].map((folder) =>
    zone(folder, ["engine"], "The engine's only door is its services.", [
      "./services",
      ...(folder === "engine/api" ? ["./api"] : []),
    ]),
  ),
  zone("engine", ["worker", "functions", "taskpane", "playground"], OUTWARD),
  zone("worker", ["functions", "taskpane", "playground"], OUTWARD),
  zone("functions", ["taskpane", "playground"], OUTWARD),
  zone("taskpane", ["functions", "playground"], OUTWARD),
];

function withoutPackages(folder, group) {
  const patterns = [{ group, message: `src/${folder} may not depend on this package.` }];
  return { files: [`src/${folder}/**`], rules: { "no-restricted-imports": ["error", { patterns }] } };
}

export default typescript.config(
  { ignores: ["dist", "lib", "site", ".cache", "test-results"] },
  js.configs.recommended,
  typescript.configs.recommended,
  {
    files: ["src/**"],
    rules: { "@typescript-eslint/explicit-function-return-type": ["error", { allowExpressions: true }] },
  },
  {
    files: ["src/**"],
    plugins: { "import-x": imports },
    settings: {
      "import-x/extensions": [".ts", ".tsx"],
      "import-x/resolver-next": [createNodeResolver({ extensions: [".ts", ".tsx", ".js"] })],
    },
    rules: {
      "import-x/no-restricted-paths": ["error", { basePath: import.meta.dirname, zones: ZONES }],
      "import-x/no-cycle": ["error", { ignoreExternal: true }],
    },
  },
  { files: ["src/**"], ...languageOfOldestSafari },
  {
    files: ["src/**"],
    ...compat.configs["flat/recommended"],
    // The plugin takes any variable named "report" for the browser's Report.
    settings: { browsers: [`safari ${OLDEST_SAFARI}`], polyfills: ["Report"] },
  },
  withoutPackages("engine", [...UI_PACKAGES, "@univerjs/*", "node:*"]),
  withoutPackages("worker", [...UI_PACKAGES, "@univerjs/*"]),
  withoutPackages("functions", [...UI_PACKAGES, "@univerjs/*"]),
  withoutPackages("taskpane", ["@univerjs/*"]),
  {
    files: ["src/engine/**"],
    rules: {
      "no-restricted-globals": ["error", "window", "document", "self", "Office", "Excel", "CustomFunctions", "Worker"],
    },
  },
  {
    files: ["**/*.{js,mjs,cjs}"],
    languageOptions: { globals: globals.node },
    rules: { "@typescript-eslint/no-require-imports": "off" },
  },
  { files: ["test/**"], languageOptions: { globals: { ...globals.node, ...globals.browser, ...globals.jest } } },
);
