import { discountAt } from "../../../../src/engine/curves/curves";
import { gaussRule } from "../../../../src/engine/pricing/induction/legendre";
import { LOOKBACK } from "../../../../src/engine/pricing/lookback/lookback";
import { expectNear } from "../../../support/near";
import { CASH_DIVIDENDS, curvesOf, differences, price, SLOPED, valuation } from "../../../support/valuations";

const VG = "VG(sigma=0.2, nu=0.6, theta=-0.2)";
const NIG = "NIG(sigma=0.25, nu=0.3, theta=-0.2)";
const KOU = "KOU(sigma=0.15, lambda=3, p=0.3, etaUp=4, etaDown=6)";
const ATS = "ATSPOWER(alpha=0.5, sigma=0.18, k=0.5, beta=1, eta=4, delta=-0.3)";
/** On a strike of 100. */
const ALLOWED = { usual: 1e-4, continuousWithJumps: 1e-2 };

/** An at-the-money lookback under a Lévy model, from Europeans by Spitzer's identity. */
function spitzer(model, type, years, steps) {
  const sign = type === "call" ? 1 : -1;
  const means = Array.from({ length: steps }, (_, i) => (years * (i + 1)) / steps).map(
    (t) => 1 + (sign * Math.exp(0.05 * t) * price(model, type, { years: t })) / 100,
  );
  const extremes = [1];
  for (let n = 1; n <= steps; n++) extremes.push(extremes.reduce((sum, one, j) => sum + means[n - 1 - j] * one, 0) / n);
  return 100 * Math.exp(-0.05 * years) * sign * (extremes[steps] - 1);
}

describe.each(["call", "put"])("a lookback %s", (type) => {
  test.each([
    [VG, 0.02, 5],
    [VG, 1, 252],
    [KOU, 10, 120],
  ])("on dates obeys Spitzer's identity: %s, %d years, %d dates", (model, years, steps) => {
    expectNear(
      price(model, `lookback ${type}(steps=${steps})`, { years }),
      spitzer(model, type, years, steps),
      ALLOWED.usual,
    );
  });

  test("at all times is the limit of ever more dates", () => {
    // The error is a series in the root of the interval.
    const [a, b, c] = [25, 100, 400].map((steps) => spitzer(KOU, type, 0.5, steps));
    expectNear(
      price(KOU, `lookback ${type}(steps=continuous)`),
      (8 * c - 6 * b + a) / 3,
      ALLOWED.continuousWithJumps / 4,
    );
  });

  test("of one date is a European, even where VG's drift lands on the strike", () => {
    for (const distance of [0.1, 0.4, 0.42, 0.44, 3]) {
      const terms = { years: 0.02, strike: type === "call" ? 100 + distance : 100 - distance };
      expectNear(price(VG, `lookback ${type}(steps=1)`, terms), price(VG, type, terms), ALLOWED.usual);
    }
  });

  test.each([0.05, 0.0500001, 0.01, 0.2])(
    "has one price by the closed form and the grid, at a yield of %d",
    (dividend) => {
      const contract = `floating lookback ${type}(steps=continuous, extreme=${type === "call" ? 93 : 108})`;
      expectNear(
        price("BS(0.3)", contract, { dividend }),
        valuation("BS(0.3)", contract, { dividend }, LOOKBACK).value,
        ALLOWED.usual,
      );
    },
  );

  test.each([
    [NIG, "6", { interval: 0.095, cashDividends: CASH_DIVIDENDS }, ALLOWED.usual],
    [ATS, "4", SLOPED, ALLOWED.usual],
    ["BS(0.25)", "continuous", { ...SLOPED, cashDividends: CASH_DIVIDENDS }, ALLOWED.usual],
    [ATS, "continuous", {}, ALLOWED.continuousWithJumps],
  ])("gains the one-touches between two strikes: %s, steps=%s", (model, steps, terms, allowed) => {
    const [near, far] = type === "call" ? [106, 110] : [94, 90];
    const touchAt = (t) => price(model, `one-touch(barrier=${near + t * (far - near)}, steps=${steps})`, terms);
    const touches = gaussRule(3).reduce((sum, { t, weight }) => sum + 4 * weight * touchAt(t), 0);
    const [more, less] = [near, far].map((strike) =>
      price(model, `lookback ${type}(steps=${steps})`, { ...terms, strike }),
    );
    expectNear(more - less, touches, allowed);
  });
});

test("with cash dividends, a lookback of one date is a European", () => {
  // The dividends are a third of the spot, so low levels lie beneath them.
  const cashDividends = [2, 4, 6, 8].map((years) => ({ years, amount: 10 }));
  for (const [type, strike] of [
    ["call", 110],
    ["put", 90],
  ]) {
    const terms = { years: 10, strike, cashDividends };
    expectNear(price(NIG, `lookback ${type}(steps=1)`, terms), price(NIG, type, terms), ALLOWED.usual);
  }
});

test("an extreme beyond the strike is money in hand, and one short of the spot is ignored", () => {
  const fresh = (strike) => price(NIG, "lookback call(steps=12)", { strike });
  expectNear(price(NIG, "lookback call(steps=12, extreme=112)"), fresh(112) + 12 * discountAt(curvesOf(), 0.5), 1e-9);
  expect(price(NIG, "lookback call(steps=12, extreme=90)", { strike: 80 })).toBe(fresh(80));
});

test.each([
  ["lookback call(steps=126, extreme=108)", VG, {}],
  ["floating lookback call(steps=6, extreme=95)", NIG, { cashDividends: CASH_DIVIDENDS }],
  ["floating lookback put(steps=6)", ATS, {}],
  ["lookback put(steps=continuous)", "BS(0.3)", {}],
])("the delta and gamma of %s are those of its prices", (type, model, market) => {
  const terms = { spot: 101.3, ...market };
  const [own, expected] = [valuation(model, type, terms), differences(model, type, terms)];
  expectNear(own.delta, expected.delta, 1e-5);
  expectNear(own.gamma, expected.gamma, 1e-4);
});

test("with the spot on the extreme, delta is the mean of its two sides", () => {
  const type = "lookback call(steps=4, extreme=100)";
  expectNear(valuation(NIG, type).delta, differences(NIG, type, { spot: 100 }, 1e-3).delta, 1e-4);
});
