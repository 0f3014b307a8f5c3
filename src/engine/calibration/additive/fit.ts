import { NoAnswerError } from "../../core/errors";
import { stage, type Steps } from "../../core/steps";
import { ADDITIVE, type Additive } from "../../models/families/additive";
import { createModel, type Model, type PartialModel } from "../../models/model";
import { type Blocks, mapBlocks, total } from "../../numerics/running-sums";
import type { Slice, Surface } from "../../quotes/chain";
import { NOT_CONVERGED, ONE_EXPIRY } from "../fit-warnings";
import { objectiveOf } from "../targets";
import { type Grid, gridFor, periodEnds, periodVariances } from "./grid";
import { priorOf } from "./prior";
import { type Problem, solve, trialAt, withDiffusion } from "./solve";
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

function problemOf(grid: Grid, guide: Model, surface: Surface, slices: readonly Slice[]): Problem {
  const weights = priorOf(guide, grid);
  const leastDiffusion = weights.map((block) => LEAST_DIFFUSION * total(block));
  const prior = mapBlocks(weights, (x, i, j) => (j === 0 ? Math.max(x - leastDiffusion[i], leastDiffusion[i]) : x));
  return {
    grid,
    slices: toleratedTargets(guide, slices, objectiveOf(ADDITIVE, surface)),
    entropy: { prior, stiffness: periodVariances(slices).map((variance) => STIFFNESS / variance) },
    leastDiffusion,
  };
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

/**
 * Fits ADDITIVE, near `guide` where the quotes say nothing. An earlier fit as `start` saves time, and leaves the minimum
 * where it is.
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
  const problem = problemOf(grid, guide, surface, slices);
  const warm = start && (yield* stage(trialAt(problem, warmStart(problem, start)), 0, 0.1));
  const first = warm ?? (yield* stage(trialAt(problem, problem.entropy.prior), 0.1, 0.1));
  if (!first) throw new NoAnswerError("ADDITIVE cannot price these quotes from its starting point. Try another model.");
  const { best, converged } = yield* stage(solve(problem, first), 0.1, 1);
  const listed = { ...listKinds(grid), ...given };
  const values = roundedValues(grid, listed, withDiffusion(problem, best.weights));
  return { model: createModel({ ...held, values }), warnings: warningsOf(surface, slices, converged) };
}
