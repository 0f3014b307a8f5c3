import { rounded } from "../format";

/** A figure that a hedge has cancelled is 0 but for rounding, which lies below this. */
const ROUNDING = 1e-7;

const whole = new Intl.NumberFormat("en-US", { maximumFractionDigits: 0 });
const compact = new Intl.NumberFormat("en-US", { notation: "compact", maximumSignificantDigits: 3 });

/** A value, a risk or a quantity: to four digits, and to the unit where it has more. */
export function amount(value: number | undefined): string {
  if (value === undefined) return rounded(value);
  if (Math.abs(value) >= 1000) return whole.format(value).replace("-", "−");
  return rounded(Math.abs(value) < ROUNDING ? 0 : value);
}

/** For an axis, as in 150K. */
export function shortAmount(value: number): string {
  return compact.format(value).replace("-", "−");
}
