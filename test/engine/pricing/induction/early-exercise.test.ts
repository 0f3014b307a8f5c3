import fc from "fast-check";
import { finish } from "../../../../src/engine/core/steps";
import { discountAt, dividendsAhead, forwardAt } from "../../../../src/engine/curves/curves";
import { parseModel } from "../../../../src/engine/io/models/parse-model";
import { EXERCISE_INDUCTION } from "../../../../src/engine/pricing/induction/early-exercise";
import { earlyExercisePremiums } from "../../../../src/engine/pricing/induction/premiums";
import { value } from "../../../../src/engine/pricing/value";
import { between, logBetween } from "../../../support/arbitrary-model";
import { expectNear } from "../../../support/near";
import { CASH_DIVIDENDS, curvesOf, price, SLOPED, valuation } from "../../../support/valuations";

const NIG = "NIG(sigma=0.2, nu=0.3, theta=-0.15)";
const MODELS = [
  NIG,
  "VG(sigma=0.2, nu=0.1, theta=-0.15)",
  "KOU(sigma=0.15, lambda=3, p=0.3, etaUp=25, etaDown=12, entropy=-1)",
  "ATS(alpha=0.5, t=[0.25, 1], sigma=[0.15, 0.15], k=[0.25, 1], eta=[12, 6])",
  "ADDITIVE(t=[0.25, 1], sigma=[0.1, 0.12], muJ=[-0.15, -0.04, 0.03], shape=[8], lambda=[0.3, 6, 4, 0.5, 3, 2])",
];
const markets = fc.record({
  spot: logBetween(80, 125),
  years: logBetween(0.01, 2),
  rate: between(-0.02, 0.08),
  dividend: between(-0.03, 0.06),
});

/** Of one parsed model, so that the spots share their inductions. */
function ladder(model, option, terms, spots, method?) {
  const parsed = parseModel(model);
  return spots.map((spot) => finish(value(option, { model: parsed, curves: curvesOf({ ...terms, spot }) }, method)));
}

test.each([
  ["one boundary", "put", 0.25, { rate: 0.05, dividend: 0 }, 74, 78],
  ["a call's boundary", "call", 0.4, { rate: 0.02, dividend: 0.07 }, 160, 190],
  ["two boundaries", "put", 0.1, { rate: -0.01, dividend: -0.03 }, 30, 100],
])("across %s it agrees with the integral equation, Greeks too", (_, type, sigma, terms, from, to) => {
  const spots = Array.from({ length: 41 }, (_, i) => from + ((to - from) * i) / 40);
  const option = { kind: "american", type, strike: 100, years: 1 };
  const [found, exact] = [EXERCISE_INDUCTION, undefined].map((method) =>
    ladder(`BS(${sigma})`, option, terms, spots, method),
  );
  expect(new Set(exact.map(({ gamma }) => gamma === 0)).size).toBe(2);
  exact.forEach(({ value, delta, gamma }, i) => {
    expectNear(found[i].value, value, 1e-3);
    expectNear(found[i].delta, delta, 5e-3);
    if (gamma > 0 && found[i].gamma > 0) expectNear(found[i].gamma, gamma, 0.15 * gamma);
  });
});

test("a price is never under its European, its Bermudan or its intrinsic value", () => {
  const options = fc.tuple(fc.constantFrom(...MODELS), fc.constantFrom("call", "put"), markets, fc.boolean());
  fc.assert(
    fc.property(options, ([model, type, market, hasDividends]) => {
      const terms = { ...market, cashDividends: hasDividends ? CASH_DIVIDENDS : [] };
      const [european, bermudan, american] = [type, `bermudan ${type}(steps=6)`, `american ${type}`].map((contract) =>
        price(model, contract, terms),
      );
      expect(bermudan).toBeGreaterThanOrEqual(european);
      expect(american).toBeGreaterThanOrEqual(Math.max(european, bermudan - 1e-3));
      expect(american).toBeGreaterThanOrEqual((type === "call" ? 1 : -1) * (market.spot - 100));
    }),
    { numRuns: 25 },
  );
});

test("a call is the put under the dual law, with spot and strike, and the two rates, exchanged", () => {
  fc.assert(
    fc.property(markets, between(0.3, 1.5), ({ spot, years, rate, dividend }, Y) => {
      const call = price(`CGMY(C=0.2, G=6, M=15, Y=${Y})`, "american call", { spot, years, rate, dividend });
      const exchanged = { spot: 100, strike: spot, years, rate: dividend, dividend: rate };
      expectNear(call, price(`CGMY(C=0.2, G=14, M=7, Y=${Y})`, "american put", exchanged), 2e-3);
    }),
    { numRuns: 15 },
  );
});

/** A binomial tree around the forward, in the escrowed model. */
function tree(sign, sigma, curves, years, steps) {
  const move = sigma * Math.sqrt(years / steps);
  let values = new Float64Array(steps + 2);
  for (let step = steps; step >= 0; step--) {
    const time = (years * step) / steps;
    const discount = discountAt(curves, (years * (step + 1)) / steps) / discountAt(curves, time);
    const escrowed =
      (curves.spot - dividendsAhead(curves, 0, years)) * forwardAt({ ...curves, spot: 1, cashDividends: [] }, time);
    const owed = 100 - dividendsAhead(curves, time - sign * 1e-9, years);
    const later = values;
    values = new Float64Array(step + 1);
    let level = escrowed * (Math.exp(-move) / Math.cosh(move)) ** step;
    for (let i = 0; i <= step; i++, level *= Math.exp(2 * move))
      values[i] = Math.max((discount * (later[i] + later[i + 1])) / 2, sign * (level - owed));
  }
  return values[0];
}

test.each(["call", "put"])("a %s on curves and with cash dividends agrees with a tree", (type) => {
  const terms = { ...SLOPED, cashDividends: CASH_DIVIDENDS };
  const expected = tree(type === "call" ? 1 : -1, 0.25, curvesOf(terms), 1, 2000);
  expectNear(price("BS(0.25)", `american ${type}`, { ...terms, years: 1 }), expected, 3e-3);
});

test("a call is exercised just before a dividend on its expiry", () => {
  const terms = { dividend: 0, cashDividends: [{ years: 0.5, amount: 3 }] };
  expectNear(price(NIG, "american call", terms), price(NIG, "call", { ...terms, strike: 97 }), 1e-3);
});

test.each(["american put", "bermudan call(steps=5)"])("the Greeks of %s are its price's slopes", (type) => {
  const at = (spot, passed) => {
    const cashDividends = CASH_DIVIDENDS.map(({ years, amount }) => ({ years: years + 0.03 - passed, amount }));
    return valuation(NIG, type, { spot, years: 0.5 - passed, interval: 0.1, cashDividends });
  };
  const [below, { delta, gamma, theta }, above] = [97.5, 98, 98.5].map((spot) => at(spot, 0));
  expectNear(delta, above.value - below.value, 1e-3);
  expectNear(gamma, above.delta - below.delta, 5e-4);
  expectNear(theta, (at(98, 0.005).value - at(98, -0.005).value) / 0.01, 0.05);
});

test("gamma is positive and smooth down to near the boundary of a pure-jump law", () => {
  const spots = Array.from({ length: 60 }, (_, i) => 88 + i / 4);
  const option = { kind: "american", type: "put", strike: 100, years: 1 };
  const gammas = ladder(NIG, option, { dividend: 0 }, spots).map(({ gamma }) => gamma);
  for (let i = 1; i < gammas.length; i++) expectNear(gammas[i] / gammas[i - 1], 1, 0.05);
});

test("a second strike needs no induction of its own", () => {
  const market = { model: parseModel(NIG), curves: curvesOf() };
  const pauses = (strike) => [...value({ kind: "american", type: "put", strike, years: 1 }, market)].length;
  expect(pauses(100)).toBeGreaterThan(0);
  expect(pauses(99)).toBe(0);
});

test.each([[[]], [CASH_DIVIDENDS]])("the quick premiums of an expiry are near the checked ones", (cashDividends) => {
  const strikes = [80, 93, 100, 106];
  const market = { model: parseModel(NIG), curves: curvesOf({ cashDividends }) };
  finish(earlyExercisePremiums(market, { type: "put", years: 0.5 }, strikes)).forEach((premium, i) => {
    const terms = { strike: strikes[i], cashDividends };
    expectNear(premium, price(NIG, "american put", terms) - price(NIG, "put", terms), 5e-3);
  });
});

test("too many dates are refused at once", () => {
  expect(() => price(NIG, "bermudan put(steps=30000)")).toThrow(/steps=30000.*american put/);
});
