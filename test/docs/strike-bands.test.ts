// Works the manual's example through, and compares each figure of its tables.
import { readFileSync } from "node:fs";
import { inProject } from "../../scripts/setup/paths";
import { LEVY } from "../support/formulas";

const PAGE = readFileSync(inProject("docs/strike-bands.md"), "utf8");
const CHAIN = readFileSync(inProject("docs/data/chain.csv"), "utf8")
  .split(/\r?\n/)
  .map((line) => [line]);
const [, OPTIONS] = /"(expiry=.*?), minStrike/.exec(PAGE);
const NAMES = ["sigma", "nu", "theta"];
const [BANDS, LINES, ERRORS] = PAGE.match(/(?:^\|.*\r?\n)+/gm).map((table) =>
  table
    .trim()
    .split(/\r?\n/)
    .slice(2)
    .map((line) =>
      line
        .split("|")
        .slice(1, -1)
        .map((cell) => cell.trim()),
    ),
);

const numberIn = (cell) => parseFloat(cell.replace(",", "").replace("−", "-"));
const mean = (values) => values.reduce((sum, value) => sum + value) / values.length;
const fit = async (model, low = 0, high = 1e6) =>
  Object.fromEntries(await LEVY.CALIBRATE(model, CHAIN, null, `${OPTIONS}, minStrike=${low}, maxStrike=${high}`));

function expectShown(cell, value) {
  expect(cell.endsWith("%") ? 100 * value : value).toBeCloseTo(numberIn(cell), /\.(\d+)/.exec(cell)[1].length);
}

test("the bands, the lines through them and the errors are as the page shows", async () => {
  const middles = BANDS.map(([, , middle]) => numberIn(middle));
  const fits = [];
  for (const [low, high, , ...shown] of BANDS) {
    fits.push(await fit("VG", numberIn(low), numberIn(high)));
    [...NAMES, "MAPE"].forEach((name, i) => expectShown(shown[i], fits.at(-1)[name]));
  }

  const centred = middles.map((middle) => middle - mean(middles));
  const lines = NAMES.map((name, i) => {
    const values = fits.map((one) => one[name]);
    const slope = mean(centred.map((x, k) => x * values[k])) / mean(centred.map((x) => x * x));
    const intercept = mean(values) - slope * mean(middles);
    expectShown(LINES[i][1], intercept);
    expectShown(LINES[i][2], slope);
    return (strike) => intercept + slope * strike;
  });

  const misses = [];
  for (let strike = 700; strike <= 1200; strike += 25)
    misses.push((await fit(`VG(${lines.map((line) => line(strike)).join(", ")})`, strike, strike)).MAPE);
  const whole = [await fit("VG"), await fit("ADDITIVE")];
  expect(whole[0].quotes).toBe(misses.length);
  [mean(misses), ...whole.map(({ MAPE }) => MAPE)].forEach((error, i) => expectShown(ERRORS[i][1], error));
});
