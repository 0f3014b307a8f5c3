import { readBuckets } from "../../io/books/read-buckets";

/** A macro bucket of the vega ladder. */
export interface Bucket {
  /** Such as "6m". */
  readonly name: string;
  readonly years: number;
}

export const DEFAULT_BUCKETS = readBuckets("6m, 1y, 2y, 5y", "buckets");

/** The share of an expiry's vega that one bucket takes: a tent, flat beyond the first and last bucket. Shares sum to 1. */
export function bucketShare(buckets: readonly Bucket[], index: number, years: number): number {
  const centre = buckets[index].years;
  const neighbour = buckets[years < centre ? index - 1 : index + 1];
  return neighbour ? Math.max(1 - (years - centre) / (neighbour.years - centre), 0) : 1;
}
