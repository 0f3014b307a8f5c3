// Where the returns do not determine a parameter, the best fit runs to an extreme: a Brownian part of nothing, say,
// or a million jumps a year. It fits no better than its moderate neighbours, and is a poor model to price with.
import { stage, type Steps } from "../../core/steps";
import { gaussianLaw } from "../../models/laws/gaussian";
import type { Sample } from "../sample/sample";
import { isOnBound } from "./covariance";
import type { Point } from "./fit-space";
import { type LossFunction, objectiveOf, type Visit } from "./objective";
import { approachFrom, type Found } from "./search";
import type { Solution } from "./solution";

export interface Regularised {
  readonly best: Found;
  readonly errors: readonly Point[];
  readonly isUndetermined: boolean;
}

const PULLS = [2, 0.3, 0.04, 0.005, 5e-4];
/** A standard error or a distance this large, in a coordinate's units, is a factor of 15 in a rate or a volatility. */
const FAR = 2.7;
/** What a moderate fit may lose to the normal law, and to the best fit where the normal law is rejected. */
const [NORMAL_SLACK, BEST_SLACK] = [0.005, 0.1];

/** The gain in log-likelihood over the normal law that the Bayesian criterion asks of so many parameters. */
export function gainToBeatNormal(freeParameters: number, { sorted }: Sample): number {
  return ((freeParameters - 2) * Math.log(sorted.length)) / 2;
}

/** The objective plus a penalty on the distance from `centre`, which grows only as its logarithm. */
function pulledToward({ bounds, visit }: LossFunction, centre: Point, pull: number): LossFunction {
  return {
    bounds,
    visit(anywhere) {
      const { point, loss, terms } = visit(anywhere);
      const extended = new Float64Array(terms.length + point.length);
      extended.set(terms, point.length);
      let penalty = 0;
      point.forEach((value, i) => {
        const square = bounds[i].parameter ? pull * Math.log1p((value - centre[i]) ** 2) : 0;
        extended[i] = Math.sign(value - centre[i]) * Math.sqrt(square);
        penalty += square / 2;
      });
      return { point, loss: loss + penalty, terms: extended };
    },
  };
}

/** A point near `centre` whose loss is at most `target`, found from `start` under ever weaker pulls. */
function* moderate(objective: LossFunction, start: Point, centre: Point, target: number): Steps<Visit | undefined> {
  let point = start;
  for (const [i, pull] of PULLS.entries()) {
    const search = approachFrom(pulledToward(objective, centre, pull), [point]);
    const [end] = yield* stage(search, i / PULLS.length, (i + 1) / PULLS.length);
    if (!end) break;
    point = end.point;
    const here = objective.visit(point);
    if (here.loss <= target) return here;
  }
  return undefined;
}

/** The solution with its errors or, where it is extreme, a point nearer `centre` that the returns like about as well. */
export function* regularise(solution: Solution, sample: Sample, centre: Point): Steps<Regularised> {
  const { space, best, criterion, plain, errorsAt } = solution;
  const { bounds } = space;
  const errors = yield* stage(errorsAt(best.point), 0, 0.3);
  const normal = { law: gaussianLaw(sample.deviation ** 2), drift: sample.mean };
  const gain = criterion(normal).loss - best.loss;
  const isNormal = gain > -BEST_SLACK && gain < gainToBeatNormal(centre.length, sample);
  const isExtreme = best.point.some((value, i) => {
    const error = Math.hypot(...errors.map((displacement) => displacement[i]));
    const isOdd = isNormal && Math.abs(value - centre[i]) > FAR;
    return bounds[i].isScaled && (isOnBound(bounds[i], value) || error > FAR || isOdd);
  });
  if (!isExtreme) return { best, errors, isUndetermined: false };

  const offBounds = best.point.map((value, i) => (isOnBound(bounds[i], value) ? centre[i] : value));
  const search = isNormal
    ? moderate(objectiveOf(space, plain), centre, centre, plain(normal).loss - Math.min(gain, 0) + NORMAL_SLACK)
    : moderate(objectiveOf(space, criterion), offBounds, centre, best.loss + BEST_SLACK);
  const found = yield* stage(search, 0.3, 0.8);
  if (!found) return { best, errors, isUndetermined: true };
  return {
    best: { ...found, converged: true },
    errors: yield* stage(errorsAt(found.point), 0.8, 1),
    isUndetermined: true,
  };
}
