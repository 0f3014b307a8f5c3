// What must hold for every model in the catalogue.
import fc from "fast-check";
import { impliedVol } from "../../../src/engine/curves/implied-vol";
import { modelFromCells } from "../../../src/engine/io/models/model-from-cells";
import { parseModel } from "../../../src/engine/io/models/parse-model";
import { parameterTable } from "../../../src/engine/io/results/parameter-table";
import { CATALOGUE } from "../../../src/engine/models/catalogue";
import { formatModel } from "../../../src/engine/models/format-model";
import { createModel } from "../../../src/engine/models/model";
import { europeanGreek } from "../../../src/engine/pricing/fourier/greeks";
import { europeanPrice } from "../../../src/engine/pricing/fourier/price";
import { smile } from "../../../src/engine/pricing/fourier/smile";
import { cdf, distributionOf, moments, quantile } from "../../../src/engine/risk/distribution";
import { conditionalValueAtRisk, valueAtRisk } from "../../../src/engine/risk/value-at-risk";
import { anyModel, anyYears, between } from "../../support/arbitrary-model";
import { LEVY } from "../../support/formulas";
import { column } from "../../support/functions";
import { expectNear } from "../../support/near";

const CALL = { type: "call", isDigital: false };
const PUT = { type: "put", isDigital: false };
const SPOT = 100;
const ACCURACY = 1e-12 * SPOT;
const RUNS = { numRuns: 30 };

describe.each(CATALOGUE.map((family) => [family.name, family]))("%s", (_name, family) => {
  /** A model, and an option whose strike is up to four deviations from the forward. */
  const anyOption = fc
    .tuple(anyModel(family), anyYears, between(-4, 4), between(-0.02, 0.1), between(0, 0.05))
    .map(([model, years, away, rate, dividend]) => {
      const width = Math.min(moments(distributionOf(model, years)).deviation, 0.5);
      const strike = SPOT * Math.exp((rate - dividend) * years + away * width);
      return { model, width, terms: { spot: SPOT, strike, years, rate, dividend } };
    });
  const forAnyOption = (property) => fc.assert(fc.property(anyOption, property), RUNS);

  test("its example is a valid model", () => {
    expect(createModel({ family, values: family.example }).values).toEqual(family.example);
  });

  test("model text and PARAMS read back as the same model", () => {
    fc.assert(
      fc.property(anyModel(family), fc.option(between(0.01, 0.3), { nil: undefined }), (plain, mu) => {
        const model = createModel({ ...plain, mu });
        expect(parseModel(formatModel(model))).toEqual(model);
        expect(modelFromCells(parameterTable(model))).toEqual(model);
      }),
      RUNS,
    );
  });

  test("calls and puts obey parity and the no-arbitrage bounds", () => {
    forAnyOption(({ model, terms }) => {
      const asset = SPOT * Math.exp(-terms.dividend * terms.years);
      const cash = terms.strike * Math.exp(-terms.rate * terms.years);
      const [call, put] = [CALL, PUT].map((payoff) => europeanPrice(model, payoff, terms));
      expectNear(call - put, asset - cash, ACCURACY);
      expect(Math.min(call, put)).toBeGreaterThanOrEqual(0);
      expect(call).toBeLessThanOrEqual(asset + ACCURACY);
      expect(put).toBeLessThanOrEqual(cash + ACCURACY);
    });
  });

  test("a call is its delta in shares less its digitals, which are separate integrals", () => {
    forAnyOption(({ model, terms }) => {
      const shares = SPOT * europeanGreek("delta", model, CALL, terms);
      const cash = terms.strike * europeanPrice(model, { type: "call", isDigital: true }, terms);
      expectNear(europeanPrice(model, CALL, terms), shares - cash, 1e-12 * Math.max(SPOT, terms.strike));
    });
  });

  test("calls fall and are convex in the strike", () => {
    forAnyOption(({ model, width, terms }) => {
      const [low, middle, high] = [-1, 0, 1].map((side) =>
        europeanPrice(model, CALL, { ...terms, strike: terms.strike * (1 + (side * width) / 4) }),
      );
      expect(low - middle).toBeGreaterThanOrEqual(middle - high - ACCURACY);
      expect(middle).toBeGreaterThanOrEqual(high);
    });
  });

  test("a later expiry is worth no less at the same moneyness", () => {
    fc.assert(
      fc.property(anyOption, between(1.001, 3), ({ model, terms }, factor) => {
        const at = (years) => europeanPrice(model, CALL, { ...terms, years, rate: 0, dividend: 0 });
        expect(at(terms.years * factor)).toBeGreaterThanOrEqual(at(terms.years) - ACCURACY);
      }),
      RUNS,
    );
  });

  test("IMPVOL undoes the price, and agrees with SMILE", () => {
    forAnyOption(({ model, terms }) => {
      const payoff = terms.strike > SPOT * Math.exp((terms.rate - terms.dividend) * terms.years) ? CALL : PUT;
      const premium = europeanPrice(model, payoff, terms);
      fc.pre(premium > 1e-18 * SPOT);
      const vol = impliedVol(premium, payoff.type, terms);
      // Ten digits of the premium, or near the money the rounding of the spot.
      expectNear(
        europeanPrice(parseModel(`BS(${vol})`), payoff, terms),
        premium,
        1e-10 * premium + 4 * Number.EPSILON * SPOT,
      );
      expectNear(smile(model, terms), vol, 1e-10 * vol);
    });
  });

  test("INV is the inverse of CDF", () => {
    fc.assert(
      fc.property(anyModel(family), anyYears, between(1e-6, 1 - 1e-6), (model, years, chance) => {
        const distribution = distributionOf(model, years);
        const x = quantile(distribution, chance);
        // Under a gamma clock a short horizon holds much of its mass within one rounding of a point.
        const [before, after] = [-1, 1].map((side) => cdf(distribution, x + side * 1e-13 * (1 + Math.abs(x))));
        expect(before).toBeLessThanOrEqual(chance + 1e-12);
        expect(after).toBeGreaterThanOrEqual(chance - 1e-12);
      }),
      RUNS,
    );
  });

  test("CVaR is the mean of the VaRs beyond it", () => {
    const distribution = distributionOf(createModel({ family, values: family.example, mu: 0.07 }), 0.25);
    for (const loss of [
      { kind: "return" },
      { kind: "price", spot: SPOT },
      { kind: "option", spot: SPOT, strike: 95, payoff: PUT },
    ]) {
      // Trapezoid rule in u, where the tail's probability is 0.02 / (1 + exp(u)).
      let mean = 0;
      for (let u = -25; u < 27; u += 0.25) {
        const share = 1 / (1 + Math.exp(u));
        mean += 0.25 * share * (1 - share) * valueAtRisk(distribution, 1 - 0.02 * share, loss);
      }
      expectNear(conditionalValueAtRisk(distribution, 0.98, loss), mean, 1e-7 * mean);
    }
  });

  test("a range gives exactly the values of its cells, whatever was asked before", async () => {
    const strikes = [55, 80, 99, 100, 101, 120, 190];
    const expiries = [1 / 365, 0.3, 4];
    const text = formatModel({ family, values: family.example });
    const grid = await LEVY.CALL(text, SPOT, column(strikes), [expiries], 0.03);
    // Each new model starts with nothing remembered.
    const alone = (strike, years) =>
      europeanPrice(createModel({ family, values: family.example }), CALL, {
        spot: SPOT,
        strike,
        years,
        rate: 0.03,
        dividend: 0,
      });
    expect(grid).toEqual(strikes.map((strike) => expiries.map((years) => alone(strike, years))));
  });
});
