import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { cells } from "./functions";

const FOLDER = join(__dirname, "../../src/functions/formulas");
const DECLARATION = /@customfunction (\w+)[^]*?export (?:async )?function (\w+)\(([^)]*)\)/g;

/** `await LEVY.CALL(…)` gives the cells that the formula fills, computed from the sources. Calls may nest. */
export const LEVY = {};

for (const file of readdirSync(FOLDER)) {
  const formulas = jest.requireActual(join(FOLDER, file));
  for (const [, name, identifier, parameters] of readFileSync(join(FOLDER, file), "utf8").matchAll(DECLARATION)) {
    const formula = formulas[identifier];
    const repeatsFrom = parameters.includes("[][][]") ? formula.length - 1 : undefined;
    LEVY[name] = async (...given) => {
      const values = await Promise.all(given);
      if (repeatsFrom === undefined) return cells(formula, ...values);
      const repeated = values.slice(repeatsFrom).map((value) => (Array.isArray(value) ? value : [[value]]));
      return cells(formula, ...values.slice(0, repeatsFrom), repeated);
    };
  }
}

/** The first cell of a formula's result. */
export const first = async (result) => (await result)[0][0];
