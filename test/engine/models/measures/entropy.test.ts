import { readFileSync } from "node:fs";
import { join } from "node:path";
import fc from "fast-check";
import { blackPrice } from "../../../../src/engine/curves/black";
import { parseModel } from "../../../../src/engine/io/models/parse-model";
import { CATALOGUE } from "../../../../src/engine/models/catalogue";
import { lawOf } from "../../../../src/engine/models/model";
import { Complex } from "../../../../src/engine/numerics/complex";
import { anyModel, between, logBetween } from "../../../support/arbitrary-model";
import { first, LEVY } from "../../../support/formulas";
import { cellError, column } from "../../../support/functions";
import { expectNear } from "../../../support/near";

const { spot, rate, strikes, cases } = JSON.parse(readFileSync(join(__dirname, "entropy-prices.json"), "utf8"));

const VG = "VG(sigma=0.12, nu=0.2, theta=-0.14, entropy=-4, mu=0.02)";

/** The trapezoid rule in ln r, for an integral over r from 0 up. */
const logNodes = (from, to, step) =>
  Array.from({ length: Math.ceil((to - from) / step) }, (_, i) => Math.exp(from + i * step)).map((r) => [r, r * step]);

/** The tilted cumulant over one year, integrated on the real axis. */
function plainCumulant({ family, values, entropy }, s) {
  const law = family.law(values, 1);
  const total = law.cumulant(s, new Complex()).add(s, entropy * family.levy.diffusionVariance(values));
  for (const [r, width] of law.jumps ? logNodes(-70, 5, 0.02) : []) {
    for (const x of [-r, r]) {
      const density = Math.exp(law.jumps.logDensity(new Complex(x, 0), new Complex()).re);
      if (density > 0)
        total.add(new Complex().copy(s).scale(x).expm1(), width * density * Math.expm1(entropy * Math.expm1(x)));
    }
  }
  return total;
}

test.each(cases)(
  "$model at $years years has the β, prices and sensitivities of an independent quadrature",
  async (one) => {
    const model = await first(LEVY.RISKNEUTRAL(one.model, "entropy", rate));
    expectNear(parseModel(model).entropy, one.beta, 1e-12);
    const got = await LEVY.CALL(model, spot, column(strikes), one.years, rate);
    one.calls.forEach((call, i) => expectNear(got[i][0], call, 1e-12 * spot));
    const slopes = await LEVY.SENSITIVITY("entropy", model, "call", spot, column(strikes), one.years, rate);
    one.slopes.forEach((slope, i) => expectNear(slopes[i][0], slope, 1e-10 * spot));
  },
);

test("the sensitivity to an entropy of 0 is the one-sided derivative, from Merton's series", async () => {
  // To first order in β the jump density gains β·(exp(x) − 1)·ν(x), a difference of two normal densities.
  const [lambda, muJ, variance] = [2, -0.1, 0.04];
  const growth = Math.exp(muJ + variance / 2);
  const callAfter = (jumpMean, jumpVariance) => {
    let [total, chance] = [0, Math.exp(-lambda)];
    for (let jumps = 0; jumps < 40; chance *= lambda / ++jumps) {
      const forward = 100 * Math.exp(jumpMean + jumpVariance / 2 - lambda * (growth - 1)) * growth ** jumps;
      total += chance * blackPrice("call", forward, 105, Math.sqrt(0.09 + jumps * variance + jumpVariance));
    }
    return total;
  };
  const jumped =
    growth * callAfter(muJ + variance, variance) - callAfter(muJ, variance) - (growth - 1) * callAfter(0, 0);
  const addedDrift = growth ** 2 * Math.exp(variance) - 2 * growth + 1;
  const expected = lambda * (jumped - (addedDrift * (callAfter(1e-5, 0) - callAfter(-1e-5, 0))) / 2e-5);
  const model = "MERTON(0.3, 2, -0.1, 0.2, entropy=0)";
  expectNear(await first(LEVY.SENSITIVITY("entropy", model, "call", 100, 105, 1, 0)), expected, 1e-7);
});

test("entropy moves no price where nothing jumps, and is no parameter of a model without it", async () => {
  const slope = (model) => first(LEVY.SENSITIVITY("Entropy", model, "put", 100, 105, 1, 0));
  expectNear(await slope("BS(0.2, entropy=3)"), 0, 1e-9);
  expect(await slope("BS(0.2)")).toEqual(cellError("#VALUE!", 'parameter="Entropy"'));
});

test.each(CATALOGUE.filter(({ levy }) => levy))("the tilted cumulant of $name is the real-axis integral", (family) => {
  fc.assert(
    fc.property(anyModel(family), logBetween(0.01, 8), between(0, 1), between(0, 3), (base, strength, re, im) => {
      const [model, s] = [{ ...base, entropy: -strength }, new Complex(re, im)];
      const [got, expected] = [lawOf(model, 1).cumulant(s, new Complex()), plainCumulant(model, s)];
      expectNear(Math.hypot(got.re - expected.re, got.im - expected.im), 0, 1e-13 * (1 + Math.abs(expected.re)));
    }),
    { numRuns: 3 },
  );
});

// The contours of a short expiry run far outside the strip, where no real-axis integral can check the cumulant.
test.each([
  [VG, 1 / 8760],
  [VG, 1 / 365],
  ["CGMY(1, 8, 14, 0.3, entropy=-1.5)", 1 / 365],
  ["KOU(0, 3, 0.3, 20, 12, entropy=-2)", 1 / 365],
])("the options on %s at %d years add up to its variance", async (text, years) => {
  const [logMean, logSquare] = [1, 2].map((s) => years * plainCumulant(parseModel(text), new Complex(s, 0)).re);
  // Prices are smooth on either side of the strike that a path without jumps ends on.
  const cusp = Math.exp(-logMean);
  let total = 0;
  for (const side of [1, -1]) {
    const nodes = logNodes(-30, 2, 0.125).map(([r, width]) => [cusp * Math.exp(side * r), width]);
    const prices = await LEVY.PRICE(text, side > 0 ? "call" : "put", 1, column(nodes.map(([one]) => one)), years, 0);
    nodes.forEach(([strike, width], i) => (total += 2 * strike * width * prices[i][0]));
  }
  expectNear(total / (Math.expm1(logSquare - 2 * logMean) + Math.expm1(-logMean) ** 2), 1, 1e-10);
});

test("the jump density is tilted by exp(β·(exp(x) − 1))", async () => {
  const expected = 3 * 0.7 * 12 * Math.exp(-1.2 - 2 * Math.expm1(-0.1));
  expectNear(await first(LEVY.JUMPS("KOU(0.2, 3, 0.3, 20, 12, entropy=-2)", -0.1)), expected, 1e-13);
  expect(await first(LEVY.JUMPS("KOU(0.2, 3, 0.3, 20, 12, entropy=-2)", 800))).toBe(0);
});

test("with a location, the tilt moves a diffusion's mean by σ²β", async () => {
  expectNear(await first(LEVY.INV("BS(0.2, entropy=-2, location=0.1)", 0.5, 2)), 2 * (0.1 - 0.08), 1e-13);
});

test("Greeks, smiles, risk figures and the classical methods all follow the tilted law", async () => {
  const call = (spot, years, method) => first(LEVY.CALL(VG, spot, 105, years, 0.02, 0, method));
  const price = await call(100, 0.5);
  const [[delta, theta]] = await LEVY.GREEK([["delta", "theta"]], VG, "call", 100, 105, 0.5, 0.02);
  expectNear(delta, ((await call(100.001, 0.5)) - (await call(99.999, 0.5))) / 0.002, 1e-8);
  expectNear(theta, ((await call(100, 0.4999)) - (await call(100, 0.5001))) / 0.0002, 1e-7);
  expectNear(await call(100, 0.5, "lewis"), price, 1e-6);
  const vol = await first(LEVY.SMILE(VG, 100, 105, 0.5, 0.02));
  expectNear(await first(LEVY.CALL(`BS(${vol})`, 100, 105, 0.5, 0.02)), price, 1e-10);
  expectNear(await first(LEVY.CDF(VG, -(await first(LEVY.VAR(VG, 0.99, 1 / 252))), 1 / 252)), 0.01, 1e-12);
  // Where the call pays less often than the tail's size, its CVaR is its mean payoff over that size.
  expectNear(await first(LEVY.CVAR(VG, 0.5, 0.5, 100, 105)), 2 * price * Math.exp(0.01), 1e-10);
});

test("entropy is kept by model text and by a table of parameters", async () => {
  const table = await LEVY.PARAMS("vg(0.12, 0.2, -0.14, mu=2%, Entropy=-4)");
  expect(table[0][1]).toBe(VG);
  const edited = await LEVY.PARAMS(table.map(([name, value]) => [name, name === "entropy" ? -1 : value]));
  expect(edited[0][1]).toBe(VG.replace("=-4", "=-1"));
});

test.each([
  ["HESTON(0.04, 1.5, 0.04, 0.5, -0.7, entropy=-1)", "#VALUE!", "entropy=-1: needs a Lévy model"],
  ["MERTON(0.2, 1, -0.1, 0.2, entropy=0.5)", "#VALUE!", "entropy=0.5: must not be above 0"],
  ["VG(0.12, 0.2, -0.14, entropy=-1e6)", "#N/A", "full accuracy"],
])("%s is refused", async (model, code, words) => {
  expect(await first(LEVY.CALL(model, 100, 100, 1, 0))).toEqual(cellError(code, words));
});
