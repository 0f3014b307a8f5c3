// Gauss–Newton steps on the quotes' losses plus the relative entropy of the weights to the prior. At the minimum,
// ln(weight / prior) is a combination of the quotes' derivatives: smooth in the jump's size, and 0 where they are silent.
import { stage, type Steps } from "../../core/steps";
import { compressRows } from "../../numerics/compress-rows";
import { type Entropy, entropyOf, leastEntropy, type SumsQuadratic } from "../../numerics/least-entropy";
import { addScaled, type Blocks, dot, mapBlocks, runningSums, total } from "../../numerics/running-sums";
import type { TargetSlice } from "../targets";
import type { Grid } from "./grid";
import { linearise, type Linearised } from "./linearise";
import type { Loss } from "./loss";

export interface Problem {
  readonly grid: Grid;
  /** One for each period. */
  readonly slices: readonly TargetSlice[];
  readonly entropy: Entropy;
  /** The variance that the diffusion has in each period besides its weight. */
  readonly leastDiffusion: readonly number[];
}

/** What is minimised, and how hard. */
export interface Effort {
  readonly loss: Loss;
  /** The most steps between two pricings. */
  readonly steps: number;
  /** As shares of the cost: a guess at what the first step gains, and a gain too small to go on for. */
  readonly firstGain: number;
  readonly leastGain: number;
}

export interface Trial {
  readonly weights: Blocks;
  readonly expiries: readonly Linearised[];
}

const MOST_ROUNDS = 30;
const NEGLIGIBLE_COST = 0.01;
/** As shares of a step's gain: a guess at the next one's, and how far short of its own minimum that may stop. */
const NEXT_GAIN = 0.3;
const SLACK = 0.01;
const SHARES_OF_A_STEP = [1, 0.4, 0.15, 0.05, 0.01];
/** Beside the entropy's. */
const NEGLIGIBLE_CURVATURE = 0.3;

export function withDiffusion({ leastDiffusion }: Problem, weights: Blocks): Blocks {
  return mapBlocks(weights, (weight, i, j) => (j === 0 ? weight + leastDiffusion[i] : weight));
}

/** Undefined where a quote cannot be priced. */
export function* trialAt(problem: Problem, weights: Blocks): Steps<Trial | undefined> {
  const expiries: Linearised[] = [];
  for (const [i, variances] of runningSums(withDiffusion(problem, weights)).entries()) {
    const expiry = linearise(problem.slices[i], problem.grid.kinds, variances);
    if (!expiry) return undefined;
    expiries.push(expiry);
    yield { fraction: i / weights.length, label: "Fitting the jumps" };
  }
  return { weights, expiries };
}

export function costOf({ entropy }: Problem, loss: Loss, { weights, expiries }: Trial): number {
  let cost = entropyOf(entropy, weights);
  for (const { errors } of expiries) for (const error of errors) cost += loss(error).value;
  return cost;
}

/** The trial that the derivatives foretell. */
function foretell({ weights: from, expiries }: Trial, weights: Blocks): Trial {
  const moves = runningSums(mapBlocks(weights, (weight, i, j) => weight - from[i][j]));
  return {
    weights,
    expiries: expiries.map(({ errors, slopes }, i) => ({
      slopes,
      errors: errors.map((error, k) => error + dot(slopes[k], moves[i])),
    })),
  };
}

const between = (from: Blocks, to: Blocks, share: number): Blocks =>
  mapBlocks(from, (weight, i, j) => weight + share * (to[i][j] - weight));

/** Most expiries keep their curvatures from one step to the next, and so their rows. */
const compressed = new WeakMap<Blocks, { curvatures: readonly number[]; rows: Blocks }>();

function quadraticAt({ entropy }: Problem, loss: Loss, { weights, expiries }: Trial): SumsQuadratic {
  const gradient = weights.map(({ length }) => new Float64Array(length));
  const totals = runningSums(weights).map(total);
  const rows = expiries.map(({ errors, slopes }, i) => {
    const costs = [...errors].map(loss);
    slopes.forEach((row, k) => addScaled(gradient[i], row, costs[k].slope));
    const curvatures = costs.map(({ curvature }) => curvature);
    const known = compressed.get(slopes);
    if (known?.curvatures.every((curvature, k) => curvature === curvatures[k])) return known.rows;
    const few = compressRows(slopes, curvatures, (NEGLIGIBLE_CURVATURE * entropy.stiffness[i][0]) / totals[i]);
    compressed.set(slopes, { curvatures, rows: few });
    return few;
  });
  return { centre: weights, gradient, rows };
}

/** Toward the minimum for linear prices, which takes several steps where the loss is not a parabola. */
function* descend(
  problem: Problem,
  { loss, steps }: Effort,
  from: Trial,
  lastGain: number,
  enough: number,
): Steps<Blocks> {
  let [best, cost, gain] = [from, costOf(problem, loss, from), lastGain];
  for (let step = 0; step < steps; step++) {
    const tolerance = Math.max(SLACK * gain, enough);
    const aim = yield* leastEntropy(quadraticAt(problem, loss, best), problem.entropy, NEXT_GAIN * gain, tolerance / 3);
    gain = 0;
    for (const share of SHARES_OF_A_STEP) {
      const trial = foretell(best, between(best.weights, aim, share));
      const found = costOf(problem, loss, trial);
      if (!(found < cost)) continue;
      [best, gain, cost] = [trial, cost - found, found];
      break;
    }
    if (gain < enough && tolerance === enough) break;
  }
  return best.weights;
}

/** The minimum nearest the first trial. */
export function* solve(problem: Problem, effort: Effort, first: Trial): Steps<{ best: Trial; converged: boolean }> {
  const { loss, firstGain, leastGain } = effort;
  let [best, cost] = [first, costOf(problem, loss, first)];
  let gain = cost * firstGain;
  for (let round = 0; round < MOST_ROUNDS; round++) {
    // Most fits end within a few rounds, and none is sure to.
    const fraction = 1 - 0.7 ** round;
    const enough = leastGain * cost + NEGLIGIBLE_COST;
    const from = best.weights;
    const aim = yield* stage(descend(problem, effort, best, gain, enough), fraction, fraction);
    if (cost - costOf(problem, loss, foretell(best, aim)) < enough && SLACK * gain <= enough)
      return { best, converged: true };
    gain = 0;
    for (const share of SHARES_OF_A_STEP) {
      const trial = yield* stage(trialAt(problem, between(from, aim, share)), fraction, fraction);
      const found = trial ? costOf(problem, loss, trial) : Infinity;
      if (!trial || !(found < cost)) continue;
      [best, gain, cost] = [trial, cost - found, found];
      break;
    }
    if (gain < enough) return { best, converged: true };
  }
  return { best, converged: false };
}
