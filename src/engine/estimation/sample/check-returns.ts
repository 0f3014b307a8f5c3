import { check, InputError, quote } from "../../core/errors";
import { median } from "../../numerics/median";
import type { Sample } from "./sample";

const FEWEST_RETURNS = 20;
/** No market keeps up this annual volatility, but almost any does in percent. */
const PERCENT_VOLATILITY = 4;
/** A factor of 500 million. */
const LARGEST_RETURN = 20;
const FEWEST_DISTINCT = 5;
/** One a second, around the clock. */
const MOST_PERIODS = 366 * 86_400;

export function checkPeriodsPerYear(periods: number): void {
  const rule = "give the number of returns in a year: 252 for daily, 52 for weekly, 12 for monthly";
  check(periods >= 1 && periods <= MOST_PERIODS, "periodsPerYear", periods, rule);
}

/** Throws unless the values can be log returns, as fractions, and enough to fit. */
export function checkReturns(returns: readonly number[], { sorted, scale }: Sample, periodsPerYear: number): void {
  const count = `${returns.length} values`;
  check(returns.length >= FEWEST_RETURNS, "returns", count, `a fit needs at least ${FEWEST_RETURNS} returns`);
  const distinct = new Set(returns).size;
  check(distinct > 1, "returns", returns[0], "every value is the same; give returns that vary");
  refusePrices(returns);
  check(sorted[0] < 0, "returns", count, `none is negative; ${USE_RETURNS}`);
  check(
    distinct >= FEWEST_DISTINCT,
    "returns",
    `${distinct} different values`,
    "give more varied returns, with more digits",
  );

  const volatility = scale * Math.sqrt(periodsPerYear);
  if (volatility > PERCENT_VOLATILITY) {
    throw new InputError(
      `${quote("returns", returns[0])}, ${returns[1]}, …: these look like percentages or price changes, since with ` +
        `periodsPerYear=${periodsPerYear} their volatility is ${Math.round(100 * volatility)}% a year. ` +
        "Give fractions, such as 0.01 for 1%.",
    );
  }
  const stray = returns.find((value) => Math.abs(value) > LARGEST_RETURN);
  check(stray === undefined, "returns", stray, "this is too large for a log return; correct it or clear it");
}

/** Prices are never negative, and each lies near the one before. Losses and absolute returns do only the first. */
export function refusePrices(values: readonly number[]): void {
  if (values.some((value) => value < 0)) return;
  const level = median(values);
  const move = median(values.slice(1).map((value, i) => Math.abs(value - values[i])));
  if (move < 0.2 * level) {
    throw new InputError(`${quote("returns", values[0])}, ${values[1]}, …: these look like prices; ${USE_RETURNS}.`);
  }
}

export const USE_RETURNS = "give log returns, such as LEVY.RETURNS makes from prices";
