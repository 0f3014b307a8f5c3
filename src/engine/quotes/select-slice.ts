import { visitInSteps } from "../core/in-steps";
import type { Steps } from "../core/steps";
import { blackDelta } from "../curves/black";
import { impliedTotalVol } from "../curves/implied-vol";
import { signOf } from "../instruments/payoff";
import type { ExpiryForward, Slice, UsedQuote } from "./chain";
import type { ExpiryQuotes, LiquidQuote } from "./filter-quotes";
import type { ChainSettings } from "./settings";

const isInTheMoney = ({ type, strike }: LiquidQuote, forward: number): boolean =>
  (type === "call") !== strike > forward;

/** The quote as a calibration sees it: European, and out of the money. Undefined where it has no volatility. */
export function asUsed(quote: LiquidQuote, row: ExpiryForward, premium: number): UsedQuote | undefined {
  const { type, strike, bid, ask, mid } = quote;
  const { years, discount, forward } = row;
  const totalVol = impliedTotalVol(type, forward, strike, (mid - premium) / discount);
  if (!totalVol) return undefined;
  const isTurned = isInTheMoney(quote, forward);
  const taken = premium + (isTurned ? signOf(type) * discount * (forward - strike) : 0);
  return {
    type: isTurned === (type === "put") ? "call" : "put",
    strike,
    bid: bid - taken,
    ask: ask - taken,
    mid: mid - taken,
    impliedVol: totalVol / Math.sqrt(years),
    premium,
  };
}

/**
 * Gives the quotes of one expiry their implied volatility, delta and final status, and gathers those that are used.
 * `premiumOf` is for American quotes, and gives nothing for one that has no volatility.
 */
export function* selectSlice(
  { quotes, isOneSided }: ExpiryQuotes,
  row: ExpiryForward,
  { minDelta, maxDelta, minStrike, maxStrike }: ChainSettings,
  premiumOf: (quote: LiquidQuote) => number | undefined = () => 0,
): Steps<Slice> {
  const { expiry, years, discount, forward } = row;
  const used: UsedQuote[] = [];
  yield* visitInSteps(0, quotes.length, "Implying volatilities", (i) => {
    const quote = quotes[i];
    const { type, strike } = quote;
    quote.premium = premiumOf(quote);
    const european = quote.premium === undefined ? undefined : asUsed(quote, row, quote.premium);
    if (european) {
      quote.impliedVol = european.impliedVol;
      quote.delta = blackDelta(type, forward, strike, european.impliedVol * Math.sqrt(years));
    }
    const size = Math.abs(quote.delta ?? NaN);
    if (isInTheMoney(quote, forward) && !isOneSided) quote.status = "in the money";
    else if (!european) quote.status = "no implied vol";
    else if (strike < minStrike || strike > maxStrike) quote.status = "outside strikes";
    else if (!(size >= minDelta && size <= maxDelta)) quote.status = "outside delta";
    else used.push(european);
  });
  return { expiry, years, discount, forward, quotes: used };
}
