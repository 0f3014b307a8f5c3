import type { ListedQuote } from "./listing";

export function strikeRange(quotes: readonly ListedQuote[]): [lowest: number, highest: number] {
  return [
    quotes.reduce((lowest, { strike }) => Math.min(lowest, strike ?? lowest), Infinity),
    quotes.reduce((highest, { strike }) => Math.max(highest, strike ?? highest), 0),
  ];
}
