import type { Law } from "../law";

/** At a distance x from the mean. */
export function normalLogDensity(x: number, variance: number): number {
  return -0.5 * ((x * x) / variance + Math.log(2 * Math.PI * variance));
}

export function gaussianLaw(variance: number, mean = 0): Law {
  return {
    cumulant: (s, out) => out.quadratic(s, mean, variance / 2),
    lower: -Infinity,
    upper: Infinity,
    slope: mean,
    logDensity: variance > 0 ? (x) => normalLogDensity(x - mean, variance) : undefined,
  };
}
