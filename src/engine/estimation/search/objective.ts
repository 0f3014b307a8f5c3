import { EigenvalueDecomposition } from "ml-matrix";
import type { Criterion, Score } from "../criteria/criterion";
import { type Bounds, type FitSpace, type Point, withinBounds } from "./fit-space";

/** A criterion as a function of the coordinates. */
export interface LossFunction {
  readonly bounds: readonly Bounds[];
  /** The loss is Infinity where there is no usable model. */
  visit(point: Point): Visit;
}

export interface Visit extends Score {
  readonly point: Point;
}

/** A principal direction of the loss's curvature, of length 1. */
export interface Axis {
  readonly direction: Point;
  readonly curvature: number;
}

export interface Slopes {
  readonly gradient: Point;
  /** For each coordinate, the slope of every term. */
  readonly ofTerms: readonly Float64Array[];
}

const NUDGE = 1e-4;

export function objectiveOf({ bounds, candidateAt }: FitSpace, criterion: Criterion): LossFunction {
  return {
    bounds,
    visit(anywhere) {
      const point = withinBounds(bounds, anywhere);
      const candidate = candidateAt(point);
      const score = candidate && criterion(candidate);
      return score && Number.isFinite(score.loss)
        ? { ...score, point }
        : { loss: Infinity, terms: new Float64Array(), point };
    },
  };
}

export function dot(first: ArrayLike<number>, second: ArrayLike<number>): number {
  let sum = 0;
  for (let i = 0; i < first.length; i++) sum += first[i] * second[i];
  return sum;
}

/** The point plus each direction times its amount. */
export function moved(point: Point, directions: readonly Point[], amounts: readonly number[]): Point {
  return point.map((value, i) => directions.reduce((sum, direction, j) => sum + amounts[j] * direction[i], value));
}

/** By differences, on whichever side there is a model. */
export function slopesAt({ visit }: LossFunction, here: Visit): Slopes {
  const slopes = here.point.map((_, i) => {
    for (const nudge of [NUDGE, -NUDGE]) {
      const there = visit(here.point.map((value, j) => (j === i ? value + nudge : value)));
      const step = there.point[i] - here.point[i];
      if (there.loss === Infinity || Math.abs(step) < NUDGE / 2) continue;
      for (let k = 0; k < there.terms.length; k++) there.terms[k] = (there.terms[k] - here.terms[k]) / step;
      return { loss: (there.loss - here.loss) / step, terms: there.terms };
    }
    return { loss: 0, terms: new Float64Array(here.terms.length) };
  });
  return { gradient: slopes.map(({ loss }) => loss), ofTerms: slopes.map(({ terms }) => terms) };
}

/** The axes of a symmetric matrix, among the coordinates that `isFree` lets move. */
export function axesOf(matrix: number[][], isFree: (coordinate: number) => boolean = () => true): Axis[] {
  const free = [...matrix.keys()].filter(isFree);
  if (free.length === 0) return [];
  const block = free.map((i) => free.map((j) => matrix[i][j]));
  const { realEigenvalues, eigenvectorMatrix } = new EigenvalueDecomposition(block, { assumeSymmetric: true });
  return realEigenvalues.map((curvature, axis) => ({
    curvature,
    direction: matrix.map((_, i) => (isFree(i) ? eigenvectorMatrix.get(free.indexOf(i), axis) : 0)),
  }));
}

/** The summed products of the terms' slopes (Berndt, Hall, Hall and Hausman 1974). */
export function expectedCurvature({ ofTerms }: Slopes): number[][] {
  return ofTerms.map((one) => ofTerms.map((other) => dot(one, other)));
}

/** One standard error along the axis, or about one unit where the loss is flat. */
export function strideAlong({ direction, curvature }: Axis): Point {
  return direction.map((share) => share / Math.sqrt(Math.abs(curvature) + 1));
}

export function stridesAt(objective: LossFunction, here: Visit): Point[] {
  return axesOf(expectedCurvature(slopesAt(objective, here))).map(strideAlong);
}

export function lowest(visits: readonly Visit[]): Visit {
  return visits.reduce((best, visit) => (visit.loss < best.loss ? visit : best));
}
