import fc from "fast-check";
import { NoAnswerError } from "../../../../src/engine/core/errors";
import { finish } from "../../../../src/engine/core/steps";
import { flatCurves } from "../../../../src/engine/curves/curves";
import { BS } from "../../../../src/engine/models/families/bs";
import { createModel } from "../../../../src/engine/models/model";
import { ANDERSEN_LAKE } from "../../../../src/engine/pricing/andersen-lake/andersen-lake";
import { value } from "../../../../src/engine/pricing/value";
import { between, logBetween } from "../../../support/arbitrary-model";
import { expectNear } from "../../../support/near";

const black = (sigma) => createModel({ family: BS, values: { sigma } });

function valueOf({ kind = "american", type = "put", sigma, spot = 100, strike = 100, years, rate, dividend = 0 }) {
  const market = { model: black(sigma), curves: flatCurves({ spot, rate, dividend }) };
  return finish(value({ kind, type, isDigital: false, strike, years }, market));
}

const options = fc.record({
  type: fc.constantFrom("call", "put"),
  sigma: logBetween(0.02, 1.5),
  spot: logBetween(50, 200),
  years: logBetween(1e-3, 10),
  rate: between(-0.04, 0.12),
  dividend: fc.oneof(fc.constant(0), between(-0.06, 0.12)),
});

test("it gives the published prices, with one boundary and with two", () => {
  // Andersen, Lake and Offengenden (2016), and Healy's AQFED.jl.
  expectNear(valueOf({ sigma: 0.25, years: 1, rate: 0.05, dividend: 0.05 }).value, 9.5694452989, 1e-5);
  expectNear(valueOf({ sigma: 0.3, spot: 80, years: 0.75, rate: -0.005, dividend: -0.01 }).value, 22.372978113, 1e-4);
});

test("a very long put is the perpetual one", () => {
  const [sigma, rate] = [0.2, 0.15];
  const power = (2 * rate) / sigma ** 2;
  const boundary = (100 * power) / (1 + power);
  expectNear(valueOf({ sigma, years: 100, rate }).value, (100 - boundary) * (boundary / 100) ** power, 1e-5);
});

test("a price is never under its European or its intrinsic value", () => {
  fc.assert(
    fc.property(options, (option) => {
      const intrinsic = (option.type === "call" ? 1 : -1) * (option.spot - 100);
      const european = valueOf({ ...option, kind: "european" }).value;
      expect(valueOf(option).value).toBeGreaterThanOrEqual(Math.max(intrinsic, european - 1e-10));
    }),
    { numRuns: 500 },
  );
});

test("a call is the put with spot and strike, and the two rates, exchanged", () => {
  fc.assert(
    fc.property(options, ({ spot, rate, dividend, ...rest }) => {
      const call = valueOf({ ...rest, type: "call", spot, rate, dividend });
      const put = valueOf({ ...rest, type: "put", strike: spot, rate: dividend, dividend: rate });
      expectNear(call.value, put.value, call.error + put.error);
    }),
    { numRuns: 200 },
  );
});

test.each([
  ["put", 95, 0.06, 0],
  ["call", 110, 0.02, 0.07],
  ["put", 85, -0.01, -0.04],
])("the Greeks of a %s at %d are the slopes of its price", (type, spot, rate, dividend) => {
  const option = { type, spot, rate, dividend, sigma: 0.3, years: 1.5 };
  const at = (change) => valueOf({ ...option, ...change }).value;
  const { value: middle, delta, gamma, theta } = valueOf(option);
  const [down, up] = [at({ spot: spot - 0.1 }), at({ spot: spot + 0.1 })];
  expectNear(delta, (up - down) / 0.2, 1e-5);
  expectNear(gamma, (up - 2 * middle + down) / 0.01, 1e-4);
  expectNear(theta, (at({ years: 1.49 }) - at({ years: 1.51 })) / 0.02, 1e-3);
});

test.each([0, 1e-8, 1e-6, 1e-4])("at a volatility of %d it is exercised at the best time on the forward", (sigma) => {
  // 100·exp(−t/10) − 100·exp(−t/5) peaks at 25, after 6.9 years.
  expectNear(valueOf({ sigma, years: 10, rate: 0.1, dividend: 0.2 }).value, 25, 2e-5);
  expectNear(valueOf({ sigma, spot: 90, years: 1, rate: 0.1 }).value, 10, 1e-5);
});

test("at expiry it is worth its exercise value", () => {
  const { value: worth, delta } = valueOf({ sigma: 0.2, spot: 90, years: 0, rate: 0.05 });
  expect(worth).toBe(10);
  expectNear(delta, -1, 1e-8);
});

test("it refuses a price that it cannot find to its limit", () => {
  expect(() => valueOf({ sigma: 0.03, spot: 127, years: 42, rate: 0.0145, dividend: -0.87 })).toThrow(NoAnswerError);
});

test("it leaves curves and cash dividends to other methods, unless they lie beyond the expiry", () => {
  const flat = flatCurves({ spot: 100, rate: 0.05, dividend: 0 });
  const rates = [1, 2].map((years) => ({ years, rate: years / 50 }));
  for (const curves of [
    { ...flat, rates },
    { ...flat, cashDividends: [{ years: 1.2, amount: 1 }] },
  ]) {
    const covers = (years) =>
      ANDERSEN_LAKE.covers({ kind: "american", type: "put", strike: 100, years }, { model: black(0.2), curves });
    expect([covers(1), covers(1.5)]).toEqual([true, false]);
  }
});
