// The last stretch of each method, from a point near the minimum.
import { stage, type Steps } from "../steps";
import { ecfErrors, likelihoodErrors } from "./covariance";
import type { Criterion } from "./criterion";
import { crossRipples } from "./cross-ripples";
import type { EcfDistance } from "./ecf";
import type { FitSpace, Point } from "./fit-space";
import { type Landscape, landscapeOf, type Visit } from "./landscape";
import { cappedLikelihood, isSmooth, likelihood } from "./likelihood";
import type { Sample } from "./sample";
import { approachFrom, type Found, settle } from "./search";
import { heavyTie } from "./ties";

export interface Solution {
  readonly best: Found;
  /** The criterion that `best` minimises. */
  readonly criterion: Criterion;
  /** The same without its guard against spikes. */
  readonly plain: Criterion;
  errorsAt(point: Point): Steps<Point[]>;
}

const TOLERANCE = 1e-4;

/** The capped likelihood finds the peak. Where the law there is smooth, the plain likelihood has the last word. */
export function* byLikelihood(
  space: FitSpace,
  sample: Sample,
  spread: Sample,
  near: Visit,
  byMoments: Point,
): Steps<Solution> {
  const plain = likelihood(heavyTie(sample) ? spread : sample);
  const capped = cappedLikelihood(spread);
  const [smooth, rippled] = [plain, capped].map((criterion) => landscapeOf(space, criterion));
  const isSmoothAt = (point: Point): boolean => {
    const candidate = space.candidateAt(point);
    return candidate !== undefined && isSmooth(candidate.law, spread);
  };
  // Long differences see the bowl, and not the ripples in it.
  const errorsAt = (point: Point): Steps<Point[]> =>
    isSmoothAt(point) ? likelihoodErrors(smooth, point, 0.2) : likelihoodErrors(rippled, point, 2);

  const [start] = yield* stage(approachFrom(smooth, [near.point].filter(isSmoothAt)), 0, 0.2);
  if (start && isSmoothAt(start.point)) {
    const settled = yield* stage(settle(smooth, start, 0.02, TOLERANCE), 0.2, 0.6);
    // For the normal law the moments are the answer, to more digits than a search gives.
    const matched = smooth.visit(byMoments);
    const best = matched.loss < settled.loss + TOLERANCE ? { ...settled, ...matched } : settled;
    if (isSmoothAt(best.point)) return { best, criterion: plain, plain, errorsAt };
  }
  const crossed = yield* stage(crossRipples(space, rippled, near), 0.6, 0.7);
  const best = yield* stage(settle(rippled, crossed, 0.3, 5e-3), 0.7, 1);
  return { best, criterion: capped, plain, errorsAt };
}

export function* byDistance(distance: Landscape, ecf: EcfDistance, spread: Sample, near: Visit): Steps<Solution> {
  const { criterion } = ecf;
  const best = yield* settle(distance, near, 0.05, 1e-7);
  return { best, criterion, plain: criterion, errorsAt: (point) => ecfErrors(distance, point, ecf, spread) };
}
