// A covariance is kept as independent errors: displacements of the point whose outer products add up to it.
import type { Steps } from "../../core/steps";
import { parameterRows } from "../../models/format-model";
import type { EcfDistance } from "../criteria/ecf";
import type { Sample } from "../sample/sample";
import type { Bounds, FitSpace, Point } from "./fit-space";
import {
  axesOf,
  type Axis,
  dot,
  expectedCurvature,
  type LossFunction,
  moved,
  slopesAt,
  strideAlong,
  type Visit,
} from "./objective";

const LABEL = "Finding standard errors";
const RETURNS_A_STEP = 5000;
/** A flatter direction than this is lost in the rounding of the slopes. */
const LEAST_CURVATURE = 1e-8;
const NEAR_BOUND = 1e-3;

export function isOnBound({ lowest, highest }: Bounds, value: number): boolean {
  return value - lowest < NEAR_BOUND || highest - value < NEAR_BOUND;
}

const isInside =
  ({ bounds }: LossFunction, { point }: Visit) =>
  (i: number) =>
    !isOnBound(bounds[i], point[i]);

function errorAlong({ direction, curvature }: Axis): Point {
  return direction.map((share) => share / Math.sqrt(Math.max(curvature, LEAST_CURVATURE)));
}

/**
 * The inverse of the observed information, by differences `step` standard errors long. Where the loss is no bowl at
 * that scale, it is the inverse of the summed products of the returns' scores.
 */
export function* likelihoodErrors(objective: LossFunction, at: Point, step: number): Steps<Point[]> {
  const best = objective.visit(at);
  const axes = axesOf(expectedCurvature(slopesAt(objective, best)), isInside(objective, best));
  const strides = axes.map(strideAlong);
  const riseAlong = (directions: Point[]): number =>
    [step, -step].reduce((rise, amount) => {
      const point = moved(best.point, directions, [amount, amount]);
      const there = objective.visit(point);
      return there.point.every((value, i) => value === point[i]) ? rise + (there.loss - best.loss) / step ** 2 : NaN;
    }, 0);

  const information = strides.map(() => strides.map(() => 0));
  for (let i = 0; i < strides.length; i++) {
    information[i][i] = riseAlong([strides[i]]);
    for (let j = 0; j < i; j++) {
      information[i][j] = (riseAlong([strides[i], strides[j]]) - information[i][i] - information[j][j]) / 2;
      information[j][i] = information[i][j];
      yield { fraction: i / strides.length, label: LABEL };
    }
  }
  const observed = information.flat().every(Number.isFinite) ? axesOf(information) : undefined;
  if (!observed?.every(({ curvature }) => curvature > 0)) return axes.map(errorAlong);
  const origin = best.point.map(() => 0);
  return observed.map((axis) => moved(origin, strides, errorAlong(axis)));
}

/** The sandwich covariance of a least-squares fit to the empirical characteristic function. */
export function* ecfErrors(objective: LossFunction, at: Point, ecf: EcfDistance, { sorted }: Sample): Steps<Point[]> {
  const best = objective.visit(at);
  const slopes = slopesAt(objective, best);
  const errors = axesOf(expectedCurvature(slopes), isInside(objective, best)).map(errorAlong);
  const waves = new Float64Array(best.terms.length);
  const pulls = errors.map(() => new Float64Array(sorted.length));
  for (let i = 0; i < sorted.length; i++) {
    ecf.wavesOf(sorted[i], waves);
    const pull = slopes.ofTerms.map((slope) => dot(slope, waves) / sorted.length);
    errors.forEach((error, j) => (pulls[j][i] = dot(error, pull)));
    if (i % RETURNS_A_STEP === 0) yield { fraction: i / sorted.length, label: LABEL };
  }
  const centred = pulls.map((pull) => {
    const mean = pull.reduce((sum, value) => sum + value) / pull.length;
    return pull.map((value) => value - mean);
  });
  const origin = best.point.map(() => 0);
  return axesOf(centred.map((one) => centred.map((other) => dot(one, other)))).map(({ direction, curvature }) =>
    moved(origin, errors, direction).map((value) => value * Math.sqrt(Math.max(curvature, 0))),
  );
}

/** By the delta method. A parameter that is held, or lies on a bound, has none. */
export function standardErrors(space: FitSpace, point: Point, errors: readonly Point[]): Record<string, number> {
  const rows = parameterRows(space.modelAt(point));
  const shifts = errors.map((error) => {
    const size = 1e-6 / Math.hypot(...error);
    const step = [size, -size].find((amount) => space.candidateAt(moved(point, [error], [amount])));
    if (step === undefined) return rows.map(() => 0);
    const nudged = parameterRows(space.modelAt(moved(point, [error], [step])));
    return rows.map(([, value], i) => (Number(nudged[i][1]) - Number(value)) / step);
  });
  const all = rows.map(([name], i) => [name, Math.hypot(...shifts.map((shift) => shift[i]))] as const);
  return Object.fromEntries(all.filter(([, error]) => error > 0 && error < Infinity));
}
