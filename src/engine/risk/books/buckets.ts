/** A band of expiries whose vegas are summed. */
export interface Bucket {
  /** Such as "6m". */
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
