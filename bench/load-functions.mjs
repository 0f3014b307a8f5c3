import { readFileSync } from "node:fs";
import { runInThisContext } from "node:vm";

/** The built formulas by name. Each takes every argument as a matrix or null, and throws where one cell is an error. */
export function loadFunctions() {
  const formulas = {};
  globalThis.self ??= globalThis;
  globalThis.CustomFunctions = {
    Error: class extends Error {
      constructor(code, message) {
        super(message);
        this.code = code;
      }
    },
    ErrorCode: { invalidValue: "#VALUE!", notAvailable: "#N/A" },
    associate: (id, formula) => (formulas[id] = formula),
  };
  runInThisContext(readFileSync(new URL("../dist/functions.js", import.meta.url), "utf8"));
  return formulas;
}
