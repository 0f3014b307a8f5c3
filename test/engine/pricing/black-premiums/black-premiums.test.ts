import fc from "fast-check";
import { blackPrice } from "../../../../src/engine/curves/black";
import { flatCurves } from "../../../../src/engine/curves/curves";
import { blackAmerican } from "../../../../src/engine/pricing/andersen-lake/black-american";
import { BlackPremiums } from "../../../../src/engine/pricing/black-premiums/black-premiums";
import { between, logBetween } from "../../../support/arbitrary-model";
import { expectNear } from "../../../support/near";

test("a premium is within 2% and a ten-thousandth of the strike of the boundary method's", () => {
  const inputs = [logBetween(0.08, 0.9), logBetween(0.01, 2), between(-0.01, 0.1), between(-0.02, 0.1), between(-2, 2)];
  fc.assert(
    fc.property(fc.constantFrom("call", "put"), ...inputs, (type, sigma, years, rate, dividend, deviations) => {
      const totalVol = sigma * Math.sqrt(years);
      const terms = { spot: 100, strike: 100 * Math.exp(deviations * totalVol), years, rate, dividend };
      const black = new BlackPremiums(flatCurves(terms), years);
      const european = black.discount * blackPrice(type, black.forward, terms.strike, totalVol);
      const premium = blackAmerican(type, sigma, terms, 1e-6).value - european;
      expectNear(black.premium(type, terms.strike, sigma), premium, 0.02 * premium + 1e-4 * terms.strike);
    }),
    { numRuns: 400, endOnFailure: true },
  );
});
