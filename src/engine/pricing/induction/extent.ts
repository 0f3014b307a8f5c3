import { growthAt } from "../../curves/curves";
import { realCumulant } from "../../models/law";
import { Complex } from "../../numerics/complex";
import { curveKnots, type Move, type Process } from "./process";

/** How far a process goes in a given time. */
export interface Extent {
  /** About the standard deviation at the end. */
  readonly deviation: number;
  /** The distances down and up that it hardly ever passes on the way. */
  readonly down: number;
  readonly up: number;
}

/** Stands in for the deviation of a law that has none. */
const LEAST_DEVIATION = 1e-7;
const TINY = 1e-6;

export function deviationOf({ law, power }: Move): number {
  const variance = 4 * power * (realCumulant(law, 1) - 2 * realCumulant(law, 0.5));
  return Math.sqrt(Math.max(variance, LEAST_DEVIATION ** 2));
}

/** A path goes beyond it with a chance under exp(−depth), by Doob's inequality for exp(s·Y) − 1 − s·Y, where Y is X less its mean. */
export function extentOf(process: Process, years: number, depth: number): Extent {
  const move = process.move(0, years);
  const { law, power } = move;
  const deviation = deviationOf(move);
  const mean = law.cumulant(new Complex(0, TINY), new Complex()).im / TINY;
  const convexity = power * (realCumulant(law, 1) - mean);
  const growths = [...curveKnots(process.curves, years), years].map((time) => growthAt(process.curves, time));

  function distance(side: 1 | -1): number {
    const edge = side > 0 ? law.upper : -law.lower;
    let best = Infinity;
    for (let s = Math.min(0.97 * edge, (2 * Math.sqrt(depth)) / deviation); ; s *= 0.85) {
      const excess = power * (realCumulant(law, side * s) - side * s * mean);
      const bound = Math.max(Math.log(Math.expm1(Math.max(excess, 0))) + depth, depth / 2) / s;
      if (bound < best) best = bound;
      else if (best < Infinity || !(s > 1e-9)) break;
    }
    return best + (side < 0 ? convexity : 0) + Math.max(0, ...growths.map((growth) => side * growth));
  }
  return { deviation, down: distance(-1), up: distance(1) };
}
