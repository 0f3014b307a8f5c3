// Quasi-Newton steps bring a start close to the minimum in few evaluations. Nelder–Mead finishes, since it needs no
// slopes and so is not stopped by a cusp.
import { stage, type Steps } from "../../core/steps";
import { nelderMead } from "../../numerics/nelder-mead";
import type { Point } from "./fit-space";
import {
  axesOf,
  type Axis,
  dot,
  expectedCurvature,
  type LossFunction,
  lowest,
  moved,
  slopesAt,
  stridesAt,
  type Visit,
} from "./objective";

export interface Found extends Visit {
  readonly converged: boolean;
}

const LABEL = "Fitting";
const MOST_STEPS = 60;
const [SHORTEST_STEP, LONGEST_STEP] = [1e-4, 1.5];
/** A search that comes this near to where an earlier one ended would end there too. */
const SAME_VALLEY = 0.3;
const LEAST_GAIN = 3e-4;
/** Keeps a coordinate that has stopped mattering from running to its bound. */
const LEAST_CURVATURE = 1e-2;
const EVALUATIONS_PER_COORDINATE = 100;
/** In standard errors. */
const RESOLUTION = 0.01;
const NEXT_TO_NOTHING = 0.05;

/** The BFGS update after `step` changed the gradient by `change`, with Powell's damping to keep it positive. */
function updated(curvature: number[][], step: readonly number[], change: readonly number[]): number[][] {
  const expected = curvature.map((row) => dot(row, step));
  const [promised, seen] = [dot(step, expected), dot(step, change)];
  const share = seen >= 0.2 * promised ? 1 : (0.8 * promised) / (promised - seen);
  const damped = change.map((value, i) => share * value + (1 - share) * expected[i]);
  const bend = dot(step, damped);
  if (!(bend > 0)) return curvature;
  return curvature.map((row, i) =>
    row.map((value, j) => value + (damped[i] * damped[j]) / bend - (expected[i] * expected[j]) / promised),
  );
}

/** Newton's step, damped until it is no longer than the radius. */
function stepWithin(radius: number, axes: readonly Axis[], gradient: Point): Point {
  const origin = gradient.map(() => 0);
  const directions = axes.map(({ direction }) => direction);
  for (let damping = LEAST_CURVATURE; ; damping *= 1.5) {
    const amounts = axes.map(({ direction, curvature }) => -dot(direction, gradient) / (Math.abs(curvature) + damping));
    if (!(Math.hypot(...amounts) > radius)) return moved(origin, directions, amounts);
  }
}

/** Trust-region steps. The curvature starts as the expected one, which an outlier can inflate, and then learns. */
function* approach(objective: LossFunction, start: Visit, known: readonly Visit[]): Steps<Visit> {
  const { bounds, visit } = objective;
  let here = start;
  let slopes = slopesAt(objective, here);
  let curvature = expectedCurvature(slopes);
  let radius = LONGEST_STEP / 2;
  for (let steps = 0, smallGains = 0; steps < MOST_STEPS && smallGains < 2 && radius > SHORTEST_STEP; steps++) {
    yield { fraction: steps / MOST_STEPS, label: LABEL };
    const { point, loss } = here;
    const { gradient } = slopes;
    const isFree = (i: number): boolean => point[i] !== (gradient[i] > 0 ? bounds[i].lowest : bounds[i].highest);
    let next = visit(moved(point, [stepWithin(radius, axesOf(curvature, isFree), gradient)], [1]));
    const step = moved(next.point, [point], [-1]);
    const expectedChange = curvature.map((row) => dot(row, step));
    const promised = -dot(gradient, step) - dot(step, expectedChange) / 2;
    const gain = loss - next.loss;
    radius = gain > Math.abs(promised) / 4 ? Math.min(2 * radius, LONGEST_STEP) : Math.hypot(...step) / 3;
    if (!(gain > 0)) continue;
    if (gain > 1.5 * promised) next = lowest([next, visit(moved(point, [step], [3]))]);

    here = next;
    const joined = known.find((end) => Math.hypot(...moved(end.point, [next.point], [-1])) < SAME_VALLEY);
    if (joined) return lowest([joined, here]);
    slopes = slopesAt(objective, here);
    const change = slopes.gradient.map((value, i) => value - gradient[i]);
    curvature = updated(curvature, moved(here.point, [point], [-1]), change);
    smallGains = loss - here.loss < LEAST_GAIN ? smallGains + 1 : 0;
  }
  return here;
}

/** Nelder–Mead, in coordinates that are standard errors along the axes, where the valley is round. */
export function* settle(objective: LossFunction, start: Visit, step: number, tolerance: number): Steps<Found> {
  const strides = stridesAt(objective, start);
  const visitAt = (amounts: readonly number[]): Visit => objective.visit(moved(start.point, strides, amounts));
  const { point, value, converged } = yield* nelderMead(
    (amounts) => visitAt(amounts).loss,
    strides.map(() => 0),
    {
      step,
      tolerance,
      resolution: RESOLUTION / step,
      maxEvaluations: EVALUATIONS_PER_COORDINATE * strides.length,
      label: LABEL,
    },
  );
  // A simplex that found next to nothing was only wandering on a plain.
  return { ...visitAt(point), converged: converged || start.loss - value < NEXT_TO_NOTHING };
}

/** Approaches the minimum from each of the points that has a usable model. */
export function* approachFrom(objective: LossFunction, points: readonly Point[]): Steps<Visit[]> {
  yield { fraction: 0, label: LABEL };
  const starts = points.map(objective.visit).filter(({ loss }) => loss < Infinity);
  const ends: Visit[] = [];
  for (const [i, start] of starts.entries()) {
    ends.push(yield* stage(approach(objective, start, ends), i / starts.length, (i + 1) / starts.length));
  }
  return ends;
}
