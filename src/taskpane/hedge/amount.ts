import { decimals, rounded } from "../format";

/** A figure that a hedge has cancelled is 0 but for rounding, which lies below this. */
const ROUNDING = 1e-7;

/** A value, a risk or a quantity: to four digits, and to the unit where it has more. */
export function amount(value: number | undefined): string {
  const size = Math.abs(value ?? NaN);
  return size >= 1000 ? decimals(value, 0) : rounded(size < ROUNDING ? 0 : value);
}
