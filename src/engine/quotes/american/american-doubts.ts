import type { ForwardMarket } from "../settings";
import type { PricedExpiry } from "./american-forwards";
import { countUnderExercise } from "./parity-signs";

/** Futures nearer each other than this share are one contract. */
const SAME_FUTURE = 0.002;

const figure = (value: number): number => +value.toPrecision(6);

export function offersUnderExercise(priced: readonly PricedExpiry[]): number {
  const spots = new Map(priced.map(({ row, black }) => [row.expiry, black.curves.spot]));
  const quotes = priced.flatMap(({ expiry }) => expiry.quotes);
  return countUnderExercise(quotes, ({ expiry }) => spots.get(expiry) ?? NaN);
}

/** What a user should know of the premiums that were taken out. */
export function americanWarnings(priced: readonly PricedExpiry[], { spot, isFuture }: ForwardMarket): string[] {
  if (priced.length === 0) return [];
  const warnings = [];
  const taken = figure(priced[0].black.curves.spot);
  if (spot === undefined && !isFuture)
    warnings.push(
      `Early exercise depends on the spot, which was taken as ${taken} from the forwards; give the option spot.`,
    );

  const under = offersUnderExercise(priced);
  if (under > 0) {
    const remedy = isFuture ? "Give" : `Give the spot of the quotes' own time in place of spot=${taken}, or`;
    warnings.push(
      `${under} options are offered below their exercise value, as no American is. ${remedy} exercise=european if they are not American.`,
    );
  }
  if (isFuture && priced.some(({ row }) => Math.abs(row.forward / priced[0].row.forward - 1) > SAME_FUTURE))
    warnings.push(
      "The expiries are on different futures, so price an American with its own future as the spot, and dividend equal to rate.",
    );
  return warnings;
}
