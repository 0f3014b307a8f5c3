import { check } from "./errors";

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

export function checkCount(name: string, count: number, least: number, most: number): void {
  const rule = `must be a whole number from ${least} to the limit of ${most}`;
  check(Number.isInteger(count) && count >= least && count <= most, name, count, rule);
}
