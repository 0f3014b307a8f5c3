import { spellDate } from "../../core/calendar";
import type { Position } from "../../instruments/position";
import type { Slice } from "../../quotes/chain";

/** A band of expiries whose vegas are summed. */
export interface Bucket {
  /** Such as "6m" or "near 2026-06-19". */
  readonly name: string;
  readonly years: number;
}

export const DEFAULT_BUCKETS: readonly Bucket[] = [
  { name: "6m", years: 0.5 },
  ...[1, 2, 5].map((years) => ({ name: `${years}y`, years })),
];

/** The share of an expiry's vega that one bucket takes: a tent, flat beyond the first and last bucket. Shares sum to 1. */
export function bucketShare(buckets: readonly Bucket[], index: number, years: number): number {
  const centre = buckets[index].years;
  const neighbour = buckets[years < centre ? index - 1 : index + 1];
  return neighbour ? Math.max(1 - (years - centre) / (neighbour.years - centre), 0) : 1;
}

export const MOST_BUCKETS = 50;

const HALF_A_DAY = 0.5 / 365;

/** The quoted expiry on which an option expires, or else those on either side of it. */
function slicesAround(slices: readonly Slice[], years: number): Slice[] {
  const own = slices.find((slice) => Math.abs(slice.years - years) < HALF_A_DAY);
  if (own) return [own];
  const next = slices.filter((slice) => slice.years < years).length;
  return slices.slice(Math.max(next - 1, 0), next + 1);
}

/** A bucket at each quoted expiry where a book's options lie. Past the limit, those nearest a neighbour go. */
export function bucketsOfBook(book: readonly Position[], slices: readonly Slice[]): readonly Bucket[] {
  const options = book.filter(({ contract, quantity, years }) => contract.kind !== "forward" && quantity && years > 0);
  const used = new Set(options.flatMap(({ years }) => slicesAround(slices, years)));
  const kept = slices.filter((slice) => used.has(slice));
  while (kept.length > MOST_BUCKETS) {
    const gaps = kept.slice(1).map(({ years }, i) => years / kept[i].years);
    kept.splice(gaps.indexOf(Math.min(...gaps)), 1);
  }
  return kept.length > 0
    ? kept.map(({ expiry, years }) => ({ name: `near ${spellDate(expiry)}`, years }))
    : DEFAULT_BUCKETS;
}
