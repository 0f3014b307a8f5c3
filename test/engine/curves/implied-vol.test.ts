import fc from "fast-check";
import { NoAnswerError } from "../../../src/engine/core/errors";
import { blackDelta, blackPrice, timeValue } from "../../../src/engine/curves/black";
import { impliedTotalVol, impliedVol, totalVolOfTimeValue } from "../../../src/engine/curves/implied-vol";
import { between, logBetween } from "../../support/arbitrary-model";
import { expectNear } from "../../support/near";

test("Black's formula gives the tabulated normal probabilities", () => {
  // At the money the price is forward·(2Φ(v/2) − 1), and Φ(1) = 0.841344746068543.
  expectNear(blackPrice("call", 100, 100, 2), 68.2689492137086, 1e-12);
  expectNear(blackDelta("put", 100, 100, 2), 0.841344746068543 - 1, 1e-15);
  expect(blackPrice("put", 100, 110, 0)).toBe(10);
});

test("the volatility comes back to the last digits, from 37 deviations out to near the upper bound", () => {
  fc.assert(
    fc.property(logBetween(1e-7, 6), fc.oneof(between(0, 37), logBetween(1e-9, 3)), (totalVol, deviations) => {
      const distance = deviations * totalVol;
      const value = timeValue(distance, totalVol);
      fc.pre(value > 1e-305);
      expectNear(totalVolOfTimeValue(distance, value), totalVol, (totalVol < 2 ? 4e-15 : 3e-14) * totalVol);
    }),
    { numRuns: 5000 },
  );
});

test("a price outside its bounds has no volatility, and one on the lower bound has 0", () => {
  expect(impliedTotalVol("call", 100, 90, 9.99)).toBeUndefined();
  expect(impliedTotalVol("put", 100, 90, 90)).toBeUndefined();
  expect(impliedTotalVol("put", 100, 90, 0)).toBe(0);
  const terms = { spot: 100, strike: 90, years: 1, rate: 0.05, dividend: 0 };
  expect(() => impliedVol(12, "call", terms)).toThrow(NoAnswerError);
  expect(() => impliedVol(12, "call", terms)).toThrow("14.389352");
  expect(() => impliedVol(12, "call", { ...terms, years: 0 })).toThrow("years=0");
});
