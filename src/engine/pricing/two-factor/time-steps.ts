import { type Curves, discountAt, dividendsAhead } from "../../curves/curves";
import type { Dynamics } from "../../models/dynamics";

/** Times closer than this, a thirtieth of a second, are one. */
export const SAME_TIME = 1e-9;

/** In order, with those that are one merged. */
export function distinctTimes(times: readonly number[]): number[] {
  return [...times].sort((a, b) => a - b).filter((time, i, all) => i === 0 || time - all[i - 1] > SAME_TIME);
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

/**
 * The times of about `count` steps from `to` back to `from`, both included. They start short, where a kink or a step
 * is fresh, and are short again just before today, where the values are read. A fraction of a step goes first, so that the times move smoothly with `count`.
 */
export function stepTimes(from: number, to: number, count: number, { rates, yields }: Curves): number[] {
  const times: number[] = [];
  for (let step = 1; step < count; step++) {
    const share = 1 - step / count;
    times.push(to - (to - from) * share * (0.4 + 0.6 * share + (from === 0 ? 1.3 * share * (1 - share) : 0)));
  }
  // A step has one rate, so none spans a knot of a curve.
  for (const curve of [rates, yields]) if (curve.length > 1) times.push(...curve.map(({ years }) => years));
  const inner = distinctTimes(times.filter((time) => time > from + SAME_TIME && time < to - SAME_TIME));
  // Theta is read from the last two steps.
  if (from === 0) inner.unshift((inner[0] ?? to) / 2);
  return [to, ...inner.reverse(), from];
}
