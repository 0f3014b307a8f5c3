// Minimises a quadratic in the running sums of positive increments, plus their relative entropy to a prior, by
// Mehrotra's primal-dual interior-point method. Its vectors hold all the steps' increments end to end.
import type { Steps } from "../core/steps";
import { addScaled, type Blocks, dot, runningSums, smoother, sumsOfLater, total } from "./running-sums";

/** Σ stiffness·(x·ln(x/prior) − x + prior). */
export interface Entropy {
  readonly prior: Blocks;
  readonly stiffness: Blocks;
}

/** Σ gradient·y + Σ (row·y)²/2, where y is how far each step's running sum lies from that of `centre`. */
export interface SumsQuadratic {
  readonly centre: Blocks;
  readonly gradient: Blocks;
  readonly rows: readonly Blocks[];
}

const MOST_SWEEPS = 40;
/** How much of the way to 0 a step may go. */
const BOLDNESS = 0.98;
/** The barrier never falls by more than this in a sweep, nor below this share of the tolerance. */
const FASTEST_FALL = 0.02;
const LEAST_BARRIER = 0.01;
/** No increment times its dual falls below this share of the barrier. */
const LEAST_PRODUCT = 0.1;
/** The start moves no increment by more than this share of its step's mean. */
const LARGEST_LIFT = 0.3;

function join(blocks: Blocks): Float64Array {
  const joined = new Float64Array(blocks.reduce((sum, { length }) => sum + length, 0));
  blocks.reduce((start, block) => (joined.set(block, start), start + block.length), 0);
  return joined;
}

function split(joined: Float64Array, like: Blocks): Blocks {
  let start = 0;
  return like.map(({ length }) => joined.subarray(start, (start += length)));
}

export function entropyOf({ prior, stiffness }: Entropy, point: Blocks): number {
  let sum = 0;
  point.forEach((x, i) => {
    for (let j = 0; j < x.length; j++)
      sum += stiffness[i][j] * (x[j] * Math.log(x[j] / prior[i][j]) - x[j] + prior[i][j]);
  });
  return sum;
}

/** The longest share of a step, up to all of it, that keeps clear of 0. */
function longestShare(point: Float64Array, step: Float64Array): number {
  let share = 1;
  for (let j = 0; j < point.length; j++)
    if (share * step[j] < -BOLDNESS * point[j]) share = (-BOLDNESS * point[j]) / step[j];
  return share;
}

class Search {
  readonly x: Float64Array;
  /** The multipliers of the bounds. */
  private readonly z: Float64Array;
  private readonly centre: Float64Array;
  private readonly prior: Float64Array;
  private readonly stiffness: Float64Array;

  /** The start lies as far inside the bounds as `gap`, a guess at the distance in cost from the minimum, warrants. */
  constructor(
    private readonly quadratic: SumsQuadratic,
    { prior, stiffness }: Entropy,
    gap: number,
  ) {
    this.centre = join(quadratic.centre);
    this.prior = join(prior);
    this.stiffness = join(stiffness);
    const x = (this.x = this.centre.slice());
    const barrier = gap / x.length;
    const slopes = this.gradient();
    const lifts = join(
      quadratic.centre.map((block) => block.slice().fill((LARGEST_LIFT * total(block)) / block.length)),
    );
    for (let j = 0; j < x.length; j++) x[j] += 1 / ((Math.abs(slopes[j]) + this.stiffness[j]) / barrier + 1 / lifts[j]);
    this.z = x.map((one) => barrier / one);
  }

  private gradient(): Float64Array {
    const { x, prior, stiffness } = this;
    const { centre, gradient, rows } = this.quadratic;
    const moved = x.slice();
    addScaled(moved, this.centre, -1);
    const inSums = runningSums(split(moved, centre)).map((sum, i) => {
      const slope = gradient[i].slice();
      for (const row of rows[i]) addScaled(slope, row, dot(row, sum));
      return slope;
    });
    const slopes = join(sumsOfLater(inSums));
    for (let j = 0; j < x.length; j++) slopes[j] += stiffness[j] * Math.log(x[j] / prior[j]);
    return slopes;
  }

  /** Takes one step, and gives about how far the cost was above the minimum. */
  sweep(tolerance: number): number {
    const { x, z, stiffness } = this;
    const { centre, rows } = this.quadratic;
    const gradient = this.gradient();
    const [variances, force, products] = [0, 1, 2].map(() => new Float64Array(x.length));
    for (let j = 0; j < x.length; j++) variances[j] = x[j] / (stiffness[j] + z[j]);
    const solve = smoother(split(variances, centre), rows);

    // A step that ignores the barrier tells how far to lower it, and how the products x·z will bend.
    addScaled(force, gradient, -1);
    const bold = join(solve(split(force, centre)));
    const boldShare = longestShare(x, bold);
    const gap = dot(x, z);
    const barrier = Math.max(gap * Math.max((1 - boldShare) ** 2, FASTEST_FALL), LEAST_BARRIER * tolerance) / x.length;
    for (let j = 0; j < x.length; j++) {
      products[j] = barrier + Math.max(boldShare * bold[j] * z[j] * (1 + bold[j] / x[j]), 0);
      force[j] += products[j] / x[j];
    }

    const step = join(solve(split(force, centre)));
    const share = longestShare(x, step);
    for (let j = 0; j < x.length; j++) {
      const dualStep = (products[j] - z[j] * step[j]) / x[j] - z[j];
      x[j] += share * step[j];
      z[j] = Math.max(z[j] + share * dualStep, (LEAST_PRODUCT * barrier) / x[j]);
    }
    return gap - dot(bold, gradient);
  }
}

/** `gain` is a guess at how far the minimum lies below the centre. The result is within about `tolerance` of it. */
export function* leastEntropy(
  quadratic: SumsQuadratic,
  entropy: Entropy,
  gain: number,
  tolerance: number,
): Steps<Blocks> {
  const search = new Search(quadratic, entropy, Math.max(gain, tolerance));
  for (let sweep = 1; search.sweep(tolerance) > tolerance && sweep < MOST_SWEEPS; sweep++)
    yield { fraction: sweep / MOST_SWEEPS, label: "Fitting the jumps" };
  return split(search.x, quadratic.centre);
}
