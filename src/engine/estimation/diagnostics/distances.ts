import type { Steps } from "../../core/steps";
import { EXCESS } from "../../inversion/kernels";
import { estimateProbability, trusted } from "../../inversion/trusted";
import { findRoot } from "../../numerics/find-root";
import type { Distribution } from "../../risk/distribution";

export interface Distances {
  /** Kolmogorov and Smirnov's: the largest gap between the two distribution functions. */
  readonly ks: number;
  /** Of order 1: the area between them. */
  readonly wasserstein: number;
}

const ACCURACY = 1e-9;

/** Between the returns' step function and the model's exact distribution function. */
export function* distances({ inverter, drift }: Distribution, sorted: Float64Array): Steps<Distances> {
  const { length } = sorted;
  const chanceBelow = (x: number): number =>
    trusted(estimateProbability(inverter, x - drift, "below"), ACCURACY, "distribution function");
  const areaBeyond = (x: number, side: "above" | "below"): number =>
    trusted(inverter.integrate(EXCESS, x - drift, side), ACCURACY, "distribution function");
  const sums = new Float64Array(length);
  sorted.forEach((value, i) => (sums[i] = value + (sums[i - 1] ?? 0)));

  // While one function stays above the other, the area between them is a difference of their integrals.
  let ks = 0;
  let wasserstein = 0;
  let lastGap = 0;
  let isModelAbove = true;
  /** Notes which is above from x on, where x lies at or after return i and before the next. */
  function turn(x: number, i: number, isAbove: boolean): void {
    if (isAbove === isModelAbove) return;
    const gap = areaBeyond(x, "below") - ((i + 1) * x - sums[i]) / length;
    wasserstein += Math.abs(gap - lastGap);
    [lastGap, isModelAbove] = [gap, isAbove];
  }
  function measure(i: number): number {
    const chance = chanceBelow(sorted[i]);
    ks = Math.max(ks, chance - i / length, (i + 1) / length - chance);
    return chance;
  }

  /** Both functions rise, so their values at the ends of a stretch often show that nothing inside it matters. */
  function* cover(from: number, to: number, first: number, last: number): Steps<void> {
    const [lowest, highest] = [(from + 1) / length, to / length];
    const isApart = first >= highest || last <= lowest;
    if (to - from > 1 && !(isApart && Math.max(last - lowest, highest - first) <= ks)) {
      const middle = (from + to) >> 1;
      const chance = measure(middle);
      yield* cover(from, middle, first, chance);
      if (to - from > 64) yield { fraction: middle / length, label: "Measuring the fit" };
      return yield* cover(middle, to, chance, last);
    }
    turn(sorted[from], from, first >= highest);
    if (isApart) return;
    const tolerance = 1e-3 * (sorted[to] - sorted[from]);
    turn(
      findRoot((x) => chanceBelow(x) - lowest, sorted[from], sorted[to], tolerance),
      from,
      true,
    );
  }

  const end = length - 1;
  yield* cover(0, end, measure(0), measure(end));
  turn(sorted[end], end, !isModelAbove);
  return { ks, wasserstein: wasserstein + areaBeyond(sorted[end], "above") };
}
