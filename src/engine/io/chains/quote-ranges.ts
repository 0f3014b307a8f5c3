import type { ListedQuote } from "../../quotes/listing";

export function strikeRange(quotes: readonly ListedQuote[]): [lowest: number, highest: number] {
  return [
    quotes.reduce((lowest, { strike }) => Math.min(lowest, strike ?? lowest), Infinity),
    quotes.reduce((highest, { strike }) => Math.max(highest, strike ?? highest), 0),
  ];
}

/** Infinity where no quote has one. */
export function firstExpiryOf(quotes: readonly ListedQuote[]): number {
  return quotes.reduce((first, { expiry }) => Math.min(first, expiry ?? first), Infinity);
}
