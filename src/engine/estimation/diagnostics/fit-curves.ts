import type { Steps } from "../../core/steps";
import { unlessNoAnswer } from "../../core/unless-no-answer";
import { type Distribution, pdf, quantile } from "../../risk/distribution";
import type { Sample } from "../sample/sample";

export interface Bin {
  readonly from: number;
  readonly to: number;
  readonly count: number;
  readonly density: number;
  /** The model's, at the bin's middle. */
  readonly modelDensity?: number;
}

export interface QuantilePair {
  /** From 1 for the lowest return. */
  readonly rank: number;
  readonly observed: number;
  readonly model: number;
}

/** What the plots of a fit show. The bins and ranks depend on the returns alone, so models can be overlaid. */
export interface FitCurves {
  readonly bins: readonly Bin[];
  /** The density, finely enough to draw. */
  readonly densities: readonly { readonly x: number; readonly density?: number }[];
  readonly quantiles: readonly QuantilePair[];
}

const MOST_BINS = 90;
const POINTS_A_BIN = 4;
/** Every one of this many ranks is shown at each end; toward the middle they thin out. */
const FULL_RANKS = 15;
const LABEL = "Drawing the fit";

/** Freedman and Diaconis's width, since an interquartile range is 1.35 robust deviations. */
function binCount({ sorted, scale }: Sample): number {
  const width = (2.7 * scale) / Math.cbrt(sorted.length);
  return Math.min(Math.ceil((sorted[sorted.length - 1] - sorted[0]) / width), MOST_BINS, sorted.length);
}

function shownRanks(count: number): number[] {
  const ranks = new Set<number>();
  for (let rank = 1; rank <= (count + 1) / 2; rank += Math.ceil(rank / FULL_RANKS))
    ranks.add(rank).add(count + 1 - rank);
  return [...ranks].sort((first, second) => first - second);
}

export function* fitCurves(distribution: Distribution, sample: Sample): Steps<FitCurves> {
  const { sorted } = sample;
  const [lowest, count] = [sorted[0], binCount(sample)];
  const width = (sorted[sorted.length - 1] - lowest) / count;
  const counts = new Array<number>(count).fill(0);
  for (const value of sorted) counts[Math.min(Math.floor((value - lowest) / width), count - 1)]++;

  const densities = [];
  for (let i = 0; i <= count * POINTS_A_BIN; i++) {
    const x = lowest + (i * width) / POINTS_A_BIN;
    densities.push({ x, density: unlessNoAnswer(() => pdf(distribution, x)) });
    yield { fraction: i / (2 * count * POINTS_A_BIN), label: LABEL };
  }
  const bins: Bin[] = [];
  for (const [i, inBin] of counts.entries()) {
    const [from, to] = [lowest + i * width, lowest + (i + 1) * width];
    const modelDensity = densities[(i + 0.5) * POINTS_A_BIN].density;
    if (inBin > 0) bins.push({ from, to, count: inBin, density: inBin / (sorted.length * width), modelDensity });
  }

  const quantiles: QuantilePair[] = [];
  const ranks = shownRanks(sorted.length);
  for (const [i, rank] of ranks.entries()) {
    const model = unlessNoAnswer(() => quantile(distribution, (rank - 0.5) / sorted.length));
    if (model !== undefined) quantiles.push({ rank, observed: sorted[rank - 1], model });
    yield { fraction: (1 + i / ranks.length) / 2, label: LABEL };
  }
  return { bins, densities, quantiles };
}
