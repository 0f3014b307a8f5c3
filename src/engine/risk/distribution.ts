// The real-world law of the log return ln(S_T / S₀).
import { checkYears } from "../core/checks";
import { check, NoAnswerError, quote } from "../core/errors";
import type { Inverter } from "../inversion/inverter";
import { anyInverterOf } from "../inversion/inverter-of";
import type { Side } from "../inversion/kernels";
import { density, estimateProbability, probability, trusted } from "../inversion/trusted";
import { type Model, realWorldDrift } from "../models/model";
import { findRoot } from "../numerics/find-root";

/** The log return is the inverter's X plus the drift. */
export interface Distribution {
  readonly inverter: Inverter;
  readonly drift: number;
}

export interface Moments {
  readonly mean: number;
  readonly deviation: number;
  readonly skewness: number;
  readonly excessKurtosis: number;
}

/** Of the tail's probability, at the quantile that is found. */
export const TAIL_ACCURACY = 1e-9;

export function distributionOf(model: Model, years: number): Distribution {
  checkYears(years);
  const inverter = anyInverterOf(model, years);
  return { inverter, drift: realWorldDrift(model, inverter.law, years) };
}

export function pdf({ inverter, drift }: Distribution, x: number): number {
  return density(inverter, x - drift);
}

export function cdf({ inverter, drift }: Distribution, x: number): number {
  return probability(inverter, x - drift, "below");
}

export function checkProbability(name: string, value: number): void {
  check(value > 0 && value < 1, name, value, "must lie strictly between 0 and 1, such as 0.99 for 99%");
}

export const otherSide = (side: Side): Side => (side === "above" ? "below" : "above");

/** The X, without the drift, that has the given probability on one side of it. */
export function tailPoint(inverter: Inverter, chance: number, side: Side): number {
  // The smaller tail is known to more digits.
  if (chance > 0.5) return tailPoint(inverter, 1 - chance, otherSide(side));
  const [mean, variance] = inverter.cumulants;
  if (variance === 0) return mean;

  const surplus = (x: number): number => {
    const estimate = estimateProbability(inverter, x, side);
    // Far from the answer, only the sign matters.
    const tolerance = Math.max(TAIL_ACCURACY * chance, Math.abs(estimate.value - chance) / 2);
    return Math.log(trusted(estimate, tolerance, "quantile") / chance);
  };
  const deviation = Math.sqrt(variance);
  const outward = side === "above" ? deviation : -deviation;
  // A median lies within one deviation of the mean.
  let inner = mean - 1.1 * outward;
  let stride = 2.3 * outward;
  while (surplus(inner + stride) > 0) [inner, stride] = [inner + stride, 2 * stride];
  return findRoot(surplus, inner, inner + stride, 1e-16 * deviation);
}

export function quantile({ inverter, drift }: Distribution, chance: number): number {
  checkProbability("probability", chance);
  return tailPoint(inverter, chance, "below") + drift;
}

export function moments({ inverter, drift }: Distribution): Moments {
  const [mean, variance, third, fourth] = inverter.cumulants;
  if (variance === 0)
    throw new NoAnswerError(`${quote("deviation", 0)}: a return that is certain has no skewness or kurtosis.`);
  return {
    mean: mean + drift,
    deviation: Math.sqrt(variance),
    skewness: third / variance ** 1.5,
    excessKurtosis: fourth / variance ** 2,
  };
}
