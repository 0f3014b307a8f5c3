import js from "@eslint/js";
import globals from "globals";
import typescript from "typescript-eslint";

const UI_PACKAGES = ["react", "react-dom", "react-dom/*", "@fluentui/*", "@observablehq/*"];

/** Imports point one way, toward the engine: a layer may not import the folders or packages listed for it. */
function layer(folder, folders, packages) {
  const group = [...folders.map((name) => `**/${name}/**`), ...packages];
  const patterns = [{ group, message: `src/${folder} may not depend on this: imports point toward the engine.` }];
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
  layer("engine", ["worker", "functions", "taskpane", "playground"], [...UI_PACKAGES, "@univerjs/*", "node:*"]),
  layer("worker", ["functions", "taskpane", "playground"], [...UI_PACKAGES, "@univerjs/*"]),
  layer("functions", ["taskpane", "playground"], [...UI_PACKAGES, "@univerjs/*"]),
  layer("taskpane", ["functions", "playground"], ["@univerjs/*"]),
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
