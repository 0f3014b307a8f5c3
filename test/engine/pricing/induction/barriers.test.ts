import fc from "fast-check";
import { parseModel } from "../../../../src/engine/io/models/parse-model";
import { BARRIER_INDUCTION } from "../../../../src/engine/pricing/induction/barriers";
import { value } from "../../../../src/engine/pricing/value";
import { between, logBetween } from "../../../support/arbitrary-model";
import { expectNear } from "../../../support/near";
import { CASH_DIVIDENDS, curvesOf, price, SLOPED, valuation } from "../../../support/valuations";

const NIG = "NIG(sigma=0.2, nu=0.3, theta=-0.15)";
const KOU = "KOU(sigma=0.15, lambda=3, p=0.3, etaUp=25, etaDown=12)";
const ADDITIVE =
  "ADDITIVE(t=[0.25, 1], sigma=[0.1, 0.12], muJ=[-0.15, -0.04, 0.03], shape=[8], lambda=[0.3, 6, 4, 0.5, 3, 2])";

test("watched at all times, the grid and the images agree, Greeks too", () => {
  const contracts = fc.constantFrom(
    "down-and-out call(barrier=90, rebate=2",
    "up-and-out call(barrier=115",
    "up-and-in put(barrier=115, rebate=3",
    "double knock-out put(lower=90, upper=115, rebate=1",
    "one-touch(barrier=90",
  );
  const markets = fc.record({
    spot: fc.oneof(between(91, 114), fc.constantFrom(90.01, 114.99)),
    years: logBetween(0.02, 10),
    rate: between(0, 0.08),
    dividend: between(-0.02, 0.06),
  });
  fc.assert(
    fc.property(contracts, markets, logBetween(0.08, 0.8), (contract, terms, sigma) => {
      const type = `${contract}, steps=continuous)`;
      const exact = valuation(`BS(${sigma})`, type, terms);
      const found = valuation(`BS(${sigma})`, type, terms, BARRIER_INDUCTION);
      expectNear(found.value, exact.value, type.includes("touch") ? 1e-5 : 1e-4);
      for (const greek of ["delta", "gamma", "theta"])
        expectNear(found[greek], exact[greek], 1e-2 * (0.1 + Math.abs(exact[greek])));
      const jumpless = `MERTON(sigma=${sigma}, lambda=0, muJ=0, sigmaJ=0.1)`;
      expectNear(price(jumpless, type, terms), exact.value, type.includes("touch") ? 1e-3 : 1e-2);
    }),
    { numRuns: 30 },
  );
});

test("a rebate that a negative rate leaves without a closed form is the limit of those that have one", () => {
  const at = (dividend) =>
    price("BS(0.2)", "down-and-out call(barrier=90, rebate=3, steps=continuous)", { rate: -0.02, dividend });
  // The closed form needs (rate − dividend − σ²/2)² > −2·rate·σ², which here is a dividend above 0.
  expectNear(at(-0.001), 3 * at(0.001) - 3 * at(0.003) + at(0.005), 1e-4);
});

/** Cancels the errors in the root of the step between dates, and in the step. */
function limitOfDates(model, contract, terms) {
  const [a, b, c] = [40, 160, 640].map((steps) => price(model, `${contract}, steps=${steps})`, terms));
  return (8 * c - 6 * b + a) / 3;
}

test.each([
  ["BS(0.25)", "double knock-out call(lower=80, upper=125, rebate=2", { ...SLOPED, cashDividends: CASH_DIVIDENDS }],
  [KOU, "down-and-out call(barrier=90, rebate=2", { cashDividends: CASH_DIVIDENDS }],
  [ADDITIVE, "up-and-out call(barrier=118", SLOPED],
])("under %s, watching at all times is the limit of ever more dates", (model, contract, terms) => {
  expectNear(price(model, `${contract}, steps=continuous)`, terms), limitOfDates(model, contract, terms), 1e-2);
});

test("a law that changes with time is watched at all times as ever more dates tend to", () => {
  const model = "ATSPOWER(alpha=0.5, sigma=0.2, k=0.3, beta=1, eta=5, delta=-0.3)";
  const [fewer, more] = [100, 400].map((steps) => price(model, `down-and-out put(barrier=85, steps=${steps})`));
  // Without a diffusion the error falls about as the step does.
  expectNear(price(model, "down-and-out put(barrier=85, steps=continuous)"), (4 * more - fewer) / 3, 5e-3);
});

test.each(["down-and-out call(barrier=90, rebate=2, steps=5)", "up-and-in put(barrier=108, steps=continuous)"])(
  "the Greeks of %s are its price's slopes",
  (type) => {
    const at = (spot, passed) => {
      const cashDividends = CASH_DIVIDENDS.map(({ years, amount }) => ({ years: years + 0.03 - passed, amount }));
      return valuation(NIG, type, { spot, years: 0.5 - passed, interval: 0.1, cashDividends });
    };
    const [below, { delta, gamma, theta }, above] = [97.75, 98, 98.25].map((spot) => at(spot, 0));
    expectNear(delta, 2 * (above.value - below.value), 1e-3);
    expectNear(gamma, 2 * (above.delta - below.delta), 5e-4);
    expectNear(theta, (at(98, 0.005).value - at(98, -0.005).value) / 0.01, 0.02);
  },
);

test("a barrier that no path reaches leaves the European or the bond", () => {
  const terms = { years: 0.25, rate: 0.04 };
  expectNear(price("BS(0.05)", "no-touch(barrier=70, steps=4)", terms), Math.exp(-0.01), 1e-5);
  expectNear(price(NIG, "up-and-out call(barrier=100000)", terms), price(NIG, "call", terms), 1e-4);
});

test("a dividend that takes the price through the barrier knocks the option out", () => {
  const terms = { spot: 10, strike: 10, rate: 0, cashDividends: [{ years: 0.4, amount: 9 }] };
  expect(price(NIG, "down-and-out put(barrier=5, steps=10)", terms)).toBeLessThan(1e-4);
});

test("a nearby spot needs no induction of its own", () => {
  const model = parseModel(ADDITIVE);
  const option = { kind: "barrier", type: "call", isIn: false, lower: 80, strike: 100, years: 0.5 };
  const pauses = (spot) => [...value(option, { model, curves: curvesOf({ spot }) })].length;
  expect(pauses(101)).toBeGreaterThan(0);
  expect(pauses(102)).toBe(0);
});

test("what no grid can follow is refused with its reason", () => {
  const lattice = "MERTON(sigma=0, lambda=2, muJ=-0.1, sigmaJ=0)";
  expect(() => price(lattice, "down-and-out call(barrier=85)")).toThrow(/nearly one size.*EXOTIC/);
  expect(() => price(NIG, "no-touch(barrier=85, steps=30000)")).toThrow(/steps=30000.*continuous/);
});
