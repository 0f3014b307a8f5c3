// A contour through the saddle of K(s) − s·x keeps its relative accuracy however far x lies in a tail. A sequence of
// crossing points, each close enough to the saddle for a whole band of x, lets many strikes share one contour.
// The sequence depends on the law alone, so a value never depends on what else was asked.
import { NoAnswerError } from "../core/errors";
import { type Law, realCumulant } from "../models/law";
import { AIM, FARTHEST, reach } from "./reach";

export interface Crossing {
  /** The crossing point, and K there. */
  readonly centre: number;
  readonly cumulant: number;
  /** The band of x that it serves. */
  readonly from: number;
  readonly to: number;
  /** A first guess at the half width of a contour through it. */
  readonly widthGuess: number;
}

/** Every strip holds it, unless the price has no finite mean. */
const MIDDLE = 0.5;
/** How much of the way to the strip's edge one stride, or one contour's width, may go. */
export const EDGE_SHARE = 0.6;
/** The next crossing takes over where it shrinks the integrand by this many powers of e. */
const WORTHWHILE_GAIN = 2;
/** With this much convexity over a stride, a crossing that gains too little has no better one beyond it. */
const STRIDE_CONVEXITY = 4.5;
/** For a normal law. */
const WIDTH_PER_STRIDE = 0.62;
/** Enough for a log return whose deviation is 10,000. */
const MOST_CROSSINGS = 2000;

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

/** The crossings on one side of the middle, as far as they were needed, and the stride to the next. */
interface Wing {
  readonly crossings: Crossing[];
  next: Stride;
}

export class Crossings {
  private readonly middle: Crossing;
  private readonly up: Wing;
  private readonly down: Wing;

  /** `ends` is K(0) + K(1). */
  constructor(
    private readonly law: Law,
    ends: number,
  ) {
    const centre = MIDDLE * Math.min(law.upper, 1);
    const cumulant = realCumulant(law, centre);
    const up = strideFrom(law, centre, cumulant, 1, firstGuess(ends - 2 * cumulant));
    const down = strideFrom(law, centre, cumulant, -1, up.length);
    const widthGuess = widthBetween(up.length, down.length);
    this.middle = { centre, cumulant, from: down.threshold, to: up.threshold, widthGuess };
    this.up = { crossings: [], next: up };
    this.down = { crossings: [], next: down };
  }

  /** The crossing that serves x, or the first at which the integrand is under exp(`cutoff`). */
  crossingFor(x: number, cutoff: number): Crossing {
    let crossing = this.middle;
    const direction = x > crossing.to ? 1 : -1;
    for (let i = 0; (direction > 0 ? x > crossing.to : x < crossing.from) && !isBelow(crossing, x, cutoff); i++) {
      crossing =
        (direction > 0 ? this.up : this.down).crossings[i] ??
        this.addCrossing(direction, direction > 0 ? crossing.to : crossing.from);
    }
    return crossing;
  }

  private addCrossing(direction: 1 | -1, start: number): Crossing {
    const side = direction > 0 ? this.up : this.down;
    if (side.crossings.length === MOST_CROSSINGS) {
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
    const crossing = { centre, cumulant, from, to, widthGuess: widthBetween(length, side.next.length) };
    side.crossings.push(crossing);
    return crossing;
  }
}

/** By Chernoff's bound, whatever lies beyond x is then under exp(`cutoff`) too. */
export function isBelow({ centre, cumulant }: Crossing, x: number, cutoff: number): boolean {
  return cumulant - centre * x < cutoff;
}
