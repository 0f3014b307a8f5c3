// Least squares in which each observation is of a running sum of unknown increments, as a Kalman smoother.
// It costs the square of the width for each observation, where a block Cholesky would cost its cube for each block.

/** One vector for each step. A later one may be longer, and an earlier one counts as 0 where it is shorter. */
export type Blocks = readonly Float64Array[];

export function dot(a: Float64Array, b: Float64Array): number {
  let sum = 0;
  for (let j = 0; j < a.length; j++) sum += a[j] * b[j];
  return sum;
}

/** Adds `weight` times `from`, over its own length. */
export function addScaled(to: Float64Array, from: Float64Array, weight: number): void {
  for (let j = 0; j < from.length; j++) to[j] += weight * from[j];
}

export function total(block: Float64Array): number {
  let sum = 0;
  for (let j = 0; j < block.length; j++) sum += block[j];
  return sum;
}

export function mapBlocks(blocks: Blocks, of: (value: number, step: number, place: number) => number): Float64Array[] {
  return blocks.map((block, i) => {
    const mapped = new Float64Array(block.length);
    for (let j = 0; j < block.length; j++) mapped[j] = of(block[j], i, j);
    return mapped;
  });
}

const widthOf = (blocks: Blocks): number => blocks[blocks.length - 1].length;

export function runningSums(increments: Blocks): Float64Array[] {
  const sum = new Float64Array(widthOf(increments));
  return increments.map((block) => (addScaled(sum, block, 1), sum.slice(0, block.length)));
}

/** Turns a gradient in the running sums into one in the increments, each of which moves every later sum. */
export function sumsOfLater(blocks: Blocks): Float64Array[] {
  const sum = new Float64Array(widthOf(blocks));
  const later = [...blocks].reverse().map((block) => (addScaled(sum, block, 1), sum.slice(0, block.length)));
  return later.reverse();
}

/**
 * Factorises, once, the minimum over increments x of Σ x²/(2·variance) − force·x + Σ (row·y)²/2, where y is the running
 * sum at each row's step. The function that it returns gives that x for any force.
 */
export function smoother(variances: Blocks, rows: readonly Blocks[]): (force: Blocks) => Float64Array[] {
  const width = widthOf(variances);
  const covariance = new Float64Array(width * width);
  const updates = variances.map((variance, i) => {
    variance.forEach((one, j) => (covariance[j * width + j] += one));
    return rows[i].map((row) => observe(covariance, width, row));
  });

  return (force) => {
    const mean = new Float64Array(width);
    const innovations = updates.map((ofStep, i) => {
      for (let j = 0; j < force[i].length; j++) mean[j] += variances[i][j] * force[i][j];
      return ofStep.map(({ row, gain, precision }) => {
        const innovation = -dot(row, mean);
        addScaled(mean, gain, innovation * precision);
        return innovation;
      });
    });
    const pull = new Float64Array(width);
    const increments: Float64Array[] = [];
    for (let i = updates.length - 1; i >= 0; i--) {
      for (let k = updates[i].length - 1; k >= 0; k--) {
        const { row, gain, precision } = updates[i][k];
        addScaled(pull, row, precision * (innovations[i][k] - dot(gain, pull)));
      }
      increments[i] = variances[i].map((variance, j) => variance * (force[i][j] + pull[j]));
    }
    return increments;
  };
}

interface Update {
  readonly row: Float64Array;
  /** The covariance of each sum with the observation. */
  readonly gain: Float64Array;
  /** One over the observation's variance. */
  readonly precision: number;
}

/** Conditions the covariance, of which only the lower triangle is kept, on one observation with unit noise. */
function observe(covariance: Float64Array, width: number, row: Float64Array): Update {
  const gain = new Float64Array(row.length);
  for (let a = 0; a < row.length; a++) {
    const start = a * width;
    const entry = row[a];
    let sum = covariance[start + a] * entry;
    for (let b = 0; b < a; b++) {
      sum += covariance[start + b] * row[b];
      gain[b] += covariance[start + b] * entry;
    }
    gain[a] = sum;
  }
  const precision = 1 / (1 + Math.max(dot(row, gain), 0));
  for (let a = 0; a < row.length; a++) {
    const start = a * width;
    const factor = gain[a] * precision;
    for (let b = 0; b <= a; b++) covariance[start + b] -= factor * gain[b];
  }
  return { row, gain, precision };
}
