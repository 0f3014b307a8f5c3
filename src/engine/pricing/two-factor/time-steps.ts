import { type Curves, discountAt, dividendsAhead } from "../../curves/curves";
import type { Dynamics } from "../../models/dynamics";

/** Times closer than this, a thirtieth of a second, are one. */
export const SAME_TIME = 1e-9;

/** In order, with those that are one merged. */
function distinctTimes(times: readonly number[]): number[] {
  return [...times].sort((a, b) => a - b).filter((time, i, all) => i === 0 || time - all[i - 1] > SAME_TIME);
}

export interface Span {
  readonly from: number;
  readonly to: number;
}

/** The spans from `start` to each of the times in turn, last first. */
export function spansBack(start: number, times: readonly number[]): Span[] {
  return distinctTimes(times)
    .map((to, k, ends) => ({ from: ends[k - 1] ?? start, to }))
    .reverse();
}

export function includesTime(times: readonly number[], time: number): boolean {
  return times.some((other) => Math.abs(other - time) <= SAME_TIME);
}

/** Today's value of the dividends that are still ahead just after a time. */
export function dividendsToday(curves: Curves, time: number, years: number): number {
  const after = time > 0 ? time + SAME_TIME : 0;
  return dividendsAhead(curves, after, years) * discountAt(curves, after);
}

/** The jump integral is explicit, so a step must be shorter than the mean wait for a jump. */
export function stepsForJumps({ jumps }: Dynamics, years: number): number {
  return 1.5 * (jumps?.lambda ?? 0) * years;
}

/** The share of a period that has been rolled back after a share of its steps. */
export type Grading = (share: number) => number;

/** Steps start short, where a kink or a step is fresh. */
export const shortAtFirst: Grading = (share) => share * (0.4 + 0.6 * share);

/**
 * The times of about `count` steps from `to` back to `from`, both included. A fraction of a step goes first, so that
 * the times move smoothly with `count`.
 */
export function stepTimes({ from, to }: Span, count: number, grading: Grading, { rates, yields }: Curves): number[] {
  const times: number[] = [];
  for (let step = 1; step < count; step++) times.push(to - (to - from) * grading(1 - step / count));
  // A step has one rate, so none spans a knot of a curve.
  for (const curve of [rates, yields]) if (curve.length > 1) times.push(...curve.map(({ years }) => years));
  const inner = distinctTimes(times.filter((time) => time > from + SAME_TIME && time < to - SAME_TIME));
  // Theta is read from the last two steps.
  if (from === 0) inner.unshift((inner[0] ?? to) / 2);
  return [to, ...inner.reverse(), from];
}
