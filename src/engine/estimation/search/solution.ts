// The last stretch of each method, from a point near the minimum.
import { stage, type Steps } from "../../core/steps";
import type { Criterion } from "../criteria/criterion";
import type { EcfDistance } from "../criteria/ecf";
import { cappedLikelihood, isSmooth, likelihood } from "../criteria/likelihood";
import type { Sample } from "../sample/sample";
import { heavyTie } from "../sample/ties";
import { ecfErrors, likelihoodErrors } from "./covariance";
import { scanCusp } from "./cusp-scan";
import type { FitSpace, Point } from "./fit-space";
import { objectiveOf, type Visit } from "./objective";
import { approachFrom, type Found, settle } from "./search";

export interface Solution {
  readonly space: FitSpace;
  readonly best: Found;
  /** The criterion that `best` minimises. */
  readonly criterion: Criterion;
  /** The same without the cap. */
  readonly plain: Criterion;
  errorsAt(point: Point): Steps<Point[]>;
}

const TOLERANCE = 1e-4;

function isSmoothAt(space: FitSpace, point: Point, spread: Sample): boolean {
  const candidate = space.candidateAt(point);
  return candidate !== undefined && isSmooth(candidate.law, spread);
}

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
  const solution = (within: FitSpace, best: Found, criterion: Criterion): Solution => ({
    space: within,
    best,
    criterion,
    plain,
    // Long differences see the bowl, and not the ripples in it.
    errorsAt: (point) =>
      isSmoothAt(within, point, spread)
        ? likelihoodErrors(objectiveOf(within, plain), point, 0.2)
        : likelihoodErrors(objectiveOf(within, capped), point, 2),
  });

  const smooth = objectiveOf(space, plain);
  const starts = isSmoothAt(space, near.point, spread) ? [near.point] : [];
  const [start] = yield* stage(approachFrom(smooth, starts), 0, 0.2);
  if (start && isSmoothAt(space, start.point, spread)) {
    const settled = yield* stage(settle(smooth, start, 0.02, TOLERANCE), 0.2, 0.5);
    // For the normal law the moments are the answer, to more digits than a search gives.
    const matched = smooth.visit(byMoments);
    const best = matched.loss < settled.loss + TOLERANCE ? { ...settled, ...matched } : settled;
    if (isSmoothAt(space, best.point, spread)) return solution(space, best, plain);
  }

  const cusped = space.byDrift();
  const rippled = objectiveOf(cusped, capped);
  const from = cusped.placed(near.point, space.candidateAt(near.point)!);
  const [nearer = rippled.visit(from)] = yield* stage(approachFrom(rippled, [from]), 0.5, 0.6);
  const crossed = yield* stage(scanCusp(cusped, rippled, nearer), 0.6, 0.7);
  return solution(cusped, yield* stage(settle(rippled, crossed, 0.3, 5e-3), 0.7, 1), capped);
}

export function* byDistance(space: FitSpace, ecf: EcfDistance, spread: Sample, near: Visit): Steps<Solution> {
  const { criterion } = ecf;
  const distance = objectiveOf(space, criterion);
  const best = yield* settle(distance, near, 0.05, 1e-7);
  return { space, best, criterion, plain: criterion, errorsAt: (point) => ecfErrors(distance, point, ecf, spread) };
}
