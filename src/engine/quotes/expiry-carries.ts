import { dividendsAhead } from "../curves/curves";
import { zeroRate } from "../curves/zero-curve";
import type { Surface } from "./chain";
import { curvesOf } from "./chain-curves";

/** What it costs to carry the underlying to one expiry, as the quotes imply it. */
export interface ExpiryCarry {
  readonly expiry: number;
  readonly years: number;
  readonly rate: number;
  readonly forward: number;
  /** The dividend yield or borrow cost beyond the cash dividends. */
  readonly dividend: number;
  /** The present value of the cash dividends that were given. */
  readonly cashDividends: number;
  /** The largest early-exercise premium that was taken out of a used quote. */
  readonly largestPremium: number;
}

export function expiryCarries(chain: Surface): ExpiryCarry[] {
  if (chain.forwards.length === 0) return [];
  const curves = curvesOf(chain);
  return chain.forwards.map(({ expiry, years, rate, forward }) => {
    const quotes = chain.slices.find((slice) => slice.expiry === expiry)?.quotes ?? [];
    return {
      ...{ expiry, years, rate, forward },
      dividend: zeroRate(curves.yields, years),
      cashDividends: dividendsAhead(curves, 0, years),
      largestPremium: quotes.reduce((most, { premium }) => Math.max(most, premium), 0),
    };
  });
}
