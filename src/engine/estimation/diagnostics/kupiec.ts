import { normalCdf } from "../../numerics/normal";

/**
 * The p-value of Kupiec's (1995) test that VaR at this confidence is breached as often as it should be.
 * The likelihood ratio of the two rates is χ² with one degree of freedom.
 */
export function kupiec(breaches: number, observations: number, confidence: number): number {
  const part = (count: number, chance: number): number => count && count * Math.log(count / (observations * chance));
  const ratio = 2 * (part(breaches, 1 - confidence) + part(observations - breaches, confidence));
  return 2 * normalCdf(-Math.sqrt(Math.max(ratio, 0)));
}
