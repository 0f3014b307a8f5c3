import type { Unit } from "./process";
import type { Jet } from "./spline";

/**
 * A value and its Greeks in money, from the function of x that an induction found. `size` is the money that 1 stands
 * for today, and `spot` the escrowed one.
 */
export function valuationOf(
  [value, slope, curvature]: Jet,
  unit: Unit,
  size: number,
  spot: number,
): { value: number; delta: number; gamma: number } {
  const delta = (size * (unit === "cash" ? slope : value - slope)) / spot;
  return { value: size * value, delta, gamma: (size * (curvature - slope)) / (spot * spot) };
}
