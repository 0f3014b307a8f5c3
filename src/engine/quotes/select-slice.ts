import { visitInSteps } from "../core/in-steps";
import type { Steps } from "../core/steps";
import { blackDelta } from "../curves/black";
import { impliedTotalVol } from "../curves/implied-vol";
import { signOf } from "../instruments/payoff";
import type { ExpiryForward, Slice, UsedQuote } from "./chain";
import type { ExpiryQuotes, LiquidQuote } from "./filter-quotes";
import type { ChainSettings } from "./settings";

/** Gives the quotes of one expiry their implied volatility, delta and final status, and gathers those that are used. */
export function* selectSlice(
  { quotes, isOneSided }: ExpiryQuotes,
  { expiry, years, discount, forward }: ExpiryForward,
  { minDelta, maxDelta, minStrike, maxStrike }: ChainSettings,
): Steps<Slice> {
  const used: UsedQuote[] = [];
  yield* visitInSteps(0, quotes.length, "Implying volatilities", (i) => {
    const quote = quotes[i];
    const { type, strike } = quote;
    const isInTheMoney = (type === "call") !== strike > forward;
    const totalVol = impliedTotalVol(type, forward, strike, quote.mid / discount);
    if (totalVol) {
      quote.impliedVol = totalVol / Math.sqrt(years);
      quote.delta = blackDelta(type, forward, strike, totalVol);
    }
    const size = Math.abs(quote.delta ?? NaN);
    if (isInTheMoney && !isOneSided) quote.status = "in the money";
    else if (quote.impliedVol === undefined) quote.status = "no implied vol";
    else if (strike < minStrike || strike > maxStrike) quote.status = "outside strikes";
    else if (!(size >= minDelta && size <= maxDelta)) quote.status = "outside delta";
    else used.push(outOfTheMoney(quote, quote.impliedVol, isInTheMoney, signOf(type) * discount * (forward - strike)));
  });
  return { expiry, years, discount, forward, quotes: used };
}

function outOfTheMoney(quote: LiquidQuote, impliedVol: number, isInTheMoney: boolean, intrinsic: number): UsedQuote {
  const { type, strike, bid, ask, mid } = quote;
  if (!isInTheMoney) return { type, strike, bid, ask, mid, impliedVol };
  const other = type === "call" ? "put" : "call";
  return { type: other, strike, bid: bid - intrinsic, ask: ask - intrinsic, mid: mid - intrinsic, impliedVol };
}
