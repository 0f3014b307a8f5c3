// Minimises a quadratic in the running sums of positive increments, plus their relative entropy to a prior, by
// Mehrotra's primal-dual interior-point method.
import type { Steps } from "../core/steps";
import { addScaled, type Blocks, dot, mapBlocks, runningSums, smoother, sumsOfLater, total } from "./running-sums";

/** Σ stiffness·(x·ln(x/prior) − x + prior), with one stiffness for each step. */
export interface Entropy {
  readonly prior: Blocks;
  readonly stiffness: readonly number[];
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

const sumOver = (blocks: Blocks): number => blocks.reduce((sum, block) => sum + total(block), 0);

export function entropyOf({ prior, stiffness }: Entropy, point: Blocks): number {
  return sumOver(mapBlocks(point, (x, i, j) => stiffness[i] * (x * Math.log(x / prior[i][j]) - x + prior[i][j])));
}

function gradientAt({ centre, gradient, rows }: SumsQuadratic, { prior, stiffness }: Entropy, point: Blocks): Blocks {
  const inSums = runningSums(mapBlocks(point, (x, i, j) => x - centre[i][j])).map((moved, i) => {
    const slope = gradient[i].slice();
    for (const row of rows[i]) addScaled(slope, row, dot(row, moved));
    return slope;
  });
  return mapBlocks(sumsOfLater(inSums), (slope, i, j) => slope + stiffness[i] * Math.log(point[i][j] / prior[i][j]));
}

/** The longest share of a step, up to all of it, that keeps well clear of 0. */
function longestShare(point: Blocks, step: Blocks): number {
  let share = 1;
  point.forEach((block, i) => {
    for (let j = 0; j < block.length; j++)
      if (step[i][j] < 0) share = Math.min(share, (-BOLDNESS * block[j]) / step[i][j]);
  });
  return share;
}

/** `gain` is a guess at how far the minimum lies below the centre. The result is within about `tolerance` of it. */
export function* leastEntropy(
  quadratic: SumsQuadratic,
  entropy: Entropy,
  gain: number,
  tolerance: number,
): Steps<Blocks> {
  const { centre, rows } = quadratic;
  const { stiffness } = entropy;
  const count = centre.reduce((sum, { length }) => sum + length, 0);
  // The start lies as far inside the bounds as the guess warrants.
  const barrier = Math.max(gain, tolerance) / count;
  const first = gradientAt(quadratic, entropy, centre);
  const means = centre.map((block) => total(block) / block.length);
  let point: Blocks = mapBlocks(
    centre,
    (x, i, j) => x + 1 / ((Math.abs(first[i][j]) + stiffness[i]) / barrier + 3 / means[i]),
  );
  let dual: Blocks = mapBlocks(point, (x) => barrier / x);

  for (let sweep = 0; sweep < MOST_SWEEPS; sweep++) {
    const [x, z] = [point, dual];
    const gradient = gradientAt(quadratic, entropy, x);
    const solve = smoother(
      mapBlocks(x, (one, i, j) => one / (stiffness[i] + z[i][j])),
      rows,
    );
    /** Toward the point where each increment times its dual has the given value. */
    const stepTo = (products: Blocks): { dx: Blocks; dz: Blocks; share: number } => {
      const dx = solve(mapBlocks(products, (product, i, j) => product / x[i][j] - gradient[i][j]));
      const dz = mapBlocks(products, (product, i, j) => (product - z[i][j] * dx[i][j]) / x[i][j] - z[i][j]);
      return { dx, dz, share: longestShare(x, dx) };
    };
    const gap = sumOver(mapBlocks(x, (one, i, j) => one * z[i][j]));
    const bold = stepTo(mapBlocks(x, () => 0));
    const decrement = -sumOver(mapBlocks(bold.dx, (one, i, j) => one * gradient[i][j]));
    const aim = Math.max((gap / count) * Math.max((1 - bold.share) ** 2, 0.02), (0.01 * tolerance) / count);
    const { dx, dz, share } = stepTo(
      mapBlocks(x, (_, i, j) => Math.max(aim - bold.share * bold.dx[i][j] * bold.dz[i][j], aim)),
    );
    point = mapBlocks(x, (one, i, j) => one + share * dx[i][j]);
    dual = mapBlocks(z, (one, i, j) => Math.max(one + share * dz[i][j], (0.1 * aim) / point[i][j]));
    if (gap + decrement < tolerance) break;
    yield { fraction: sweep / MOST_SWEEPS, label: "Fitting the jumps" };
  }
  return point;
}
