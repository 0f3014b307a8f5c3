import { EigenvalueDecomposition } from "ml-matrix";
import type { Criterion, Score } from "./criterion";
import { type Bounds, type FitSpace, type Point, withinBounds } from "./fit-space";

/** A criterion as a function of the coordinates. */
export interface Landscape {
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

export function landscapeOf({ bounds, candidateAt }: FitSpace, criterion: Criterion): Landscape {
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
export function slopesAt({ visit }: Landscape, here: Visit): Slopes {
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

/** The axes of a symmetric matrix. */
export function axesOf(matrix: number[][]): Axis[] {
  if (matrix.length === 0) return [];
  const { realEigenvalues, eigenvectorMatrix } = new EigenvalueDecomposition(matrix, { assumeSymmetric: true });
  return realEigenvalues.map((curvature, i) => ({ curvature, direction: eigenvectorMatrix.getColumn(i) }));
}

/** The axes of the expected curvature, among the coordinates that `isFree` lets move. */
export function expectedAxes({ ofTerms }: Slopes, isFree: (coordinate: number) => boolean = () => true): Axis[] {
  const free = ofTerms.map((_, i) => i).filter(isFree);
  return axesOf(free.map((i) => free.map((j) => dot(ofTerms[i], ofTerms[j])))).map(({ curvature, direction }) => ({
    curvature: Math.max(curvature, 0),
    direction: ofTerms.map((_, i) => direction[free.indexOf(i)] ?? 0),
  }));
}

/** One standard error along the axis, or about one unit where the loss is flat. */
export function strideAlong({ direction, curvature }: Axis): Point {
  return direction.map((share) => share / Math.sqrt(curvature + 1));
}
