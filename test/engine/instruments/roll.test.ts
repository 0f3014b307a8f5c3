import { finish } from "../../../src/engine/core/steps";
import { flatCurves } from "../../../src/engine/curves/curves";
import { datesOf } from "../../../src/engine/instruments/dates";
import { instrumentOf } from "../../../src/engine/instruments/position";
import { rolled } from "../../../src/engine/instruments/roll";
import { readContract } from "../../../src/engine/io/contracts/read-contract";
import { parseModel } from "../../../src/engine/io/models/parse-model";
import { value } from "../../../src/engine/pricing/value";

const model = parseModel("BNS(v0=0.04, lambda=1, a=1, b=25, rho=-1)");
const unit = (type) => instrumentOf({ contract: readContract("type", type), strike: 100, years: 1 }, 100, 100);
const after = (type, years, to) => rolled(unit(type), { from: 100, to, years });
const valueAfter = (type, years, spot) =>
  finish(value(after(type, years, spot), { model, curves: flatCurves({ spot, rate: 0.05, dividend: 0 }) })).value;

test("dates stay where they are, and fixings that pass are made at the new spot", () => {
  const asian = after("asian call(steps=4, fixings=1, average=90)", 0.6, 120);
  expect(datesOf(asian)).toEqual([0.15, 0.4].map((date) => expect.closeTo(date, 12)));
  expect(asian.past).toEqual({ fixings: 3, average: expect.closeTo(110, 12) });
  expect(datesOf(after("bermudan put(steps=4)", 0.25, 120))).toEqual([0.25, 0.5, 0.75]);
});

test.each([
  ["american put", 90, 10],
  ["asian call(steps=3, fixings=1, average=80)", 120, 10],
  ["geometric asian put(steps=1, fixings=1, average=100)", 64, 20],
  ["floating lookback put", 90, 10],
  ["lookback call(extreme=112)", 105, 12],
  ["up-and-out call(barrier=120, rebate=3)", 110, 10],
  ["up-and-out call(barrier=120, rebate=3)", 125, 3],
  ["up-and-in call(barrier=120, rebate=3)", 110, 3],
  ["up-and-in call(barrier=120)", 125, 25],
  ["one-touch(barrier=120)", 125, 1],
  ["no-touch(barrier=120)", 110, 1],
])("past its expiry, %s at a spot of %d is worth %d", (type, spot, payoff) => {
  expect(valueAfter(type, 2, spot)).toBeCloseTo(payoff, 9);
});

test("a barrier that today's spot has reached stays touched when the spot moves back", () => {
  expect(valueAfter("down-and-out call(barrier=101, rebate=3)", 0, 130)).toBe(3);
  expect(valueAfter("up one-touch(barrier=99)", 0.5, 70)).toBeCloseTo(Math.exp(-0.025), 12);
  expect(after("down-and-in call(barrier=101)", 0, 130).kind).toBe("european");
});
