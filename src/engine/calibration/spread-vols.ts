import { impliedTotalVol } from "../curves/implied-vol";
import type { Slice, UsedQuote } from "../quotes/chain";

/** The implied volatilities of a quote's bid and ask. A side that has none takes the mid's. */
export function spreadVols(
  { forward, discount, years }: Slice,
  { type, strike, bid, ask, impliedVol }: UsedQuote,
): { bidVol: number; askVol: number } {
  function volOf(price: number): number {
    const totalVol = impliedTotalVol(type, forward, strike, price / discount);
    return totalVol ? totalVol / Math.sqrt(years) : impliedVol;
  }
  return { bidVol: volOf(bid), askVol: volOf(ask) };
}
