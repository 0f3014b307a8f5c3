import { growthAt } from "../../curves/curves";
import { realCumulant } from "../../models/law";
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

export function deviationOf({ law, power }: Move): number {
  const variance = 4 * power * (realCumulant(law, 1) - 2 * realCumulant(law, 0.5));
  return Math.sqrt(Math.max(variance, LEAST_DEVIATION ** 2));
}

/** A path goes beyond it with a chance under exp(−depth), by Doob's inequality for exp(s·X). */
export function extentOf(process: Process, years: number, depth: number): Extent {
  const move = process.move(0, years);
  const { law, power } = move;
  const deviation = deviationOf(move);
  const logMean = realCumulant(law, 1);
  const growths = [...curveKnots(process.curves, years), years].map((time) => growthAt(process.curves, time));

  function distance(side: 1 | -1): number {
    const edge = side > 0 ? law.upper : -law.lower;
    let best = Infinity;
    for (let s = Math.min(0.97 * edge, (2 * Math.sqrt(depth)) / deviation); ; s *= 0.85) {
      const excess = power * (realCumulant(law, side * s) - side * s * logMean);
      const bound = (Math.max(excess, 0) + depth) / s;
      if (bound < best) best = bound;
      else if (best < Infinity || !(s > 1e-9)) break;
    }
    return best + Math.max(0, ...growths.map((growth) => side * growth));
  }
  return { deviation, down: distance(-1), up: distance(1) };
}
