import { NoAnswerError, quote } from "../../core/errors";
import { atOnce } from "../../core/steps";
import { dividendsAhead, termsAt } from "../../curves/curves";
import type { ZeroCurve } from "../../curves/zero-curve";
import type { American } from "../../instruments/instrument";
import { BS } from "../../models/families/bs";
import type { Method } from "../method";
import { blackAmerican } from "./black-american";
import { hasTwoBoundaries } from "./exercise-region";

/** The errors allowed, as shares of the strike. */
const ONE_BOUNDARY = 1e-7;
const TWO_BOUNDARIES = 1e-6;
/** The boundary's share of the error. The rest is for the premium's integral. */
const BOUNDARY_SHARE = 0.9;

function isFlatUpTo(curve: ZeroCurve, years: number): boolean {
  for (let i = 1; i < curve.length && curve[i - 1].years < years; i++)
    if (curve[i].rate !== curve[0].rate) return false;
  return true;
}

/**
 * Americans under Black–Scholes at flat rates, from the integral equation of the exercise boundary (Andersen, Lake and
 * Offengenden 2016). One boundary serves every strike.
 */
export const ANDERSEN_LAKE: Method<American> = {
  isQuick: true,
  covers: ({ kind, years }, { model, curves }) =>
    kind === "american" &&
    model.family.name === BS.name &&
    isFlatUpTo(curves.rates, years) &&
    isFlatUpTo(curves.yields, years) &&
    dividendsAhead(curves, 0, years) === 0,
  value(option, { model, curves }) {
    const sigma = model.values.sigma as number;
    const terms = termsAt(curves, option);
    const { strike, years, rate, dividend } = terms;
    const hasTwo = option.type === "put" ? hasTwoBoundaries(rate, dividend) : hasTwoBoundaries(dividend, rate);
    const limit = hasTwo ? TWO_BOUNDARIES : ONE_BOUNDARY;
    const valuation = blackAmerican(option.type, sigma, terms, BOUNDARY_SHARE * limit);
    if (valuation.error <= limit * strike && valuation.value >= 0) return atOnce(valuation);
    const inputs = Object.entries({ sigma, years, rate, dividend }).map(([name, given]) => quote(name, given));
    throw new NoAnswerError(
      `${inputs.join(", ")}: the American price cannot be found to ${limit.toExponential()} of the strike. ` +
        "Check that these are decimals and years.",
    );
  },
};
