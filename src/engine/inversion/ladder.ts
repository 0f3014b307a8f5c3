// A contour through the saddle of K(s) − s·x keeps its relative accuracy however far x lies in a tail. A ladder of
// crossing points, each close enough to the saddle for a whole band of x, lets many strikes share one contour.
// The ladder depends on the law alone, so a value never depends on what else was asked.
import { type Law, realCumulant } from "../models/law";
import { FARTHEST, reach } from "./reach";

export interface Rung {
  /** The crossing point, and K there. */
  readonly centre: number;
  readonly cumulant: number;
  /** The band of x that it serves. */
  readonly from: number;
  readonly to: number;
  /** The distance to a neighbour, as a first guess at the law's scale here. */
  readonly stride: number;
}

/** Every strip holds it. */
const MIDDLE = 0.5;
/** How much of the way to the strip's edge one stride, or one contour's width, may go. */
export const EDGE_SHARE = 0.6;
/** The next rung takes over where it shrinks the integrand by this many powers of e. */
const WORTHWHILE_GAIN = 2;
/** With this much convexity over a stride, a rung that gains too little has no better one beyond it. */
const STRIDE_CONVEXITY = 4.5;
const UNDERFLOW = -760;

interface Stride {
  readonly centre: number;
  readonly cumulant: number;
  readonly length: number;
  /** The x beyond which the stride is worth taking. */
  readonly threshold: number;
}

function strideFrom(law: Law, centre: number, cumulant: number, direction: 1 | -1, guess: number): Stride {
  const limit = Math.min(EDGE_SHARE * (direction > 0 ? law.upper - centre : centre - law.lower), FARTHEST);
  const at = (distance: number): number => realCumulant(law, centre + direction * distance);
  const length = reach((distance) => at(distance) - 2 * at(distance / 2) + cumulant, STRIDE_CONVEXITY, limit, guess);
  const next = at(length);
  const threshold = (direction * (next - cumulant + WORTHWHILE_GAIN)) / length;
  return { centre: centre + direction * length, cumulant: next, length, threshold };
}

export class Ladder {
  private readonly middle: Rung;
  /** Outward from the middle, built as far as needed, with the stride that leads to the next rung. */
  private readonly sides: Record<1 | -1, { readonly rungs: Rung[]; next: Stride }>;

  constructor(private readonly law: Law) {
    const cumulant = realCumulant(law, MIDDLE);
    const up = strideFrom(law, MIDDLE, cumulant, 1, 20);
    const down = strideFrom(law, MIDDLE, cumulant, -1, up.length);
    const stride = Math.min(up.length, down.length);
    this.middle = { centre: MIDDLE, cumulant, from: down.threshold, to: up.threshold, stride };
    this.sides = { 1: { rungs: [], next: up }, [-1]: { rungs: [], next: down } };
  }

  /** The rung that serves x, or the first at which the integrand underflows. */
  rungFor(x: number): Rung {
    let rung = this.middle;
    const direction = x > rung.to ? 1 : -1;
    for (let i = 0; (direction > 0 ? x > rung.to : x < rung.from) && !underflows(rung, x); i++) {
      rung = this.sides[direction].rungs[i] ?? this.addRung(direction, direction > 0 ? rung.to : rung.from);
    }
    return rung;
  }

  private addRung(direction: 1 | -1, start: number): Rung {
    const side = this.sides[direction];
    const { centre, cumulant, length } = side.next;
    side.next = strideFrom(this.law, centre, cumulant, direction, length);
    const isLast = length === FARTHEST || side.next.centre === centre || Number.isNaN(side.next.threshold);
    const end = isLast ? direction * Infinity : side.next.threshold;
    const [from, to] = direction > 0 ? [start, Math.max(start, end)] : [Math.min(start, end), start];
    const rung = { centre, cumulant, from, to, stride: length };
    side.rungs.push(rung);
    return rung;
  }
}

/** By Chernoff's bound, whatever lies beyond x is then too small for a double. */
export function underflows({ centre, cumulant }: Rung, x: number): boolean {
  return cumulant - centre * x < UNDERFLOW;
}
