import { NoAnswerError, quote } from "../core/errors";
import { stage, type Steps } from "../core/steps";
import type { Shape } from "../models/family";
import { formatModel } from "../models/format-model";
import type { Model, PartialModel } from "../models/model";
import { clamp } from "../numerics/clamp";
import { ecfDistance } from "./criteria/ecf";
import { cappedLikelihood } from "./criteria/likelihood";
import type { Sample } from "./sample/sample";
import { spreadTies } from "./sample/ties";
import { isOnBound, standardErrors } from "./search/covariance";
import { fitSpace } from "./search/fit-space";
import { objectiveOf, lowest } from "./search/objective";
import { regularise } from "./search/regularise";
import { approachFrom } from "./search/search";
import { byDistance, byLikelihood } from "./search/solution";

export const FIT_METHODS = ["mle", "ecf"] as const;
export type FitMethod = (typeof FIT_METHODS)[number];

export interface FittedParameters {
  readonly model: Model;
  /** By parameter. One that is held, or lies on a bound, has none. */
  readonly standardErrors: Readonly<Record<string, number>>;
  readonly freeParameters: number;
  readonly converged: boolean;
  /** The parameters that ended at the edge of the search. */
  readonly onBounds: readonly string[];
  /** True where the best fit lay at an extreme. A moderate one that fits about as well then takes its place. */
  readonly isUndetermined: boolean;
}

/** Shapes to start from. The first does not depend on any one return; the sample's own moments suit an outlier. */
function startingShapes({ deviation, bulkDeviation, skewness, excessKurtosis }: Sample, years: number): Shape[] {
  const bulk = bulkDeviation ** 2 / years;
  return [
    { years, variance: bulk, skewness: 0, excessKurtosis: 3 },
    { years, variance: deviation ** 2 / years, skewness, excessKurtosis: Math.max(excessKurtosis, 0.3) },
    { years, variance: bulk, skewness: clamp(skewness, -0.5, 0.5), excessKurtosis: 1 },
  ];
}

/** Finds the parameters that `held` leaves out, from returns that each span `years`. */
export function* estimate(
  held: PartialModel,
  sample: Sample,
  method: FitMethod,
  years: number,
): Steps<FittedParameters> {
  const spread = spreadTies(sample);
  const shapes = startingShapes(spread, years);
  const space = fitSpace(held, spread, shapes[0]);
  const guesses = shapes.map(space.pointFor);
  const ecf = yield* stage(ecfDistance(spread), 0, 0.05);
  const distance = objectiveOf(space, ecf.criterion);
  let ends = yield* stage(approachFrom(distance, guesses), 0.05, 0.1);
  if (method === "mle") {
    // The distance is cheap and smooth, so its minimum may well be the best start. It is blind to outliers, though.
    const capped = objectiveOf(space, cappedLikelihood(spread));
    const likeliest = lowest([guesses[0], guesses[2], ...ends.map(({ point }) => point)].map(capped.visit));
    ends = yield* stage(approachFrom(capped, [likeliest.point, guesses[1]]), 0.1, 0.4);
  }
  if (ends.length === 0) {
    // Where the held values break a condition of the family, this says which.
    space.modelAt(guesses[0]);
    throw new NoAnswerError(
      `${quote("model", formatModel(held))}: with these values held, the law has an atom or all but rules out some return. ` +
        'Hold fewer parameters, or use method "ecf".',
    );
  }

  const near = lowest(ends);
  const solving =
    method === "mle" ? byLikelihood(space, sample, spread, near, guesses[1]) : byDistance(space, ecf, spread, near);
  const solution = yield* stage(solving, 0.4, 0.8);
  const { best, errors, isUndetermined } = yield* stage(regularise(solution, spread, guesses[0]), 0.8, 1);
  const { point, converged } = best;
  return {
    model: solution.space.modelAt(point),
    standardErrors: standardErrors(solution.space, point, errors),
    freeParameters: point.length,
    converged,
    onBounds: space.bounds.flatMap((range, i) =>
      range.parameter && isOnBound(range, point[i]) ? [range.parameter] : [],
    ),
    isUndetermined,
  };
}
