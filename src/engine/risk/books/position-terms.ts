import { curveAt } from "../../curves/curve";
import type { Position } from "../../instruments/position";
import type { Model } from "../../models/model";
import type { ClaimTerms } from "../../pricing/monte-carlo/claim";
import type { ExpiryForward, OptionChain } from "../../quotes/chain";

/** What a book is valued on. */
export interface Valuation {
  readonly model: Model;
  readonly spot: number;
  readonly forwards: readonly ExpiryForward[];
}

/** The forward is for the position's expiry, and the rate discounts from there. */
export interface PositionTerms extends ClaimTerms {
  readonly forward: number;
}

/** The chain's own spot, or failing that its forwards carried back to today. */
export function spotOf({ spot, forwards }: OptionChain): number {
  if (spot !== undefined) return spot;
  return forwards.length > 1 ? curveAt(forwards, 0, "forward") : forwards[0].discount * forwards[0].forward;
}

export function forwardAt({ spot, forwards }: Valuation, years: number): number {
  return years === 0 ? spot : curveAt(forwards, years, "forward", spot);
}

export function termsOf(valuation: Valuation, { strike, years }: Position): PositionTerms {
  const forward = forwardAt(valuation, years);
  const rate = curveAt(valuation.forwards, years, "rate");
  return { spot: valuation.spot, forward, strike: strike ?? forward, years, rate };
}
