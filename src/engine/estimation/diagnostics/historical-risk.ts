/** Losses of log return. One that cannot be had is absent. */
export interface TailRisk {
  readonly valueAtRisk?: number;
  readonly conditional?: number;
}

/** The log return from the start to each date, beginning with 0. */
export function cumulative(returns: readonly number[]): number[] {
  const sums = [0];
  for (const value of returns) sums.push(sums[sums.length - 1] + value);
  return sums;
}

/** The losses over every run of so many periods, overlapping, largest first. */
export function lossesOver(returns: readonly number[], periods: number): Float64Array {
  const sums = cumulative(returns);
  return Float64Array.from(sums.slice(periods), (sum, i) => sums[i] - sum)
    .sort()
    .reverse();
}

/** VaR and CVaR of the losses' own distribution. Absent where not one loss is expected beyond VaR. */
export function historicalRisk(losses: Float64Array, confidence: number): TailRisk {
  const expected = losses.length * (1 - confidence);
  // 1 − 0.9 is a little under 0.1.
  const beyond = Math.floor(expected + 1e-7);
  if (beyond < 1) return {};
  const valueAtRisk = losses[beyond];
  const excess = losses.subarray(0, beyond).reduce((sum, loss) => sum + loss - valueAtRisk, 0);
  return { valueAtRisk, conditional: valueAtRisk + excess / expected };
}
