import { FARTHEST, reach } from "../inversion/reach";
import { realCumulant } from "../models/law";
import type { Increment } from "./increments";

/** In powers of e. */
const DEPTH = 26;

/** The distance from the mean beyond which, by Chernoff's bound, no path will ever land. */
export function tailEnd({ law, mean, variance }: Increment, side: 1 | -1): number {
  const excess = (s: number): number => realCumulant(law, side * s) - side * s * mean;
  const limit = Math.min(0.9 * (side > 0 ? law.upper : -law.lower), FARTHEST);
  const s = reach(excess, DEPTH, limit, Math.sqrt(DEPTH / variance));
  return (excess(s) + DEPTH) / s;
}
