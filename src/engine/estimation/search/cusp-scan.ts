import type { Steps } from "../../core/steps";
import type { FitSpace, Point } from "./fit-space";
import { type LossFunction, lowest, moved, stridesAt, type Visit } from "./objective";

/** In standard errors of the peak's position. */
const REACH = 4;
const STOPS = 40;
const NUDGE = 1e-3;

/**
 * A cusp gives the likelihood a ripple at every return that it passes. This moves the cusp along the valley's floor,
 * with the other parameters following, and gives the best stop.
 */
export function* scanCusp(space: FitSpace, objective: LossFunction, start: Visit): Steps<Visit> {
  const driftAt = (point: Point): number => space.candidateAt(point)?.drift ?? NaN;
  const strides = stridesAt(objective, start);
  const pulls = strides.map((stride) => driftAt(moved(start.point, [stride], [NUDGE])) - driftAt(start.point) || 0);
  const length = Math.hypot(...pulls);
  let best = start;
  for (let stop = 0; stop <= STOPS && length > 0; stop++) {
    const distance = REACH * ((2 * stop) / STOPS - 1);
    const amounts = pulls.map((pull) => (distance * pull) / length);
    best = lowest([best, objective.visit(moved(start.point, strides, amounts))]);
    yield { fraction: stop / STOPS, label: "Fitting" };
  }
  return best;
}
