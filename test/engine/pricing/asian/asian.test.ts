import { discountAt, dividendsAhead, escrowedSpot, growthAt } from "../../../../src/engine/curves/curves";
import { inverterOf } from "../../../../src/engine/inversion/inverter-of";
import { probability } from "../../../../src/engine/inversion/trusted";
import { parseModel } from "../../../../src/engine/io/models/parse-model";
import { normalCdf, normalDensity } from "../../../../src/engine/numerics/normal";
import { timeValueAt } from "../../../../src/engine/pricing/fourier/price";
import { expectNear } from "../../../support/near";
import { CASH_DIVIDENDS, curvesOf, differences, price, SLOPED, valuation } from "../../../support/valuations";

const VG = "VG(sigma=0.2, nu=0.6, theta=-0.2)";
const NIG = "NIG(sigma=0.25, nu=0.3, theta=-0.2)";
const ATS = "ATSPOWER(alpha=0.5, sigma=0.18, k=0.5, beta=1, eta=4, delta=-0.3)";
/** On a strike of 100. */
const ALLOWED = 1e-4;

/**
 * A put on a mean of two fixings. Given the first, it is `size` European puts on the second. That falls as the first
 * rises, so it is summed over thin slices of the first move's law, which are finest where that is nearly an atom.
 */
function putOfTwoDates(text, { years, interval, ...market }, given) {
  const [model, curves, first] = [parseModel(text), curvesOf(market), years - interval];
  const inverter = inverterOf(model, first);
  function putAfter(x) {
    const moved = escrowedSpot(curves, years) * Math.exp(x - inverter.logMean + growthAt(curves, first));
    const forward = moved * Math.exp(growthAt(curves, years) - growthAt(curves, first));
    return given(moved + dividendsAhead(curves, first, years), forward, (strike) =>
      strike > 0
        ? strike * timeValueAt(model, interval, Math.log(strike / forward)) + Math.max(strike - forward, 0)
        : 0,
    );
  }
  function sum(count) {
    const edges = Array.from({ length: 2 * count }, (_, i) => 1e-3 * Math.sinh((9 * (i + 0.5 - count)) / count));
    const below = edges.map((x) => probability(inverter, x, "below"));
    return edges.slice(1).reduce((total, x, i) => total + (below[i + 1] - below[i]) * putAfter((x + edges[i]) / 2), 0);
  }
  return (discountAt(curves, years) * (4 * sum(1200) - sum(600))) / 3;
}

describe("an arithmetic Asian", () => {
  test.each([
    ["a week under VG", VG, { years: 0.02, interval: 0.01, spot: 99.9 }],
    ["a first date that is near", NIG, { years: 0.26, interval: 0.25, spot: 101 }],
    ["curves and cash dividends", VG, { years: 0.5, interval: 0.3, ...SLOPED, cashDividends: CASH_DIVIDENDS }],
    ["ten years", "BS(0.2)", { years: 10, interval: 5 }],
  ])("of two dates is a mean of Europeans: %s", (_, model, terms) => {
    const truth = putOfTwoDates(model, terms, (fixing, _forward, put) => put(200 - fixing) / 2);
    expectNear(price(model, "asian put(steps=2)", terms), truth, ALLOWED);
  });

  test.each([VG, ATS])("with one date left is a European, under %s", (model) => {
    const terms = { years: 0.02, spot: 101 };
    const european = (strike) => price(model, "call", { ...terms, strike });
    expectNear(price(model, "asian call(steps=1, fixings=3, average=99.5)", terms), european(101.5) / 4, ALLOWED);
    expectNear(
      price(model, "floating asian call(steps=1, fixings=3, average=101)", terms),
      0.75 * european(101),
      ALLOWED,
    );
  });

  test("that floats under BS is a fixed one with the rate and the yield exchanged", () => {
    // Henderson and Wojakowski (2002). In reversed time the last fixing is today's.
    const fixed = price("BS(0.3)", "asian put(steps=11, fixings=1, average=100)", {
      years: 11 / 12,
      rate: 0.01,
      dividend: 0.05,
    });
    expectNear(price("BS(0.3)", "floating asian call(steps=12)", { years: 1 }), Math.exp(-0.01 / 12) * fixed, ALLOWED);
  });

  test("whose past fixings already pass the strike is a forward", () => {
    const terms = { years: 1, dividend: 0.05 };
    expect(price(VG, "asian put(steps=2, fixings=10, average=130)", terms)).toBe(0);
    expectNear(price(VG, "asian call(steps=2, fixings=10, average=130)", terms), 25 * Math.exp(-0.05), 1e-10);
  });

  test("without volatility pays on the forwards", () => {
    const mean = 50 * (Math.exp(0.01) + Math.exp(0.02));
    expectNear(price("BS(0)", "asian call(steps=2)"), Math.exp(-0.025) * (mean - 100), ALLOWED);
  });

  test("has one price, whatever was asked before", () => {
    const alone = price(`${VG} `, "asian call(steps=5)", { years: 0.02, strike: 103 });
    for (const strike of [100, 100.2, 100.3]) price(VG, "asian call(steps=5)", { years: 0.02, strike });
    expect(price(VG, "asian call(steps=5)", { years: 0.02, strike: 103 })).toBe(alone);
  });
});

describe("a geometric Asian", () => {
  test.each([
    ["geometric asian put", 0.5, 5],
    ["geometric asian call", 10, 30],
    ["floating geometric asian call", 2, 10],
  ])("with a cash dividend between two dates is a mean of Black's prices: %s", (type, years, amount) => {
    const cashDividends = [{ years: 0.75 * years, amount }];
    const [curves, deviation] = [curvesOf({ cashDividends }), 0.3 * Math.sqrt(years / 2)];
    const growth = Math.exp(growthAt(curves, years / 2) - deviation ** 2 / 2);
    const black = (sign, median, strike, spread) => {
      const d = Math.log(median / strike) / spread;
      return (
        sign * (median * Math.exp(spread ** 2 / 2) * normalCdf(sign * (d + spread)) - strike * normalCdf(sign * d))
      );
    };
    let truth = 0;
    for (let z = -9; z < 9; z += 0.1) {
      const moved = escrowedSpot(curves, years) * growth * Math.exp(deviation * z);
      const [fixing, last] = [moved + dividendsAhead(curves, years / 2, years), moved * growth];
      // In shares, the floating call is a put struck at 1 on the root of the fixing over the last price.
      const share = last * Math.exp(deviation ** 2 / 2);
      const given = type.startsWith("floating")
        ? share * black(-1, Math.sqrt(fixing / last) * Math.exp(-(deviation ** 2) / 2), 1, deviation / 2)
        : black(type.endsWith("call") ? 1 : -1, Math.sqrt(fixing * last), 100, deviation / 2);
      truth += 0.1 * normalDensity(z) * given * discountAt(curves, years);
    }
    expectNear(price("BS(0.3)", `${type}(steps=2)`, { years, cashDividends }), truth, ALLOWED);
  });

  test("that has started matches the closed form under BS", () => {
    const dates = [0.05, 0.2, 0.35, 0.5];
    const mean = (2 * Math.log(0.96) + dates.reduce((sum, t) => sum + (0.04 - 0.3 ** 2 / 2) * t, 0)) / 6;
    const deviation =
      (0.3 / 6) * Math.sqrt(dates.flatMap((s) => dates.map((t) => Math.min(s, t))).reduce((a, b) => a + b));
    const d = mean / deviation;
    const truth =
      100 * Math.exp(-0.025) * (Math.exp(mean + deviation ** 2 / 2) * normalCdf(d + deviation) - normalCdf(d));
    expectNear(
      price("BS(0.3)", "geometric asian call(steps=4, fixings=2, average=96)", { interval: 0.15 }),
      truth,
      1e-9,
    );
  });
});

test.each([
  ["asian call(steps=126)", VG, {}],
  ["asian put(steps=6, fixings=3, average=104)", ATS, { cashDividends: CASH_DIVIDENDS }],
  ["floating asian put(steps=12)", NIG, SLOPED],
  ["geometric asian put(steps=6, fixings=3, average=104)", NIG, {}],
  ["floating geometric asian call(steps=6, fixings=3, average=104)", ATS, {}],
])("the delta and gamma of %s are those of its prices", (type, model, market) => {
  const terms = { spot: 101.3, ...market };
  const [own, expected] = [valuation(model, type, terms), differences(model, type, terms)];
  expectNear(own.delta, expected.delta, 1e-5);
  expectNear(own.gamma, expected.gamma, 1e-5);
});

test("a model with a random variance is sent to EXOTIC", () => {
  expect(() => price("HESTON(0.04, 1.5, 0.04, 0.6, -0.7)", "asian call")).toThrow("Use EXOTIC");
});
