import { impliedTotalVol } from "../curves/implied-vol";
import type { LiquidQuote } from "./filter-quotes";

const BISECTIONS = 50;

/**
 * The forward at which the line through the implied volatilities of the two nearest out-of-the-money puts meets that
 * of the two nearest calls, at zero log-moneyness (Azzone 2025, §3.1). Undefined where no such forward is near.
 */
export function smileForward(quotes: readonly LiquidQuote[], discount: number, start: number): number | undefined {
  const puts = quotes.filter(({ type, strike }) => type === "put" && strike <= start).slice(-2);
  const calls = quotes.filter(({ type, strike }) => type === "call" && strike > start).slice(0, 2);
  if (puts.length < 2 || calls.length < 2) return undefined;

  const volAtTheMoney = (wing: readonly LiquidQuote[], forward: number): number => {
    const [a, b] = wing.map(
      ({ type, strike, mid, premium = 0 }) => impliedTotalVol(type, forward, strike, (mid - premium) / discount) ?? NaN,
    );
    return a + ((b - a) * Math.log(forward / wing[0].strike)) / Math.log(wing[1].strike / wing[0].strike);
  };
  const gap = (forward: number): number => volAtTheMoney(puts, forward) - volAtTheMoney(calls, forward);

  // A higher forward raises the puts' volatilities and lowers the calls'.
  const reach = Math.min(puts[1].mid, calls[0].mid) / 2;
  let [low, high] = [start - reach, start + reach];
  if (!(gap(low) < 0 && gap(high) > 0)) return undefined;
  for (let i = 0; i < BISECTIONS; i++) {
    const middle = (low + high) / 2;
    if (gap(middle) < 0) low = middle;
    else high = middle;
  }
  return (low + high) / 2;
}
