import { unlessNoAnswer } from "../core/unless-no-answer";
import { termsAt } from "../curves/curves";
import { zeroRate } from "../curves/zero-curve";
import type { OptionType } from "../instruments/payoff";
import { ACCURACY } from "../inversion/trusted";
import { europeanGreek } from "./fourier/greeks";
import { europeanPrice } from "./fourier/price";
import type { Market } from "./market";
import type { Valuation } from "./method";

export interface Vanilla {
  readonly type: OptionType;
  readonly strike: number;
  readonly years: number;
}

/** A European call or put, as a part of another option's value. A Greek that it does not have is left out. */
export function europeanValuation(option: Vanilla, { model, curves }: Market): Valuation {
  const payoff = { type: option.type, isDigital: false };
  const terms = termsAt(curves, option);
  const value = europeanPrice(model, payoff, terms);
  const error = ACCURACY * Math.max(terms.spot, terms.strike);
  if (option.years === 0) return { value, error };
  const [delta, gamma, flatTheta] = (["delta", "gamma", "theta"] as const).map((name) =>
    unlessNoAnswer(() => europeanGreek(name, model, payoff, terms)),
  );
  if (delta === undefined || flatTheta === undefined) return { value, error, delta, gamma };

  // Time passes at today's rates, not at their means up to the expiry, and the dividends ahead earn interest.
  const rate = zeroRate(curves.rates, 0);
  const extraRate = rate - terms.rate;
  const extraGrowth = extraRate - (zeroRate(curves.yields, 0) - terms.dividend);
  const theta = flatTheta + extraRate * value - delta * (extraGrowth * terms.spot + rate * (curves.spot - terms.spot));
  return { value, error, delta, gamma, theta };
}
