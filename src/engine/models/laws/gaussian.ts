import type { Law } from "../law";

export function gaussianLaw(variance: number, mean = 0): Law {
  return {
    cumulant: (s, out) => out.quadratic(s, mean, variance / 2),
    lower: -Infinity,
    upper: Infinity,
    slope: mean,
  };
}
