import { clamp } from "../../numerics/clamp";
import { median } from "../../numerics/median";
import type { Moments } from "../../risk/distribution";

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

export function sampleOf(returns: readonly number[] | Float64Array): Sample {
  const sorted = new Float64Array(returns).sort();
  const { length } = sorted;
  const centre = median(sorted);
  const mean = sorted.reduce((sum, value) => sum + value, 0) / length;
  const cut = Math.ceil(PULLED_IN * length);
  const distances: number[] = [];
  let [second, third, fourth, bulk] = [0, 0, 0, 0];
  for (let i = 0; i < length; i++) {
    const offset = sorted[i] - mean;
    const square = offset * offset;
    second += square / length;
    third += (square * offset) / length;
    fourth += (square * square) / length;
    bulk += (sorted[clamp(i, cut, length - 1 - cut)] - centre) ** 2 / length;
    distances.push(Math.abs(sorted[i] - centre));
  }
  return {
    sorted,
    centre,
    scale: median(distances) / NORMAL_QUARTILE,
    bulkDeviation: Math.sqrt(bulk),
    mean,
    deviation: Math.sqrt(second),
    skewness: third / second ** 1.5,
    excessKurtosis: fourth / second ** 2 - 3,
  };
}
