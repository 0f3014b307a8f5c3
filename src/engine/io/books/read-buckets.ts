import { check } from "../../core/errors";
import { type Bucket, MOST_BUCKETS } from "../../risk/books/buckets";
import type { OptionReader } from "../cells/options";
import { readTypedNumber } from "../cells/typed-number";

const PER_YEAR: Readonly<Record<string, number>> = { d: 365, w: 365 / 7, m: 12, y: 1 };

/** Reads a time such as "6m", "2y", "3w" or "10d". Undefined for anything else. */
export function readTenor(text: string): Bucket | undefined {
  const [, digits = "", unit] = /^([\d.]{1,20}) ?([dwmy])$/.exec(text.trim().toLowerCase()) ?? [];
  const count = readTypedNumber(digits);
  return count === undefined ? undefined : { name: `${count}${unit}`, years: count / PER_YEAR[unit] };
}

/** Reads "3m, 1y, 5y", the same in years alone, or "book" for the book's own expiries. */
export const readBuckets: OptionReader<Bucket[] | "book"> = (value, key) => {
  if (String(value).trim().toLowerCase() === "book") return "book";
  const parts = String(value).match(/[^\s,;[\]{}]+(?: [dwmy]\b)?/gi) ?? [];
  const unit = /[a-z]/i.test(String(value)) ? "" : "y";
  const buckets = parts.flatMap((part) => readTenor(part + unit) ?? []).sort((a, b) => a.years - b.years);
  const areTimes = buckets.every(({ years }, i) => years > (buckets[i - 1]?.years ?? 0) && years <= 100);
  const rule = "give different times up to 100 years, such as 3m, 1y, 5y, or the word book";
  check(areTimes && buckets.length > 0 && buckets.length === parts.length, key, value, rule);
  check(buckets.length <= MOST_BUCKETS, key, value, `the limit is ${MOST_BUCKETS} buckets`);
  return buckets;
};
