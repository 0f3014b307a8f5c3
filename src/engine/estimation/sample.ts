import { clamp } from "../numerics/clamp";
import type { Moments } from "../risk/distribution";
import { median } from "../tables/median";

/** Returns in rising order, with their summaries. The moments divide by the count. */
export interface Sample extends Moments {
  readonly sorted: Float64Array;
  readonly centre: number;
  /** A deviation that outliers do not move: that of the normal law with the same median distance from the centre. */
  readonly scale: number;
  /** The deviation once the few largest returns on each side are pulled in to the next. */
  readonly bulkDeviation: number;
}

const PULLED_IN = 0.002;
const NORMAL_QUARTILE = 0.6744897501960817;

export function sampleOf(returns: ArrayLike<number>): Sample {
  const sorted = Float64Array.from(returns).sort();
  const average = (of: (value: number) => number): number =>
    sorted.reduce((sum, value) => sum + of(value), 0) / sorted.length;
  const mean = average((value) => value);
  const variance = average((value) => (value - mean) ** 2);
  const centre = median([...sorted]);
  const cut = Math.ceil(PULLED_IN * sorted.length);
  const pulledIn = (value: number): number => clamp(value, sorted[cut], sorted[sorted.length - 1 - cut]);
  return {
    sorted,
    bulkDeviation: Math.sqrt(average((value) => (pulledIn(value) - centre) ** 2)),
    centre,
    scale: median(Array.from(sorted, (value) => Math.abs(value - centre))) / NORMAL_QUARTILE,
    mean,
    deviation: Math.sqrt(variance),
    skewness: average((value) => (value - mean) ** 3) / variance ** 1.5,
    excessKurtosis: average((value) => (value - mean) ** 4) / variance ** 2 - 3,
  };
}
