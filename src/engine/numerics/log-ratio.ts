import { log, log1p } from "./elementary";

/** ln(a / b). Rounding the quotient first would cost the digits that short expiries need. */
export function logRatio(a: number, b: number): number {
  return a > b / 2 && a < 2 * b ? log1p((a - b) / b) : log(a / b);
}
