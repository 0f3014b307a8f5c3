import { grossOf, type Risk } from "../books/risk-report";
import { type Exposure, vegaSizeOf } from "./solve-hedge";

/** Of the book's own vega. */
const NOTABLE_SHARE = 0.25;

const spell = ({ name, value }: Risk): string => `${value > 0 ? "+" : ""}${+value.toPrecision(3)} at ${name}`;

/** A bucket can read 0 while the hedged book is long vega at one of its expiries and short at another. */
export function hiddenVegaWarnings(book: Exposure, left: readonly Risk[]): string[] {
  const gross = grossOf(left, "expiry");
  const expiries = left.filter(({ kind }) => kind === "expiry").sort((a, b) => a.value - b.value);
  const noise = expiries.reduce((sum, { standardError }) => sum + standardError, 0);
  if (gross - grossOf(left, "bucket") <= NOTABLE_SHARE * vegaSizeOf(book, "book") + noise) return [];
  return [
    `Offsetting vega hides inside the buckets: a gross ${+gross.toPrecision(3)} is left over the expiries, with ` +
      `${spell(expiries[0])} and ${spell(expiries[expiries.length - 1])}. To cancel it, hedge with options of ` +
      "the expiries that hold the book's vega, and give against=expiries.",
  ];
}
