import { type Curves, discountAt, dividendsAhead, dividendsUpTo } from "../../curves/curves";
import { datesOf } from "../../instruments/dates";
import type { EarlyExercise, Instrument } from "../../instruments/instrument";
import { curveKnots, type Process, SAME_DATE } from "./process";

/** A date on which the holder may exercise, and the strike less the dividends that the price then still holds. */
export interface ExerciseDate {
  readonly years: number;
  readonly strike: number;
}

/** The steps over an American's whole life at a density of 1, before those that are added near today. */
const BASE_STEPS = 4;
/** Of the strike: the interest that may be lost by waiting for the first date, at a density of 1. */
const FIRST_INTEREST = 5e-5;

/** The forward rate and yield of each part of the curves, as the process sees them. */
function forwardRates({ curves }: Process, years: number): { rate: number; dividend: number }[] {
  const times = [0, ...curveKnots(curves, years), years];
  const swapped: Curves = { ...curves, rates: curves.yields };
  const forward = (of: Curves, i: number): number =>
    Math.log(discountAt(of, times[i]) / discountAt(of, times[i + 1])) / (times[i + 1] - times[i]);
  return times.slice(1).map((_, i) => ({ rate: forward(curves, i), dividend: forward(swapped, i) }));
}

/** About the most that exercising earns in a year, as a share of the strike. At 0 it only pays just before a dividend. */
export function exerciseIncome(process: Process, years: number): number {
  return Math.max(...forwardRates(process, years).map(({ rate, dividend }) => Math.max(rate, rate - dividend, 0)));
}

/**
 * The dates of a Bermudan that tends to the American as `density` grows. They take in every dividend, and crowd
 * towards today, so that the limit is approached smoothly even for a spot beside the exercise boundary.
 */
function americanTimes(process: Process, years: number, density: number): number[] {
  const ends = [years, ...dividendsUpTo(process.curves, years - SAME_DATE).map((dividend) => dividend.years)];
  const income = exerciseIncome(process, years);
  if (income > 0) {
    let end = years;
    do ends.push((end /= 4));
    while (end > years / 16 || end * income > FIRST_INTEREST);
  }
  const times: number[] = [];
  let from = 0;
  for (const to of ends.sort((a, b) => a - b)) {
    if (from > 0 && to - from < Math.min(SAME_DATE, from / 2)) continue;
    const share = Math.sqrt(to / years) - Math.sqrt(from / years);
    const steps = income > 0 ? density * Math.max(1, Math.round(BASE_STEPS * share)) : 1;
    for (let left = steps - 1; left >= 0; left--) times.push(to - ((to - from) * left) / steps);
    from = to;
  }
  return times;
}

/** `curves` are in cash. A Bermudan has its own dates, whatever the density. */
export function exerciseDates(
  option: Instrument<EarlyExercise>,
  curves: Curves,
  process: Process,
  density: number,
): ExerciseDate[] {
  const times = option.kind === "american" ? americanTimes(process, option.years, density) : datesOf(option);
  // On a dividend's date an American call is exercised just before the price drops, and all others after.
  const shift = option.kind === "american" && option.type === "call" ? -SAME_DATE : SAME_DATE;
  return times.map((years) => ({
    years,
    strike: option.strike - dividendsAhead(curves, Math.max(years + shift, 0), option.years),
  }));
}
