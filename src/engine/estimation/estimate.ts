import { NoAnswerError, quote } from "../errors";
import type { Shape } from "../models/family";
import { formatModel } from "../models/format-model";
import type { Model, PartialModel } from "../models/model";
import { clamp } from "../numerics/clamp";
import { stage, type Steps } from "../steps";
import { ecfErrors, isOnBound, likelihoodErrors, standardErrors } from "./covariance";
import { crossRipples } from "./cross-ripples";
import { ecfDistance } from "./ecf";
import { type FitSpace, fitSpace, type Point } from "./fit-space";
import { type Landscape, landscapeOf, type Visit } from "./landscape";
import { cappedLikelihood, isSmooth, likelihood } from "./likelihood";
import type { Sample } from "./sample";
import { approach, type Found, lowest, settle } from "./search";
import { heavyTie, spreadTies } from "./ties";

export const FIT_METHODS = ["mle", "ecf"] as const;
export type FitMethod = (typeof FIT_METHODS)[number];

export interface Estimate {
  readonly model: Model;
  /** By parameter. One that is held, or lies on a bound, has none. */
  readonly standardErrors: Readonly<Record<string, number>>;
  readonly freeParameters: number;
  readonly converged: boolean;
  /** The parameters that ended at the edge of the search. */
  readonly onBounds: readonly string[];
}

/** Shapes to start from. The first does not depend on any one return; the sample's own moments suit an outlier. */
function startingShapes({ scale, deviation, skewness, excessKurtosis }: Sample, years: number): Shape[] {
  const robust = Math.min(deviation, 1.5 * scale) ** 2 / years;
  const variance = deviation ** 2 / years;
  return [
    { years, variance: robust, skewness: 0, excessKurtosis: 3 },
    { years, variance, skewness, excessKurtosis: Math.max(excessKurtosis, 0.3) },
    { years, variance, skewness: clamp(skewness, -0.5, 0.5), excessKurtosis: 1 },
  ];
}

/** Approaches the minimum from the best few of the points. Empty if there is a usable model at none. */
function* approachFrom(landscape: Landscape, points: readonly Point[], count: number): Steps<Visit[]> {
  const starts = points
    .map(landscape.visit)
    .filter(({ loss }) => loss < Infinity)
    .sort((first, second) => first.loss - second.loss)
    .filter((start, i, all) => i === 0 || start.loss - all[i - 1].loss > 0.1)
    .slice(0, count);
  const ends: Visit[] = [];
  for (const [i, start] of starts.entries()) {
    ends.push(yield* stage(approach(landscape, start), i / starts.length, (i + 1) / starts.length));
  }
  return ends;
}

/** The capped likelihood finds the peak. Where the law there is smooth, the plain likelihood has the last word. */
function* maximiseLikelihood(space: FitSpace, sample: Sample, spread: Sample, near: Visit): Steps<[Found, Point[]]> {
  const isSmoothAt = ({ point }: Visit): boolean => {
    const candidate = space.candidateAt(point);
    return candidate !== undefined && isSmooth(candidate.law, spread);
  };
  if (isSmoothAt(near)) {
    const plain = landscapeOf(space, likelihood(heavyTie(sample) ? spread : sample));
    const start = plain.visit(near.point);
    if (start.loss < Infinity) {
      const best = yield* stage(settle(plain, yield* stage(approach(plain, start), 0, 0.1), 0.05, 1e-5), 0.1, 0.8);
      if (isSmoothAt(best)) return [best, yield* stage(likelihoodErrors(plain, best, 0.2), 0.8, 1)];
    }
  }
  const capped = landscapeOf(space, cappedLikelihood(spread));
  const start = yield* stage(crossRipples(space, capped, near), 0, 0.1);
  const best = yield* stage(settle(capped, start, 0.3, 5e-3), 0.1, 0.8);
  // Long differences see the bowl, and not the ripples in it.
  return [best, yield* stage(likelihoodErrors(capped, best, 2), 0.8, 1)];
}

/** Finds the parameters that `held` leaves out, from returns that each span `years`. */
export function* estimate(held: PartialModel, sample: Sample, method: FitMethod, years: number): Steps<Estimate> {
  const spread = spreadTies(sample);
  const shapes = startingShapes(spread, years);
  const space = fitSpace(held, spread, shapes[0]);
  const guesses = shapes.map(space.pointFor);
  const ecf = yield* stage(ecfDistance(spread), 0, 0.05);
  const distance = landscapeOf(space, ecf.criterion);
  // The distance is cheap and smooth, so its minima also start the likelihood.
  let ends = yield* stage(approachFrom(distance, guesses, guesses.length), 0.05, 0.1);
  if (method === "mle") {
    const starts = [...guesses, ...ends.map(({ point }) => point)];
    ends = yield* stage(approachFrom(landscapeOf(space, cappedLikelihood(spread)), starts, 2), 0.1, 0.5);
  }
  if (ends.length === 0) {
    // Where the held values break a condition of the family, this says which.
    space.modelAt(guesses[0]);
    throw new NoAnswerError(
      `${quote("model", formatModel(held))}: with these values held, some returns are all but impossible. ` +
        'Hold fewer parameters, or use method "ecf".',
    );
  }

  let best: Found, errors: Point[];
  if (method === "mle") [best, errors] = yield* stage(maximiseLikelihood(space, sample, spread, lowest(ends)), 0.5, 1);
  else {
    best = yield* stage(settle(distance, lowest(ends), 0.1, 1e-7), 0.1, 0.8);
    errors = yield* stage(ecfErrors(distance, best, ecf, spread), 0.8, 1);
  }
  const { point, converged } = best;
  return {
    model: space.modelAt(point),
    standardErrors: standardErrors(space, point, errors),
    freeParameters: point.length,
    converged,
    onBounds: space.bounds.flatMap((bounds, i) =>
      bounds.parameter && isOnBound(bounds, point[i]) ? [bounds.parameter] : [],
    ),
  };
}
