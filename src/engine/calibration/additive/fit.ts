import { NoAnswerError } from "../../core/errors";
import { stage, type Steps } from "../../core/steps";
import { ADDITIVE, type Additive } from "../../models/families/additive";
import type { Values } from "../../models/family";
import { createModel, type Model, type PartialModel } from "../../models/model";
import { type Blocks, mapBlocks, total } from "../../numerics/running-sums";
import type { Slice, Surface } from "../../quotes/chain";
import type { Objective } from "../../quotes/settings";
import { NOT_CONVERGED, ONE_EXPIRY } from "../fit-warnings";
import { objectiveOf } from "../targets";
import { type Grid, gridFor, periodEnds } from "./grid";
import { insideSpreads, nearMids } from "./loss";
import { priorOf, stiffnessOf } from "./prior";
import { costOf, type Effort, type Problem, solve, type Trial, trialAt, withDiffusion } from "./solve";
import { toleratedTargets } from "./tolerances";
import { listKinds, roundedValues, weightsOf } from "./weights";

/** The cost of a unit of relative entropy, for each period's variance, where a quote at the edge of its spread costs ½. */
const STIFFNESS = 3;
/** Of each period's variance. It keeps every law smooth, and quick to integrate. */
const LEAST_DIFFUSION = 0.01;
/** The share of the prior in a warm start, which lifts the weights that were rounded to 0. */
const LIFT = 1e-5;
/** The guide has three parameters for each expiry, so with fewer quotes than this a close fit says little. */
const FEWEST_QUOTES = 5;
/** Of the cost. The search itself may stop a few times its least gain short of the minimum. */
const AS_GOOD = 0.02;

const ROUGH: Effort = { loss: nearMids, steps: 2, firstGain: 1, leastGain: 0.05 };
const NEAR_MIDS: Effort = { loss: nearMids, steps: 4, firstGain: 0.03, leastGain: 0.002 };
const INSIDE_SPREADS: Effort = { loss: insideSpreads, steps: 8, firstGain: 0.03, leastGain: 0.004 };

function problemOf(grid: Grid, guide: Model, slices: readonly Slice[], objective: Objective): Problem {
  const weights = priorOf(guide, grid);
  const leastDiffusion = weights.map((block) => LEAST_DIFFUSION * total(block));
  const prior = mapBlocks(weights, (x, i, j) => (j === 0 ? Math.max(x - leastDiffusion[i], leastDiffusion[i]) : x));
  return {
    grid,
    slices: toleratedTargets(guide, slices, objective),
    entropy: { prior, stiffness: stiffnessOf(grid, slices, STIFFNESS) },
    leastDiffusion,
  };
}

function* roughFit(problem: Problem): Steps<Trial> {
  const first = yield* stage(trialAt(problem, problem.entropy.prior), 0, 0.2);
  if (!first) throw new NoAnswerError("ADDITIVE cannot price these quotes from its starting point. Try another model.");
  return (yield* stage(solve(problem, ROUGH, first), 0.2, 1)).best;
}

function warmStart({ grid, entropy, leastDiffusion }: Problem, { values }: Model): Blocks {
  return mapBlocks(
    weightsOf(values as Additive, grid),
    (weight, i, j) => Math.max(j === 0 ? weight - leastDiffusion[i] : weight, 0) + LIFT * entropy.prior[i][j],
  );
}

function warningsOf({ slices }: Surface, fitted: readonly Slice[], converged: boolean): string[] {
  const warnings = converged ? [] : [NOT_CONVERGED];
  const thin = slices.filter(({ quotes }) => quotes.length < FEWEST_QUOTES).length;
  if (thin > 0) {
    const where = slices.length > 1 ? `at ${thin} of ${slices.length} expiries ` : "";
    warnings.push(`Too few quotes ${where}to settle the smile, so trust it only near their strikes.`);
  }
  if (slices.length === 1) warnings.push(ONE_EXPIRY);
  if (fitted.length < slices.length) {
    warnings.push(
      `Only ${fitted.length} of the ${slices.length} expiries fit in the model's text, so the rest are interpolated and ` +
        "have no vega of their own. To choose them, use minDays, maxDays or exclude.",
    );
  }
  return warnings;
}

/** True where three quotes in four are within their tolerances. */
function isClose({ expiries }: Trial): boolean {
  const errors = expiries.flatMap((expiry) => [...expiry.errors]);
  return errors.filter((error) => Math.abs(error) <= 1).length >= 0.75 * errors.length;
}

const haveSameGrid = (a: Values, b: Values): boolean =>
  ["t", "muJ", "shape"].every((name) => String(a[name]) === String(b[name]));

/**
 * Fits ADDITIVE, near `guide` where the quotes say nothing. An earlier fit as `start` only saves time, and comes back as
 * it is where it is still the best.
 */
export function* fitAdditive(
  held: PartialModel,
  surface: Surface,
  guide: Model,
  start?: Model,
): Steps<{ model: Model; warnings: string[] }> {
  const slices = periodEnds(surface.slices);
  const given = held.values as Partial<Additive>;
  const grid = gridFor(given, slices);
  const objective = objectiveOf(ADDITIVE, surface);
  const problem = problemOf(grid, guide, slices, objective);
  const effort = objective === "spread" ? INSIDE_SPREADS : NEAR_MIDS;

  const warm = start && (yield* stage(trialAt(problem, warmStart(problem, start)), 0, 0.1));
  const first = warm && isClose(warm) ? warm : yield* stage(roughFit(problem), 0.1, 0.5);
  const { best, converged } = yield* stage(solve(problem, effort, first), 0.5, 1);

  const values = roundedValues(grid, { ...listKinds(grid), ...given }, withDiffusion(problem, best.weights));
  const ceiling = (1 + AS_GOOD) * (costOf(problem, effort.loss, best) + 1);
  const isKept = warm && haveSameGrid(start.values, values) && costOf(problem, effort.loss, warm) <= ceiling;
  const model = createModel({ ...held, values: isKept ? start.values : values });
  return { model, warnings: warningsOf(surface, slices, converged) };
}
