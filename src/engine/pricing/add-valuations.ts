import type { Valuation } from "./method";

/** The first plus `weight` times the second. A Greek that either lacks is left out. */
export function addValuations(first: Valuation, second: Valuation, weight = 1): Valuation {
  const add = (a?: number, b?: number): number | undefined =>
    a === undefined || b === undefined ? undefined : a + weight * b;
  return {
    value: first.value + weight * second.value,
    error: first.error + Math.abs(weight) * second.error,
    delta: add(first.delta, second.delta),
    gamma: add(first.gamma, second.gamma),
    theta: add(first.theta, second.theta),
  };
}
