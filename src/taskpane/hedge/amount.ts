import { decimals, rounded } from "../format";

/** A figure that a hedge has cancelled is 0 but for rounding, which lies below this share of what it was. */
const ROUNDING = 1e-6;

/** A value, a risk or a quantity: to four digits, and to the unit where it has more. `before` is its size unhedged. */
export function amount(value: number | undefined, before = 0): string {
  const size = Math.abs(value ?? NaN);
  return size >= 1000 ? decimals(value, 0) : rounded(size < ROUNDING * Math.max(0.1, Math.abs(before)) ? 0 : value);
}
