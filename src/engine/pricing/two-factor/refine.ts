import { NoAnswerError } from "../../core/errors";
import { stage, type Steps } from "../../core/steps";
import { clamp } from "../../numerics/clamp";
import { addValuations } from "../add-valuations";
import type { Valuation } from "../method";

/** Each level has this many times the nodes of the last in each direction, and this many times the steps. */
const RATIO = 1.5;
/** Two levels may agree by chance, so the error is not taken to fall faster than this from one to the next. */
const FASTEST_FALL = RATIO ** 4;
/** That of a method of nearly first order. */
const SLOWEST_FALL = 1.6;
/** As shares of the limit: an error up to the first is accepted, and one beyond the second is refined. */
const [ACCEPTED, REFINED] = [0.5, 0.7];
/** Nodes times steps, for one level. */
const MOST_WORK = 2e8;
/** So many dates force steps and cells that are finer than the error needs, so the meshes start a level coarser. */
const MANY_DATES = 400;

export const finenessOf = (level: number): number => RATIO ** level;

/** A finer mesh also reaches further, so that the change from one to the next shows what its far ends cut off. */
export const extentOf = (level: number): number => 0.8 + level / 10;

/** What further levels would still add, if each change fell as the last did. It is at least that last change. */
function errorAfter(change: number, lastChange: number): number {
  const fall = change === 0 ? 2 : clamp(lastChange / change, SLOWEST_FALL, 2);
  return Math.max(change / (fall - 1), lastChange / FASTEST_FALL);
}

export interface Levels {
  readonly dates?: readonly number[];
  /** Nodes times steps. */
  work(level: number): number;
  value(level: number): Steps<Valuation>;
}

/** Values on finer and finer meshes, until the change from one to the next is well within the limit. */
export function* refine(levels: Levels, limit: number, remedy: string): Steps<Valuation> {
  const first = (levels.dates?.length ?? 0) > MANY_DATES ? -1 : 0;
  if (!(levels.work(first + 2) <= MOST_WORK))
    throw new NoAnswerError(`This option needs more steps than the grid can take. ${remedy}.`);
  const solve = (level: number): Steps<Valuation> =>
    stage(levels.value(level), 1 - 0.7 ** (level - first), 1 - 0.7 ** (level - first + 1));
  const coarsest = yield* solve(first);
  let last = yield* solve(first + 1);
  let lastChange = Math.abs(last.value - coarsest.value);
  // Between the two thresholds a level has part of the weight, so that a bump never makes the value jump.
  let blend: Valuation = { value: 0, error: 0, delta: 0, gamma: 0, theta: 0 };
  let weightLeft = 1;
  for (let level = first + 2; weightLeft > 0; level++) {
    const next = yield* solve(level);
    const change = Math.abs(next.value - last.value);
    const error = errorAfter(change, lastChange);
    let share = error < REFINED * limit ? Math.min((REFINED - error / limit) / (REFINED - ACCEPTED), 1) : 0;
    if (share < 1 && !(Number.isFinite(error) && levels.work(level + 1) <= MOST_WORK)) {
      if (!(error <= limit)) throw unsettled(error, limit, remedy);
      share = 1;
    }
    if (share > 0) blend = addValuations(blend, { ...next, error }, weightLeft * share);
    weightLeft *= 1 - share;
    [last, lastChange] = [next, change];
  }
  return blend;
}

function unsettled(error: number, limit: number, remedy: string): NoAnswerError {
  const change = Number.isFinite(error) ? `still moves by ${error.toPrecision(2)}` : "does not settle";
  return new NoAnswerError(
    `On the finest grid the price ${change}, and ${+limit.toPrecision(2)} is allowed. ${remedy}.`,
  );
}
