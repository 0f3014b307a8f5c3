import type { BlackPremiums } from "../../pricing/black-premiums/black-premiums";
import type { LiquidQuote } from "../filter-quotes";

/**
 * Each quote's early-exercise premium, at the volatility of its strike's out-of-the-money quote: the other may be
 * exercised at once, and then has none. NaN where the strike has no volatility. `corrections` are added to Black's.
 */
export function strikePremiums(
  quotes: readonly LiquidQuote[],
  black: BlackPremiums,
  corrections: readonly number[] = [],
): number[] {
  const premiums: number[] = [];
  for (let first = 0; first < quotes.length; first = premiums.length) {
    const { strike } = quotes[first];
    const last = quotes[first + 1]?.strike === strike ? first + 1 : first;
    const lead = strike > black.forward ? first : last;
    const sigma = black.impliedVol(quotes[lead].type, strike, quotes[lead].mid - (corrections[lead] ?? 0));
    for (let i = first; i <= last; i++)
      premiums.push(sigma ? black.premium(quotes[i].type, strike, sigma) + (corrections[i] ?? 0) : NaN);
  }
  return premiums;
}

/** The premium at the quote's own volatility, if it has one. */
export function ownPremium({ type, strike, mid }: LiquidQuote, black: BlackPremiums): number | undefined {
  const sigma = black.impliedVol(type, strike, mid);
  return sigma && black.premium(type, strike, sigma);
}
