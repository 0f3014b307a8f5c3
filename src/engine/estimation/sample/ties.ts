// Stale or rounded prices give equal returns, on which a density could grow without limit.
import { type Sample, sampleOf } from "./sample";

/** A run of equal values in a sorted sample. */
export interface Tie {
  readonly start: number;
  readonly count: number;
}

/** Spreading one tie adds at most this share to the sample's variance. */
const MOST_ADDED_VARIANCE = 0.03;
const HEAVY_SHARE = 0.02;
const FEWEST_HEAVY = 3;

function tiesOf(sorted: Float64Array): Tie[] {
  const ties: Tie[] = [];
  for (let start = 0, end = 1; start < sorted.length; start = end++) {
    while (sorted[end] === sorted[start]) end++;
    if (end - start > 1) ties.push({ start, count: end - start });
  }
  return ties;
}

/** The longest tie, if it is long enough to sway a fit. */
export function heavyTie({ sorted }: Sample): Tie | undefined {
  const longest = tiesOf(sorted).reduce((most, tie) => (tie.count > most.count ? tie : most), { start: 0, count: 1 });
  return longest.count >= Math.max(FEWEST_HEAVY, HEAVY_SHARE * sorted.length) ? longest : undefined;
}

/** How far from a tie one must go to pass as many other returns, or half of them all. */
function reachOf(sorted: Float64Array, { start, count }: Tie): number {
  let [below, above, reach] = [start - 1, start + count, 0];
  for (let passed = 0; passed < Math.min(count, (sorted.length - count) / 2); passed++) {
    const down = below >= 0 ? sorted[start] - sorted[below] : Infinity;
    const up = above < sorted.length ? sorted[above] - sorted[start] : Infinity;
    reach = Math.min(down, up);
    if (down < up) below--;
    else above++;
  }
  return reach;
}

/** The sample with each tie spread evenly over the interval it may have been rounded from. Mean and variance stay. */
export function spreadTies(sample: Sample): Sample {
  const { sorted, mean, deviation } = sample;
  const ties = tiesOf(sorted);
  if (ties.length === 0) return sample;
  const spread = sorted.slice();
  for (const tie of ties) {
    const widest = deviation * Math.sqrt((12 * MOST_ADDED_VARIANCE * sorted.length) / tie.count);
    const width = Math.min(reachOf(sorted, tie), widest);
    for (let i = 0; i < tie.count; i++) spread[tie.start + i] += width * ((i + 0.5) / tie.count - 0.5);
  }
  const shrinkage = deviation / sampleOf(spread).deviation;
  return sampleOf(spread.map((value) => mean + (value - mean) * shrinkage));
}
