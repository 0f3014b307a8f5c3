import fc from "fast-check";
import { finish } from "../../../src/engine/core/steps";
import { flatCurves } from "../../../src/engine/curves/curves";
import { BS } from "../../../src/engine/models/families/bs";
import { createModel } from "../../../src/engine/models/model";
import { americanImpliedVol } from "../../../src/engine/pricing/american-implied-vol";
import { value } from "../../../src/engine/pricing/value";
import { between, logBetween } from "../../support/arbitrary-model";
import { expectNear } from "../../support/near";

const volOf = (price, type, spot, years, rate, dividend = 0) =>
  finish(americanImpliedVol(price, { type, strike: 100, years }, flatCurves({ spot, rate, dividend })));

test("it gives the volatility of a published price", () => {
  // Andersen, Lake and Offengenden (2016).
  expectNear(volOf(9.5694452989, "put", 100, 1, 0.05, 0.05), 0.25, 3e-7);
});

test("the volatility that it finds gives the price back", () => {
  const rates = between(-0.03, 0.1);
  const inputs = [logBetween(0.03, 1), logBetween(50, 200), logBetween(0.003, 2), rates, rates];
  fc.assert(
    fc.property(fc.constantFrom("call", "put"), ...inputs, (type, sigma, spot, years, rate, dividend) => {
      const curves = flatCurves({ spot, rate, dividend });
      const priceAt = (vol) => {
        const model = createModel({ family: BS, values: { sigma: vol } });
        return finish(value({ kind: "american", type, strike: 100, years }, { model, curves })).value;
      };
      const price = priceAt(sigma);
      fc.pre(price > priceAt(0) + 1e-4);
      expectNear(priceAt(volOf(price, type, spot, years, rate, dividend)), price, 1e-5);
    }),
    { numRuns: 60 },
  );
});

test.each([
  [20, "put", 80, /exercise value, which .* no implied volatility/],
  [19.9, "put", 80, /below the put's exercise value, 20,/],
  [22, "call", 120, /not above 24.877058, the call's worth at a vol of 0/],
  [100.5, "put", 80, /above what this put is worth/],
  [121, "call", 120, /above what this call is worth/],
])("a price of %d for a %s at %d has no volatility", (price, type, spot, message) => {
  expect(() => volOf(price, type, spot, 1, 0.05)).toThrow(message);
});
