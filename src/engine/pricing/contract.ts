export type OptionType = "call" | "put";

/** The market terms of one European option. Rates are continuously compounded, and time is in years. */
export interface Terms {
  readonly spot: number;
  readonly strike: number;
  readonly years: number;
  readonly rate: number;
  readonly dividend: number;
}

/** ln(strike / forward), to full relative precision near the money. */
export function logMoneyness({ spot, strike, years, rate, dividend }: Terms): number {
  return logRatio(strike, spot) - (rate - dividend) * years;
}

/** ln(a / b). Rounding the quotient first would cost the digits that short expiries need. */
export function logRatio(a: number, b: number): number {
  return a > b / 2 && a < 2 * b ? Math.log1p((a - b) / b) : Math.log(a) - Math.log(b);
}

/** +1 for a call and −1 for a put. */
export function signOf(type: OptionType): 1 | -1 {
  return type === "call" ? 1 : -1;
}
