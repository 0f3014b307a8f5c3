// Runs the example in the manual, formula by formula.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { first, LEVY } from "../support/formulas";
import { expectNear } from "../support/near";
import { simulatedPrices } from "../support/simulated-returns";

const PAGE = readFileSync(join(__dirname, "../../docs/fitting.md"), "utf8");
const STEPS = [...PAGE.matchAll(/^\| (\w+) +\| `=LEVY\.(\w+)\((.*)\)` +\| ([\d.]*) *\|/gm)];
const TRUTH = PAGE.match(/LEVY\.SIMULATE\("([^"]+)"/)[1];

const sheet = {};
function argumentOf(text) {
  if (text.startsWith('"')) return text.slice(1, -1);
  const [top, bottom = 1] = text.split("/");
  return sheet[text] ?? top / bottom;
}

beforeAll(async () => {
  const prices = await simulatedPrices(TRUTH, 2000);
  sheet["A1:B2002"] = [["Date", "Close"], ...prices.map((price, day) => [43_000 + day, price])];
  for (const [, cell, name, given] of STEPS) {
    const result = await LEVY[name](...given.split(", ").map(argumentOf));
    Object.assign(sheet, { [cell]: result[0][0], [`${cell}#`]: result }, name === "FIT" && { G1: result[0][1] });
  }
});

test("the manual shows what its formulas give", () => {
  const shown = STEPS.filter(([, , , , result]) => result !== "");
  expect(shown).toHaveLength(5);
  for (const [, cell, , , result] of shown) expect(sheet[cell].toFixed(2)).toBe(result);
});

/** The integral of `weight` against the fitted density of the log return over a quarter, by the midpoint rule. */
async function integral(weight, from, to) {
  const step = (to - from) / 4000;
  const points = Array.from({ length: 4000 }, (_, i) => from + (i + 0.5) * step);
  const [densities] = await LEVY.PDF(sheet.G1, [points], 0.25);
  return points.reduce((sum, x, i) => sum + step * weight(x) * densities[i], 0);
}

test("the put is the discounted payout under the tilt that makes the price earn the rate", async () => {
  const [real, tilted] = [Object.fromEntries(sheet["F1#"]), Object.fromEntries(await LEVY.PARAMS(sheet.J3))];
  const tilt = tilted.theta / tilted.sigma ** 2 - real.theta / real.sigma ** 2;
  const mass = await integral((x) => Math.exp(tilt * x), -1.5, 1.5);
  expectNear((await integral((x) => Math.exp((tilt + 1) * x), -1.5, 1.5)) / mass, Math.exp(0.03 * 0.25), 1e-9);
  const payout = await integral((x) => Math.exp(tilt * x) * (95 - 100 * Math.exp(x)), -1.5, Math.log(0.95));
  expectNear(sheet.J4, (Math.exp(-0.03 * 0.25) * payout) / mass, 1e-5);
});

test("the put's VaR and CVaR are the edge and the mean of the worst hundredth in the real world", async () => {
  const edge = Math.log((95 - sheet.J5) / 100);
  expectNear(await first(LEVY.CDF(sheet.G1, edge, 0.25)), 0.01, 1e-10);
  expectNear((await integral((x) => 95 - 100 * Math.exp(x), -1.5, edge)) / 0.01, sheet.J6, 1e-4);
});
