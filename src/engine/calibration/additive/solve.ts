// Gauss–Newton steps on the quotes' losses plus the relative entropy of the weights to the prior. At the minimum,
// ln(weight / prior) is a combination of the quotes' derivatives: smooth in the jump's size, and 0 where they are silent.
import { stage, type Steps } from "../../core/steps";
import { compressRows } from "../../numerics/compress-rows";
import { type Entropy, entropyOf, leastEntropy, type SumsQuadratic } from "../../numerics/least-entropy";
import { addScaled, type Blocks, mapBlocks, runningSums, total } from "../../numerics/running-sums";
import type { TargetSlice } from "../targets";
import type { Grid } from "./grid";
import { linearise, type Linearised } from "./linearise";
import { lossOf } from "./loss";

export interface Problem {
  readonly grid: Grid;
  /** One for each period. */
  readonly slices: readonly TargetSlice[];
  readonly entropy: Entropy;
  /** The variance that the diffusion has in each period besides its weight. */
  readonly leastDiffusion: readonly number[];
}

export interface Trial {
  readonly weights: Blocks;
  readonly expiries: readonly Linearised[];
  readonly cost: number;
}

const MOST_ROUNDS = 30;
/** A round that gains less is the last. */
const ENOUGH = { share: 1e-3, cost: 0.01 };
/** As shares of a round's gain: a guess at the next one's, and how far short of its own minimum that may stop. */
const NEXT_GAIN = 0.3;
const SLACK = 0.01;
/** Beside the entropy's. */
const NEGLIGIBLE_CURVATURE = 1e-3;

export function withDiffusion({ leastDiffusion }: Problem, weights: Blocks): Blocks {
  return mapBlocks(weights, (weight, i, j) => (j === 0 ? weight + leastDiffusion[i] : weight));
}

/** Undefined where a quote cannot be priced. */
export function* trialAt(problem: Problem, weights: Blocks): Steps<Trial | undefined> {
  const expiries: Linearised[] = [];
  let cost = entropyOf(problem.entropy, weights);
  for (const [i, variances] of runningSums(withDiffusion(problem, weights)).entries()) {
    const expiry = linearise(problem.slices[i], problem.grid.kinds, variances);
    if (!expiry) return undefined;
    expiries.push(expiry);
    for (const error of expiry.errors) cost += lossOf(error).value;
    yield { fraction: i / weights.length, label: "Fitting the jumps" };
  }
  return { weights, expiries, cost };
}

function quadraticAt({ entropy }: Problem, { weights, expiries }: Trial): SumsQuadratic {
  const gradient = weights.map(({ length }) => new Float64Array(length));
  const totals = runningSums(weights).map(total);
  const rows = expiries.map(({ errors, slopes }, i) => {
    const losses = Array.from(errors, lossOf);
    slopes.forEach((row, k) => addScaled(gradient[i], row, losses[k].slope));
    const curvatures = losses.map(({ curvature }) => curvature);
    return compressRows(slopes, curvatures, (NEGLIGIBLE_CURVATURE * entropy.stiffness[i]) / totals[i]);
  });
  return { centre: weights, gradient, rows };
}

/** The minimum nearest the first trial. */
export function* solve(problem: Problem, first: Trial): Steps<{ best: Trial; converged: boolean }> {
  let best = first;
  let gain = first.cost;
  for (let round = 0; round < MOST_ROUNDS; round++) {
    // Most fits end within a few rounds, and none is sure to.
    const at = (part: number): number => 1 - 0.75 ** (round + part);
    const enough = ENOUGH.share * best.cost + ENOUGH.cost;
    const from = best.weights;
    const search = leastEntropy(
      quadraticAt(problem, best),
      problem.entropy,
      NEXT_GAIN * gain,
      Math.max(SLACK * gain, enough) / 3,
    );
    const aim = yield* stage(search, at(0), at(0.5));
    const wasExact = SLACK * gain <= enough;
    gain = 0;
    for (let share = 1; share > 0.01 && gain === 0; share /= 3) {
      const weights = mapBlocks(from, (weight, i, j) => weight + share * (aim[i][j] - weight));
      const trial = yield* stage(trialAt(problem, weights), at(0.5), at(0.5));
      if (trial && trial.cost < best.cost) [gain, best] = [best.cost - trial.cost, trial];
      else if (trial && (trial.cost < best.cost + enough / 3 || (!wasExact && share < 0.2))) break;
    }
    if (wasExact && gain < enough) return { best, converged: true };
  }
  return { best, converged: false };
}
