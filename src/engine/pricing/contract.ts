import { check } from "../errors";
import { log, log1p } from "../numerics/elementary";

export type OptionType = "call" | "put";

/** A digital pays 1 where its call or put ends in the money. */
export interface Payoff {
  readonly type: OptionType;
  readonly isDigital: boolean;
}

/** The market terms of one European option. Rates are continuously compounded, and time is in years. */
export interface Terms {
  readonly spot: number;
  readonly strike: number;
  readonly years: number;
  readonly rate: number;
  readonly dividend: number;
}

export const MOST_YEARS = 100;

export function checkYears(years: number): void {
  check(years >= 0, "years", years, "must not be negative; has the option expired?");
  check(
    years <= MOST_YEARS,
    "years",
    years,
    "is beyond 100. Give a time in years, such as (expiry − today) / 365, not a date",
  );
}

export function checkRate(name: string, rate: number): void {
  check(Math.abs(rate) <= 1, name, rate, "is beyond ±100%. Give a decimal, such as 0.05 for 5%");
}

export function checkPositive(name: string, value: number): void {
  check(value > 0 && value < Infinity, name, value, "must be above 0");
}

export function checkTerms({ spot, strike, years, rate, dividend }: Terms): void {
  checkPositive("spot", spot);
  checkPositive("strike", strike);
  checkYears(years);
  checkRate("rate", rate);
  checkRate("dividend", dividend);
}

/** ln(strike / forward), to full relative precision near the money. */
export function logMoneyness({ spot, strike, years, rate, dividend }: Terms): number {
  return logRatio(strike, spot) - (rate - dividend) * years;
}

/** ln(a / b). Rounding the quotient first would cost the digits that short expiries need. */
export function logRatio(a: number, b: number): number {
  return a > b / 2 && a < 2 * b ? log1p((a - b) / b) : log(a / b);
}

/** +1 for a call and −1 for a put. */
export function signOf(type: OptionType): 1 | -1 {
  return type === "call" ? 1 : -1;
}
