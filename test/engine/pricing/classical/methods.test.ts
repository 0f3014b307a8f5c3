import { readFileSync } from "node:fs";
import { join } from "node:path";
import fc from "fast-check";
import { NoAnswerError } from "../../../../src/engine/core/errors";
import { finish } from "../../../../src/engine/core/steps";
import { flatCurves } from "../../../../src/engine/curves/curves";
import { readMethod } from "../../../../src/engine/io/contracts/read-method";
import { CATALOGUE } from "../../../../src/engine/models/catalogue";
import { normalCdf } from "../../../../src/engine/numerics/normal";
import { classical } from "../../../../src/engine/pricing/classical/classical";
import { europeanPrice } from "../../../../src/engine/pricing/fourier/price";
import { value } from "../../../../src/engine/pricing/value";
import { anyModel, between, logBetween } from "../../../support/arbitrary-model";
import { first, LEVY } from "../../../support/formulas";
import { cellError, column } from "../../../support/functions";
import { expectNear } from "../../../support/near";

const priceByMethod = (method, model, payoff, terms) =>
  finish(value({ kind: "european", ...payoff, ...terms }, { model, curves: flatCurves(terms) }, classical(method)))
    .value;

const { spot, rate, dividend, strikes, cases } = JSON.parse(
  readFileSync(join(__dirname, "method-prices.json"), "utf8"),
);

const BS = "BS(sigma=0.3)";
const VG = "VG(sigma=0.12, nu=0.2, theta=-0.14)";
const TOLERANCES = {
  "carr-madan": 1e-6,
  "carr-madan(rule=simpson)": 1e-6,
  lewis: 1e-8,
  frft: 1e-6,
  "newton-cotes": 1e-8,
};
const call = (model, strike, years, method) => first(LEVY.CALL(model, 100, strike, years, 0, 0, method));

describe.each(Object.entries(TOLERANCES))("%s", (method, tolerance) => {
  const covered = cases.filter(({ model, days }) => (method === "newton-cotes" ? model === VG : days === 365));

  test.each(covered)("gives the oracle's calls, puts and digitals for $model at $days days", async (one) => {
    const years = one.days / 365;
    const types = [["call", "put", "digital call", "digital put"]];
    const got = await LEVY.PRICE(one.model, types, spot, column(strikes), years, rate, dividend, method);
    const discount = Math.exp(-rate * years);
    strikes.forEach((strike, i) => {
      const forwardValue = spot * Math.exp(-dividend * years) - strike * discount;
      expectNear(got[i][0], one.call[i], tolerance * spot);
      expectNear(got[i][1], one.call[i] - forwardValue, tolerance * spot);
      expectNear(got[i][2], one["digital call"][i], tolerance);
      expectNear(got[i][3], discount - one["digital call"][i], tolerance);
    });
  });

  test("keeps within its tolerance of the default method or refuses, and mostly answers", () => {
    const families = CATALOGUE.filter(({ name }) => method !== "newton-cotes" || name.startsWith("VG"));
    const models = fc.oneof(...families.map(anyModel));
    let answers = 0;
    fc.assert(
      fc.property(models, logBetween(0.02, 10), between(-1.5, 1.5), fc.boolean(), (model, years, reach, isDigital) => {
        const terms = { spot: 1, strike: Math.exp(reach * Math.sqrt(years)), years, rate: 0, dividend: 0 };
        const payoff = { type: "put", isDigital };
        const expected = europeanPrice(model, payoff, terms);
        try {
          expectNear(priceByMethod(readMethod(method), model, payoff, terms), expected, tolerance);
          answers++;
        } catch (error) {
          if (!(error instanceof NoAnswerError)) throw error;
        }
      }),
      { numRuns: 60 },
    );
    expect(answers).toBeGreaterThanOrEqual(45);
  });

  test("gives the payoff at expiry", async () => expect(await call(VG, 90, 0, method)).toBe(10));
});

describe("a grid that the settings fix", () => {
  /** The papers' sum for Black–Scholes at zero rates, term by term. */
  function plainSum(strike, variance, { n, step, alpha }, offset, weightOf) {
    const k = Math.log(strike / 100);
    let total = 0;
    for (let j = 0; j < n; j++) {
      const u = (j + offset) * step;
      const [re, im] = [alpha * alpha + alpha - u * u, (2 * alpha + 1) * u];
      const phase = (variance * im) / 2 - u * k;
      const size = Math.exp((variance * re) / 2) / (re * re + im * im);
      total += weightOf(j) * size * (re * Math.cos(phase) + im * Math.sin(phase));
    }
    return (100 * Math.exp(-alpha * k) * step * total) / Math.PI;
  }
  const trapezoid = (j) => (j === 0 ? 0.5 : 1);

  test.each([
    ["carr-madan", "", 0, trapezoid],
    ["carr-madan", ", rule=simpson", 0, (j) => (j === 0 ? 1 : 3 - (-1) ** j) / 3],
    ["frft", ", spacing=0.002", 0, trapezoid],
    ["lewis", "", 0.5, () => 1],
  ])("makes %s%s give the paper's sum, with its error", async (name, more, offset, weightOf) => {
    for (const strike of [83, 100, 112]) {
      const expected = plainSum(strike, 0.045, { n: 64, step: 1, alpha: 1.5 }, offset, weightOf);
      expectNear(await call(BS, strike, 0.5, `${name}(n=64, step=1, alpha=1.5${more})`), expected, 1e-8);
      expect(Math.abs(expected - (await call(BS, strike, 0.5)))).toBeGreaterThan(1e-3);
    }
  });

  test("makes newton-cotes converge at a high order", async () => {
    const exact = cases.find(({ model, days }) => model === VG && days === 365).call[2];
    const [errors] = await LEVY.CALL(VG, spot, 100, 1, rate, dividend, [[48, 384].map((n) => `newton-cotes(n=${n})`)]);
    expect(Math.abs(errors[0] - exact)).toBeGreaterThan(1e-4);
    expectNear(errors[1], exact, 1e-9);
  });

  test("refuses a strike beyond its ends", async () => {
    expect(await call(BS, 1, 0.5, "carr-madan(step=1)")).toEqual(cellError("#N/A", "off this grid"));
  });

  test("refuses a price outside the no-arbitrage bounds", async () => {
    expect(await call(BS, 300, 0.5, "lewis(n=64, step=1, alpha=1.5)")).toEqual(cellError("#N/A", "no-arbitrage"));
  });
});

test.each([1.5, -0.5, -3])("the damping %d gives the same call, whichever side of the poles it lies", async (alpha) => {
  expectNear(await call(BS, 90, 0.5, `lewis(alpha=${alpha})`), await call(BS, 90, 0.5), 1e-6);
});

test("frft stays accurate deep in the money, with Nzokem's own damping too", async () => {
  for (const method of ["frft", "frft(alpha=0.0086)"])
    for (const strike of [1, 50]) expectNear(await call(BS, strike, 1, method), await call(BS, strike, 1), 1e-4);
});

test.each(["carr-madan", "lewis", "frft"])("%s meets a tight tolerance on a small grid", async (name) => {
  const { model, "digital call": digitals } = cases.find(({ model, days }) => model.startsWith("BS") && days === 30);
  const [got] = await LEVY.PRICE(
    model,
    "digital call",
    spot,
    [strikes],
    30 / 365,
    rate,
    dividend,
    `${name}(tolerance=1e-11)`,
  );
  digitals.forEach((digital, i) => expectNear(got[i], digital, 1e-11));
});

test("lewis never refuses a digital under a diffusion, however few nodes it takes", async () => {
  const years = [Array.from({ length: 100 }, (_, i) => (i + 1) / 365)];
  const [got] = await LEVY.PRICE("BS(0.2)", "digital call", 100, 100, years, 0, 0, "lewis");
  years[0].forEach((time, i) => expectNear(got[i], normalCdf(-0.1 * Math.sqrt(time)), 1e-8));
});

test("a very wide law is priced at its bound", async () =>
  expectNear(await call("BS(3)", 100, 100, "lewis"), 100, 1e-6));

test("an error bound above the tolerance is refused, until the tolerance is widened", async () => {
  expect(await call(VG, 100, 1 / 365, "lewis")).toEqual(cellError("#N/A", "tolerance=1e-8"));
  expectNear(await call(VG, 100, 1 / 365, "lewis(tolerance=1e-5)"), await call(VG, 100, 1 / 365), 1e-3);
  expect(await call(BS, 100, 1, "carr-madan(n=4096, step=0.25, alpha=100)")).toEqual(cellError("#N/A", "tolerance"));
});

test("a method is read in any letter case and with decimal commas, and a blank one is the default", async () => {
  const [got] = await LEVY.CALL(BS, 100, 100, 0.5, 0, 0, [
    ["carr-madan(n=64, step=0.5)", " Carr–Madan (N=64; Step=0,5) ", "", 0, "default"],
  ]);
  const exact = await call(BS, 100, 0.5);
  expect(got).toEqual([got[0], got[0], exact, exact, exact]);
  expect(got[0]).not.toBe(exact);
});

test.each([
  [BS, "binomial", 'method="binomial"'],
  [BS, "lewis(n=64", 'must end with ")"'],
  [BS, "lewis(rule=simpson)", "unknown option"],
  [BS, "carr-madan(rule=gauss)", 'rule="gauss"'],
  [BS, "carr-madan(n=1000)", "n=1000: give a power of 2"],
  [BS, "frft(n=1048576)", "n=1048576"],
  [BS, "frft(step=0)", "step=0"],
  [BS, "carr-madan(alpha=0)", "alpha=0: is a pole"],
  ["VG(sigma=1, nu=0.2, theta=-0.01)", "carr-madan(alpha=3)", "alpha=3: lies outside"],
  [VG, "newton-cotes(n=100)", "multiple of 12"],
  [BS, "newton-cotes", "VG family"],
  ["VG(0.12, 0.2, -0.14, entropy=-2)", "newton-cotes", "VG family"],
  ["VG(0.12, 0.2, -0.14, entropy=-2)", "carr-madan(n=65536, step=0.01)", "n=65536: is too slow"],
])("%s with %s is refused", async (model, method, words) => {
  expect(await call(model, 100, 0.5, method)).toEqual(cellError("#VALUE!", words));
});

test.each([
  "BS(sigma=0.3, mu=0.145)",
  "MERTON(sigma=0.3, lambda=1, muJ=-0.1, sigmaJ=0.2, location=0.1)",
  "VG(sigma=1, nu=0.2, theta=-0.01, location=0.1)",
])("VAR and CVAR of a call under %s agree with Salhi's Algorithm 1 on the Carr–Madan grid", async (model) => {
  const [n, step, strike, confidence, years] = [16384, 0.25, 110, 0.95, 0.5];
  const spacing = (2 * Math.PI) / (n * step);
  const grid = Array.from({ length: 1500 }, (_, i) => 100 * Math.exp(i * spacing)).filter((one) => one >= strike);
  // With no discounting and a forward that grows at mu, a call is the real-world mean of its payoff.
  const mu = { B: 0.145, M: 0.1 + 0.045 + Math.expm1(-0.08), V: 0.1 - 5 * Math.log(1 - 0.2 * 0.49) }[model[0]];
  const means = await LEVY.CALL(model, 100, column(grid), years, 0, -mu, `carr-madan(n=${n}, step=${step}, alpha=1)`);
  const objective = grid.map((level, i) => level - strike + means[i][0] / (1 - confidence));
  const least = Math.min(...objective);
  const best = grid[objective.indexOf(least)];

  expectNear(await first(LEVY.VAR(model, confidence, years, 100, strike)), best - strike, best * spacing);
  // At a minimum, missing by half a spacing costs its square.
  expectNear(await first(LEVY.CVAR(model, confidence, years, 100, strike)), least, 2 * best * spacing ** 2);
});
