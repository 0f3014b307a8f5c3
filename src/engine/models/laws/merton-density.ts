import gammaln from "@stdlib/math-base-special-gammaln";
import type { Law } from "../law";
import { normalLogDensity } from "./gaussian";
import type { NormalJumps } from "./normal-jumps";

/** With more jumps than this to a horizon, inversion is quicker than the series. */
const MOST_JUMPS = 200;
const NEGLIGIBLE = -38;

/** The log density of a normal law plus normal jumps, as Merton's (1976) Poisson mixture of normal laws. */
export function mertonLogDensity(
  variance: number,
  { lambda, muJ, sigmaJ }: NormalJumps,
  years: number,
): Law["logDensity"] {
  const count = lambda * years;
  if (variance === 0 || count > MOST_JUMPS) return undefined;
  if (count === 0) return (x) => normalLogDensity(x, variance);
  const logChances: number[] = [];
  const logChance = (jumps: number): number =>
    (logChances[jumps] ??= jumps * Math.log(count) - count - gammaln(jumps + 1));
  const tallest = normalLogDensity(0, variance);

  return (x) => {
    let largest = -Infinity;
    let sum = 0;
    // Past the likeliest count, no later term exceeds its chance times the tallest of the normal laws.
    for (let jumps = 0; jumps <= count || logChance(jumps) + tallest > largest + NEGLIGIBLE; jumps++) {
      const term = logChance(jumps) + normalLogDensity(x - jumps * muJ, variance + jumps * sigmaJ * sigmaJ);
      if (term > largest) [sum, largest] = [1 + sum * Math.exp(largest - term), term];
      else sum += Math.exp(term - largest);
    }
    return largest + Math.log(sum);
  };
}
