import { finish } from "../../../../src/engine/core/steps";
import { flatCurves } from "../../../../src/engine/curves/curves";
import { readContract } from "../../../../src/engine/io/contracts/read-contract";
import { parseModel } from "../../../../src/engine/io/models/parse-model";
import { normalCdf } from "../../../../src/engine/numerics/normal";
import { monteCarlo } from "../../../../src/engine/pricing/monte-carlo/monte-carlo";
import { value } from "../../../../src/engine/pricing/value";
import { MOST_ERRORS } from "../../../support/sampling";

const RATE = 0.1;

function simulated(model, type, terms, cashDividends = []) {
  const market = {
    model: parseModel(model),
    curves: flatCurves({ spot: 100, rate: RATE, dividend: 0 }, cashDividends),
  };
  return finish(value({ ...readContract("type", type), years: 1, ...terms }, market, monteCarlo({ paths: 20_000 })));
}

function expectNear({ value, error }, truth) {
  expect(Math.abs(value - truth)).toBeLessThan(MOST_ERRORS * error);
  expect(error).toBeLessThan(0.01 * truth);
}

test.each([0.37, 0.4999])("a geometric Asian between dates that are %d apart has its closed form", (interval) => {
  const [sigma, dates] = [0.3, [1 - 2 * interval, 1 - interval, 1]];
  const mean = ((RATE - sigma ** 2 / 2) * (dates[0] + dates[1] + dates[2])) / 3;
  const deviation = (sigma * Math.sqrt(5 * dates[0] + 3 * dates[1] + dates[2])) / 3;
  const d = mean / deviation;
  const truth = 100 * Math.exp(-RATE) * (Math.exp(mean + deviation ** 2 / 2) * normalCdf(d + deviation) - normalCdf(d));
  expectNear(simulated("BS(0.3)", "geometric asian call(steps=3)", { strike: 100, interval }), truth);
});

test("a price holds its cash dividend until it goes ex", () => {
  const paid = 8 * Math.exp(-0.6 * RATE);
  const mean = (100 * Math.exp(0.5 * RATE) + (100 - paid) * Math.exp(RATE)) / 2;
  const found = simulated("NIG(0.2, 0.2, -0.1)", "asian call(steps=2)", { strike: 1 }, [{ years: 0.6, amount: 8 }]);
  expectNear(found, Math.exp(-RATE) * (mean - 1));
});

test("a knock-out's rebate is paid on the date of the touch", () => {
  // With no volatility the price passes 104 after 0.39 years, and a dividend takes it below 99 at 0.7.
  const up = simulated("BS(0)", "up-and-out call(barrier=104, rebate=3, steps=4)", { strike: 90 });
  expect(up.value).toBeCloseTo(3 * Math.exp(-0.5 * RATE), 12);
  const down = simulated("BS(0)", "down-and-out call(barrier=99, rebate=3, steps=4)", { strike: 90 }, [
    { years: 0.7, amount: 10 },
  ]);
  expect(down.value).toBeCloseTo(3 * Math.exp(-0.75 * RATE), 12);
});
