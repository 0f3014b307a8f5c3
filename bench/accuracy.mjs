// After a build: node bench/accuracy.mjs [folder]
// The default method's largest error against the oracle's cases, as the table of docs/methods.md.
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { loadFunctions } from "./load-functions.mjs";
import { table } from "./measure.mjs";

const LEVY = loadFunctions();
const folder = process.argv[2] ?? fileURLToPath(new URL("../test/cases", import.meta.url));
const FROM_ORACLE = /^(additive|prices|digitals|smile|greeks|impvol|risk)/;

/** For each function: its row, what its error is measured against, and that unit from the true value and arguments. */
const itself = (value) => Math.abs(value);
const vanilla = ["`CALL`, `PUT`", "The larger of spot and strike", (_, [, spot, strike]) => Math.max(spot, strike)];
const risk = ["`VAR`, `CVAR`", "1, or the spot where given", (_, [, , , spot = 1]) => spot];
const MEASURES = {
  CALL: vanilla,
  PUT: vanilla,
  PRICE: ["Digitals", "The payout", () => 1],
  SMILE: ["`SMILE`, down to prices of 1e-18 of the spot", "Itself", itself],
  IMPVOL: ["`IMPVOL`, including the rounding of the price", "Itself", itself],
  GREEK: ["`GREEK`", "Itself", itself],
  SENSITIVITY: [
    "`SENSITIVITY`",
    "Itself, or a millionth of the spot",
    (value, [, , , spot]) => Math.max(Math.abs(value), spot / 1e6),
  ],
  CDF: ["`CDF`", "1", () => 1],
  PDF: ["`PDF`", "Itself, or 1 if that is more", (value) => Math.max(value, 1)],
  INV: ["`INV`", "1", () => 1],
  VAR: risk,
  CVAR: risk,
};

const worst = new Map(Object.values(MEASURES).map((measure) => [measure, { count: 0, error: 0 }]));
for (const file of readdirSync(folder).filter((name) => FROM_ORACLE.test(name))) {
  for (const [, name, list, text] of readFileSync(join(folder, file), "utf8").matchAll(
    /^LEVY\.(\w+)\((.*)\)\t(\S+)/gm,
  )) {
    const [values, truth] = [JSON.parse(`[${list}]`), Number(text)];
    const [[got]] = await LEVY[name](...values.map((value) => [[value]]));
    const tally = worst.get(MEASURES[name]);
    tally.count++;
    tally.error = Math.max(tally.error, Math.abs(got - truth) / MEASURES[name][2](truth, values));
  }
}
const row = table("Function", "Cases", "Largest error", "As a share of");
for (const [[title, unit], { count, error }] of worst) row(title, count, error.toExponential(0), unit);
