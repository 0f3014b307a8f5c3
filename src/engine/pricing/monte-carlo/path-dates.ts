import { type Curves, discountAt, dividendsAhead, dividendsUpTo, growthAt } from "../../curves/curves";
import { datesOf } from "../../instruments/dates";

/** An exotic's dates, as `Dated` gives them. */
export interface Schedule {
  readonly years: number;
  readonly steps: number;
  readonly interval?: number;
}

/** Paths have equal steps. The dates are the step `first`, and every `stride` steps after it. */
export interface PathGrid {
  readonly steps: number;
  readonly first: number;
  readonly stride: number;
}

/** The curves at each date. */
export interface PathDates extends PathGrid {
  /** ln(forward / escrowed spot). */
  readonly growths: Float64Array;
  readonly discounts: Float64Array;
  /** Where cash dividends fall before the expiry: the value of those still ahead, today and at each date. */
  readonly dividends?: { readonly today: number; readonly ahead: Float64Array };
}

/** Of the time to expiry. It moves a price by less than any simulation can show. */
const DATE_TOLERANCE = 1e-3;

/** The coarsest grid that has the dates on it. Only a trade between two of its dates needs more steps than dates. */
export function gridOf({ years, steps, interval }: Schedule): PathGrid {
  if (interval === undefined || steps === 1 || years === 0) return { steps, first: 1, stride: 1 };
  const toFirst = years - (steps - 1) * interval;
  for (let stride = 1; ; stride++) {
    const first = Math.round((stride * toFirst) / interval);
    const all = first + stride * (steps - 1);
    if (Math.abs(first / all - toFirst / years) <= DATE_TOLERANCE) return { steps: all, first, stride };
  }
}

export function pathDatesOf(schedule: Schedule, curves: Curves): PathDates {
  const { years } = schedule;
  const grid = gridOf(schedule);
  const dates = Float64Array.from(datesOf(schedule));
  const dividends =
    dividendsUpTo(curves, years).length > 0
      ? { today: dividendsAhead(curves, 0, years), ahead: dates.map((date) => dividendsAhead(curves, date, years)) }
      : undefined;
  return {
    ...grid,
    growths: dates.map((_, i) => growthAt(curves, (years * (grid.first + i * grid.stride)) / grid.steps)),
    discounts: dates.map((date) => discountAt(curves, date)),
    dividends,
  };
}
