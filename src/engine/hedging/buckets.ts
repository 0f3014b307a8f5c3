import { check } from "../errors";
import type { OptionReader } from "../tables/options";
import { readTypedNumber } from "../tables/typed-number";

/** A macro bucket of the vega ladder. */
export interface Bucket {
  /** Such as "6m". */
  readonly name: string;
  readonly years: number;
}

const PER_YEAR: Readonly<Record<string, number>> = { d: 365, w: 365 / 7, m: 12, y: 1 };
const MOST_BUCKETS = 50;

/** Reads a time such as "6m", "2y", "3w" or "10d". Undefined for anything else. */
export function readTenor(text: string): Bucket | undefined {
  const [, digits = "", unit] = /^([\d.]{1,20}) ?([dwmy])$/.exec(text.trim().toLowerCase()) ?? [];
  const count = readTypedNumber(digits);
  return count === undefined ? undefined : { name: `${count}${unit}`, years: count / PER_YEAR[unit] };
}

/** Reads "3m, 1y, 5y", or the same in years alone. */
export const readBuckets: OptionReader<Bucket[]> = (value, key) => {
  const parts = String(value).match(/[^\s,;[\]{}]+(?: [dwmy]\b)?/gi) ?? [];
  const unit = /[a-z]/i.test(String(value)) ? "" : "y";
  const buckets = parts.flatMap((part) => readTenor(part + unit) ?? []).sort((a, b) => a.years - b.years);
  const areTimes = buckets.every(({ years }, i) => years > (buckets[i - 1]?.years ?? 0) && years <= 100);
  const rule = "give different times up to 100 years, such as 3m, 1y, 5y";
  check(areTimes && buckets.length > 0 && buckets.length === parts.length, key, value, rule);
  check(buckets.length <= MOST_BUCKETS, key, value, `the limit is ${MOST_BUCKETS} buckets`);
  return buckets;
};

export const DEFAULT_BUCKETS = readBuckets("6m, 1y, 2y, 5y", "buckets");

/** The share of an expiry's vega that one bucket takes: a tent, flat beyond the first and last bucket. Shares sum to 1. */
export function bucketShare(buckets: readonly Bucket[], index: number, years: number): number {
  const centre = buckets[index].years;
  const neighbour = buckets[years < centre ? index - 1 : index + 1];
  return neighbour ? Math.max(1 - (years - centre) / (neighbour.years - centre), 0) : 1;
}
