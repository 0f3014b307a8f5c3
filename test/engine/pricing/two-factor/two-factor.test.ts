import fc from "fast-check";
import { finish } from "../../../../src/engine/core/steps";
import { flatCurves } from "../../../../src/engine/curves/curves";
import { readContract } from "../../../../src/engine/io/contracts/read-contract";
import { parseModel } from "../../../../src/engine/io/models/parse-model";
import { monteCarlo } from "../../../../src/engine/pricing/monte-carlo/monte-carlo";
import { twoFactorPremiums } from "../../../../src/engine/pricing/two-factor/premiums";
import { value } from "../../../../src/engine/pricing/value";
import { expectNear } from "../../../support/near";

const HESTON = "HESTON(0.04, 1.5, 0.04, 0.6, -0.7)";
const BATES = "BATES(0.03, 1.5, 0.03, 0.5, -0.7, 0.6, -0.12, 0.15)";
/** 2κθ is a ninth of ξ². */
const FAR_FROM_FELLER = "HESTON(0.015, 2.5, 0.05, 1.5, -0.75)";
const DIVIDENDS = [
  { years: 0.15, amount: 2 },
  { years: 0.4, amount: 2 },
];
/** On a strike of 100. */
const ALLOWED = 5e-3;

const marketOf = (model, { spot = 100, rate = 0.05, dividend = 0, ...curves } = {}) => ({
  model: parseModel(model),
  curves: { ...flatCurves({ spot, rate, dividend }), ...curves },
});
const steps = (model, type, { strike = 100, years = 0.5, interval = undefined, ...market } = {}, method = undefined) =>
  value({ ...readContract("type", type), strike, years, interval }, marketOf(model, market), method);
const valuation = (model, type, terms = {}, method = undefined) => finish(steps(model, type, terms, method));
const price = (model, type, terms = {}) => valuation(model, type, terms).value;
const between = (min, max) => fc.integer({ min: 0, max: 1000 }).map((share) => min + ((max - min) * share) / 1000);

describe("early exercise", () => {
  test("an American is worth at least its Bermudan, its European and its intrinsic value", () => {
    const heston = fc.tuple(
      between(0.01, 0.2),
      between(0.3, 6),
      between(0.02, 0.1),
      between(0.1, 1.5),
      between(-0.9, 0.3),
    );
    const market = fc.record({ years: between(0.02, 1), rate: between(-0.02, 0.08), dividend: between(-0.03, 0.06) });
    const holds = (parameters, terms, type) => {
      for (const spot of [60, 85, 100, 115, 160]) {
        const at = (name) => price(`HESTON(${parameters})`, name, { ...terms, spot });
        const [american, bermudan] = [at(`american ${type}`), at(`bermudan ${type}(steps=3)`)];
        expect(american).toBeGreaterThanOrEqual(Math.max(at(type), type === "call" ? spot - 100 : 100 - spot));
        expect(bermudan).toBeGreaterThanOrEqual(at(type));
        expect(american).toBeGreaterThan(bermudan - ALLOWED);
      }
    };
    fc.assert(fc.property(heston, market, fc.constantFrom("call", "put"), holds), { numRuns: 6 });
  });

  test("a call is a put with spot and strike, rate and yield exchanged, under the share's own measure", () => {
    const holds = (xi, rho, rate, dividend, spot) => {
      const kappa = 2 - rho * xi;
      const call = price(`HESTON(0.03, 2, 0.05, ${xi}, ${rho})`, "american call", { spot, rate, dividend });
      const dual = `HESTON(0.03, ${kappa}, ${0.1 / kappa}, ${xi}, ${-rho})`;
      expectNear(
        call,
        price(dual, "american put", { spot: 100, strike: spot, rate: dividend, dividend: rate }),
        ALLOWED,
      );
    };
    const inputs = [
      between(0.3, 1.8),
      between(-0.85, 0.3),
      between(-0.02, 0.04),
      between(0.02, 0.09),
      between(90, 115),
    ];
    fc.assert(fc.property(...inputs, holds), { numRuns: 4 });
  });

  test("under negative rates a put is exercised between two boundaries, and held beyond either", () => {
    const at = (spot) =>
      price("HESTON(0.01, 1.5, 0.01, 0.2, -0.7)", "american put", { spot, years: 1, rate: -0.01, dividend: -0.03 });
    expect(at(60)).toBe(40);
    expect(at(25)).toBeGreaterThan(75.1);
    expect(at(99)).toBeGreaterThan(2);
  });

  test("an exercised put has the Greeks of its payoff, and they leave them without a ripple", () => {
    const ladder = Array.from({ length: 41 }, (_, i) =>
      valuation(HESTON, "american put", { spot: 84 + i / 5, years: 1 }),
    );
    expect(ladder[0]).toMatchObject({ value: 16, delta: -1, gamma: 0, theta: 0 });
    ladder.slice(1).forEach(({ delta, gamma }, i) => {
      expect(gamma).toBeGreaterThanOrEqual(0);
      expect(delta).toBeGreaterThanOrEqual(ladder[i].delta);
      expect(delta).toBeLessThan(ladder[i].delta + 0.025);
    });
  });

  test("the price is smooth enough in a parameter to be bumped", () => {
    const prices = [0, 1, 2, 3, 4].map((k) =>
      price(`HESTON(0.04, 1.5, 0.04, ${0.6 + 0.003 * k}, -0.7)`, "american put", { spot: 96 }),
    );
    const changes = prices.slice(1).map((next, k) => next - prices[k]);
    for (const change of changes) expectNear(change / changes[0], 1, 0.01);
  });

  test("a column of strikes takes no step after the first", () => {
    const count = (strike) => [...steps(HESTON, "american put", { strike, years: 0.31 })].length;
    expect(count(100)).toBeGreaterThan(50);
    expect([90, 95, 102].map(count)).toEqual([0, 0, 0]);
  });

  test.each([
    ["put", []],
    ["call", DIVIDENDS],
  ])(
    "a chain's %s premiums are within a tenth of a spread, 0.02 wide out of the money and 0.10 in it",
    (type, cashDividends) => {
      const strikes = [88, 103];
      const premiums = finish(
        twoFactorPremiums({ type, years: 0.5, strikes }, marketOf(FAR_FROM_FELLER, { cashDividends })),
      );
      strikes.forEach((strike, i) => {
        const at = (name) => price(FAR_FROM_FELLER, name, { strike, cashDividends });
        expect(premiums[i]).toBeGreaterThan(0.01);
        const spread = strike > 100 === (type === "put") ? 0.1 : 0.02;
        expectNear(premiums[i], at(`american ${type}`) - at(type), spread / 10);
      });
    },
  );
});

describe("barriers", () => {
  test.each([
    [90, 0.5],
    [99.99, 0.02],
    [70, 10],
  ])("with no correlation or drift, a barrier at %s for %s years is a reflection", (barrier, years) => {
    const [model, terms] = ["HESTON(0.03, 1.5, 0.05, 1.2, 0)", { years, rate: 0.03, dividend: 0.03 }];
    const image = (100 / barrier) * price(model, "call", { ...terms, spot: barrier ** 2 / 100 });
    expectNear(price(model, `down-and-in call(barrier=${barrier}, steps=continuous)`, terms), image, 2 * ALLOWED);
  });

  test.each([FAR_FROM_FELLER, BATES, "HESTON(0.04, 1, 0, 0.4, -0.5)"])(
    "one date makes a barrier of Europeans under %s",
    (model) => {
      const beyond = price(model, "call", { strike: 112 }) + (12 - 3) * price(model, "digital call", { strike: 112 });
      expectNear(
        price(model, "up-and-out call(barrier=112, rebate=3, steps=1)"),
        price(model, "call") - beyond,
        ALLOWED,
      );
    },
  );

  test.each([
    [FAR_FROM_FELLER, "no-touch(barrier=99.99, steps=5)", { years: 0.02 }],
    [HESTON, "up-and-out call(barrier=112, rebate=2, steps=25)", { years: 0.1 }],
    [BATES, "double knock-in put(lower=88, upper=110, steps=12)", { years: 0.2, cashDividends: DIVIDENDS }],
  ])("%s: %s agrees with a simulation", (model, type, terms) => {
    const simulated = valuation(model, type, terms, monteCarlo({ paths: 40_000, seed: 1 }));
    expectNear(price(model, type, terms), simulated.value, 4 * simulated.error);
  });

  test("a barrier out of reach leaves the European", () => {
    expect(price(HESTON, "down-and-out put(barrier=0.001)")).toBe(price(HESTON, "put"));
    expect(price(HESTON, "up-and-in call(barrier=1e9)")).toBe(0);
  });

  test("more dates than the grid can take are refused at once, with a remedy", () => {
    expect(() => steps(HESTON, "down-and-out call(barrier=90, steps=50000)").next()).toThrow(/more steps.*EXOTIC/);
  });
});

describe("with a constant variance, the grid gives what the methods for BS give", () => {
  const rates = [
    { years: 0.1, rate: 0.08 },
    { years: 0.5, rate: 0.03 },
  ];
  const yields = [
    { years: 0.25, rate: -0.01 },
    { years: 1, rate: 0.04 },
  ];
  test.each([
    ["american put", { rates, yields }],
    ["american call", { cashDividends: DIVIDENDS }],
    ["bermudan put(steps=5)", { cashDividends: DIVIDENDS, rates }],
    ["down-and-out call(barrier=92, rebate=2, steps=10)", { cashDividends: DIVIDENDS, yields }],
    ["up-and-out put(barrier=102, steps=5)", { years: 0.402, interval: 0.1 }],
  ])("%s", (type, terms) => {
    const [got, expected] = ["HESTON(0.0625, 1, 0.0625, 0, 0)", "BS(0.25)"].map((model) =>
      valuation(model, type, terms),
    );
    expectNear(got.value, expected.value, ALLOWED);
    expectNear(got.delta, expected.delta, 2e-3);
  });

  test("barriers watched at all times, across dividends, are the limit of barriers on dates", () => {
    const at = (model, dates) =>
      price(model, `double knock-out call(lower=85, upper=125, rebate=1, steps=${dates})`, {
        cashDividends: DIVIDENDS,
      });
    const limit = (8 * at("BS(0.25)", 400) - 6 * at("BS(0.25)", 100) + at("BS(0.25)", 25)) / 3;
    expectNear(at("HESTON(0.0625, 1, 0.0625, 0, 0)", "continuous"), limit, ALLOWED);
  });
});

test.each([
  ["american put", {}],
  ["up-and-out call(barrier=120, steps=6)", { interval: 0.09 }],
  ["down-and-out put(barrier=80, steps=continuous)", {}],
])("the Greeks of %s are the slopes of its price", (type, terms) => {
  const at = (spot, elapsed = 0) => {
    const cashDividends = [{ years: 0.3 - elapsed, amount: 2 }];
    return valuation(HESTON, type, { ...terms, spot, years: 0.5 - elapsed, cashDividends });
  };
  const [down, { value: middle, delta, gamma, theta }, up] = [at(99.8), at(100), at(100.2)];
  expectNear(delta, (up.value - down.value) / 0.4, 5e-4);
  expectNear(gamma, (up.value - 2 * middle + down.value) / 0.04, 5e-4);
  expectNear(theta, (at(100, 0.002).value - at(100, -0.002).value) / 0.004, 0.03);
});
