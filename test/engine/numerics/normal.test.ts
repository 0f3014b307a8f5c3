import erfcx from "@stdlib/math-base-special-erfcx";
import fc from "fast-check";
import { millsRatio, normalCdf } from "../../../src/engine/numerics/normal";
import { between } from "../../support/arbitrary-model";
import { expectNear } from "../../support/near";

test("the Mills ratio agrees with erfcx between its knots and beyond them", () => {
  fc.assert(
    fc.property(between(-9, 2), (z) => {
      const expected = Math.sqrt(Math.PI / 2) * erfcx(-z / Math.SQRT2);
      expectNear(millsRatio(z), expected, 8 * Number.EPSILON * expected);
    }),
    { numRuns: 3000 },
  );
});

test("the normal distribution has the values of Abramowitz and Stegun's table 26.1", () => {
  expectNear(normalCdf(0), 0.5, 1e-15);
  expectNear(normalCdf(1), 0.841344746068543, 1e-15);
  expectNear(normalCdf(-2), 1 - 0.977249868051821, 1e-15);
});
