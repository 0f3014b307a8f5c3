import { kupiec } from "./kupiec";

export const CONFIDENCES = [0.95, 0.975, 0.99, 0.999];

export interface Breaches {
  readonly count: number;
  readonly pValue: number;
}

/** How often the returns lost more than the VaR of one period, and Kupiec's test of that count. */
export function breachesOf(returns: readonly number[], valueAtRisk: number, confidence: number): Breaches {
  const count = returns.filter((value) => value < -valueAtRisk).length;
  return { count, pValue: kupiec(count, returns.length, confidence) };
}
