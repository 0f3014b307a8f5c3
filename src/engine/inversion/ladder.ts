// A contour through the saddle of K(s) − s·x keeps its relative accuracy however far x lies in a tail. A ladder of
// crossing points, each close enough to the saddle for a whole band of x, lets many strikes share one contour.
// The ladder depends on the law alone, so a value never depends on what else was asked.
import { NoAnswerError } from "../errors";
import { type Law, realCumulant } from "../models/law";
import { AIM, FARTHEST, reach } from "./reach";

export interface Rung {
  /** The crossing point, and K there. */
  readonly centre: number;
  readonly cumulant: number;
  /** The band of x that it serves. */
  readonly from: number;
  readonly to: number;
  /** A first guess at the half width of a contour through it. */
  readonly widthGuess: number;
}

/** Every strip holds it. */
const MIDDLE = 0.5;
/** How much of the way to the strip's edge one stride, or one contour's width, may go. */
export const EDGE_SHARE = 0.6;
/** The next rung takes over where it shrinks the integrand by this many powers of e. */
const WORTHWHILE_GAIN = 2;
/** With this much convexity over a stride, a rung that gains too little has no better one beyond it. */
const STRIDE_CONVEXITY = 4.5;
/** For a normal law. */
const WIDTH_PER_STRIDE = 0.62;
/** Enough for a log return whose deviation is 10,000. */
const MOST_RUNGS = 2000;

interface Stride {
  readonly centre: number;
  readonly cumulant: number;
  readonly length: number;
  /** The x beyond which the stride is worth taking. */
  readonly threshold: number;
}

function strideFrom(law: Law, centre: number, cumulant: number, direction: 1 | -1, guess: number): Stride {
  const limit = Math.min(EDGE_SHARE * (direction > 0 ? law.upper - centre : centre - law.lower), FARTHEST);
  let next = NaN;
  const convexity = (distance: number): number => {
    next = realCumulant(law, centre + direction * distance);
    return next - 2 * realCumulant(law, centre + (direction * distance) / 2) + cumulant;
  };
  const length = reach(convexity, STRIDE_CONVEXITY, limit, guess);
  const threshold = (direction * (next - cumulant + WORTHWHILE_GAIN)) / length;
  return { centre: centre + direction * length, cumulant: next, length, threshold };
}

/** The stride of a normal law that has this convexity between 0 and 1, unless that is lost in the rounding. */
function firstGuess(convexity: number): number {
  return convexity > 1e-12 && convexity < Infinity ? Math.sqrt((AIM * STRIDE_CONVEXITY) / convexity) : 20;
}

function widthBetween(stride: number, nextStride: number): number {
  return WIDTH_PER_STRIDE * (Math.sqrt(stride * nextStride) || stride);
}

/** The rungs on one side of the middle, as far as they were needed, and the stride to the next. */
interface Flight {
  readonly rungs: Rung[];
  next: Stride;
}

export class Ladder {
  private readonly middle: Rung;
  private readonly up: Flight;
  private readonly down: Flight;

  /** `ends` is K(0) + K(1). */
  constructor(
    private readonly law: Law,
    ends: number,
  ) {
    const cumulant = realCumulant(law, MIDDLE);
    const up = strideFrom(law, MIDDLE, cumulant, 1, firstGuess(ends - 2 * cumulant));
    const down = strideFrom(law, MIDDLE, cumulant, -1, up.length);
    const widthGuess = widthBetween(up.length, down.length);
    this.middle = { centre: MIDDLE, cumulant, from: down.threshold, to: up.threshold, widthGuess };
    this.up = { rungs: [], next: up };
    this.down = { rungs: [], next: down };
  }

  /** The rung that serves x, or the first at which the integrand is under exp(`cutoff`). */
  rungFor(x: number, cutoff: number): Rung {
    let rung = this.middle;
    const direction = x > rung.to ? 1 : -1;
    for (let i = 0; (direction > 0 ? x > rung.to : x < rung.from) && !isBelow(rung, x, cutoff); i++) {
      rung =
        (direction > 0 ? this.up : this.down).rungs[i] ?? this.addRung(direction, direction > 0 ? rung.to : rung.from);
    }
    return rung;
  }

  private addRung(direction: 1 | -1, start: number): Rung {
    const side = direction > 0 ? this.up : this.down;
    if (side.rungs.length === MOST_RUNGS) {
      throw new NoAnswerError(
        "The model's log return is too widely spread to integrate. Check that each parameter is annual, and a decimal: 0.2 for 20%.",
      );
    }
    const { centre, cumulant, length } = side.next;
    side.next = strideFrom(this.law, centre, cumulant, direction, length);
    const isLast = length === FARTHEST || side.next.centre === centre || Number.isNaN(side.next.threshold);
    const end = isLast ? direction * Infinity : side.next.threshold;
    const from = direction > 0 ? start : Math.min(start, end);
    const to = direction > 0 ? Math.max(start, end) : start;
    const rung = { centre, cumulant, from, to, widthGuess: widthBetween(length, side.next.length) };
    side.rungs.push(rung);
    return rung;
  }
}

/** By Chernoff's bound, whatever lies beyond x is then under exp(`cutoff`) too. */
export function isBelow({ centre, cumulant }: Rung, x: number, cutoff: number): boolean {
  return cumulant - centre * x < cutoff;
}
