// What the pairs of a chain show of its exercise, before any premium is worked out.
import { mostly } from "../../core/mostly";
import { signOf } from "../../instruments/payoff";
import type { LiquidQuote } from "../filter-quotes";
import type { PairedExpiry } from "../find-forwards";
import { leastSquaresParity, type ParityFit, robustParity, type Synthetic } from "../parity";

/** Early exercise shows in the longest expiries, and within a week it cannot be told from noise. */
const EXPIRIES_TESTED = 4;
const FEWEST_YEARS = 0.02;
const FEWEST_PAIRS = 6;
const FEWEST_PAIRS_A_SIDE = 4;
const SIGNIFICANT_ERRORS = 4;
/** Less of a bend than this would not move a price. */
const LEAST_BEND = 0.005;
/** Of the strike: the rounding of a price that has no spread. */
const LEAST_HALF_SPREAD = 2e-5;
const LEAST_SHARE_OUTSIDE = 0.03;
const SPOT_ROUNDING = 1e-4;
/** Of the quotes in the money. */
const SHARE_STALE = 0.1;
/** No currency has paid less. */
const LOWEST_RATE = -0.01;
/** By how much a rate that a user gives may be too high. */
const RATE_SLACK = 0.025;

export function tellingExpiries(expiries: readonly PairedExpiry[]): PairedExpiry[] {
  return expiries
    .filter(({ years, synthetics }) => years > FEWEST_YEARS && synthetics.length >= FEWEST_PAIRS)
    .slice(-EXPIRIES_TESTED);
}

/** A pair's miss in halves of its spread, so that beyond 1 it is outside. */
export function inSpreads(miss: number, { strike, bid, ask }: Synthetic): number {
  return Math.abs(miss) / Math.max((ask - bid) / 2, LEAST_HALF_SPREAD * strike);
}

function missesOf(synthetics: readonly Synthetic[], { discount, forward }: ParityFit): number[] {
  return synthetics.map((pair) => inSpreads(pair.mid - discount * (forward - pair.strike), pair));
}

/** Each pair's miss of European parity, in halves of its spread. */
export function europeanMisses(expiries: readonly PairedExpiry[]): number[] {
  return expiries.flatMap(({ synthetics }) => missesOf(synthetics, robustParity(synthetics)));
}

/** How many quotes are offered below their exercise value, as no American is. 0 where they are few enough to be stale. */
export function countUnderExercise(quotes: readonly LiquidQuote[], spotOf: (quote: LiquidQuote) => number): number {
  const inTheMoney = quotes.filter((quote) => signOf(quote.type) * (spotOf(quote) - quote.strike) > 0);
  const { length } = inTheMoney.filter(
    (quote) => Math.abs(spotOf(quote) - quote.strike) - quote.ask > SPOT_ROUNDING * quote.strike,
  );
  return length > Math.max(2, SHARE_STALE * inTheMoney.length) ? length : 0;
}

export function undercutsExercise(expiries: readonly PairedExpiry[], spot = NaN): boolean {
  return (
    countUnderExercise(
      expiries.flatMap(({ quotes }) => quotes),
      () => spot,
    ) > 0
  );
}

/** Whether the spreads rule a straight parity line out. */
export function breaksParity(expiries: readonly PairedExpiry[]): boolean {
  let [pairs, outside] = [0, 0];
  for (const { synthetics } of expiries) {
    const count = (fit: ParityFit): number => missesOf(synthetics, fit).filter((miss) => miss > 1).length;
    outside += Math.min(count(robustParity(synthetics)), count(leastSquaresParity(synthetics)));
    pairs += synthetics.length;
  }
  return outside >= Math.max(2, LEAST_SHARE_OUTSIDE * pairs);
}

/** Whether the lines are steeper than the rate allows. Early exercise shows so even where the spreads hide its bend. */
export function depressesRate(expiries: readonly PairedExpiry[], given: number | undefined): boolean {
  const lowest = given === undefined ? LOWEST_RATE : given - RATE_SLACK;
  return mostly(expiries, ({ synthetics, years }) => {
    const { discount, discountError } = leastSquaresParity(synthetics);
    return Math.min(discount - 2 * discountError, robustParity(synthetics).discount) > Math.exp(-lowest * years);
  });
}

/** An American put gains on its European twin as the strike rises, until it moves one for one with the strike. */
export function bendsAsPutsDo(expiries: readonly PairedExpiry[]): boolean {
  const halves = expiries
    .map(({ synthetics }) => [synthetics.filter(({ mid }) => mid > 0), synthetics.filter(({ mid }) => mid <= 0)])
    .filter((sides) => sides.every(({ length }) => length >= FEWEST_PAIRS_A_SIDE));
  return mostly(halves, ([below, above]) => {
    const [low, high] = [robustParity(below), robustParity(above)];
    const noise = SIGNIFICANT_ERRORS * Math.hypot(low.discountError, high.discountError);
    return high.discount > 1 - LEAST_BEND && high.discount - low.discount > Math.max(noise, LEAST_BEND);
  });
}
