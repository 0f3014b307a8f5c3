// One induction serves every spot in a window. Windows tile the line, so a value never depends on what else was asked.
import type { Steps } from "../../core/steps";
import { allowedLength, type Grading, type Roughness } from "./graded-mesh";
import type { Jet } from "./spline";

export interface Span {
  readonly from: number;
  readonly to: number;
}

/** Today's value less the rebate at one x, from one level of refinement. */
export interface Solution {
  readonly jet: Jet;
  /** The same by a coarser induction, where the level makes one of its own. */
  readonly rough?: Jet;
  /** The value's change per year at a fixed x. Only under a Lévy model. */
  readonly decay: number;
}

/** Reads a window's solution. */
export type Reader = (x: number) => Solution;

export interface KnockOutSolver {
  /** Where today's value is rough. */
  readonly today: readonly Roughness[];
  readonly levels: number;
  /** True where the error falls to a quarter from each level to the next. */
  readonly isSecondOrder: boolean;
  /** Undefined for a level that would be too large. */
  solve(window: Span, level: number): Steps<Reader | undefined>;
}

const WINDOWS: Grading = { widths: 2, growth: 1.5, leastWidth: 1e-5 };

/** The longest window around x over which today's value is smooth. Its length is a power of 2. */
export function windowAround(x: number, today: readonly Roughness[], deviation: number): Span {
  for (let length = 2 ** Math.floor(Math.log2(1.5 * deviation)); ; length /= 2) {
    const from = length * Math.floor(x / length);
    if (!(length > allowedLength(today, from, from + length, WINDOWS))) return { from, to: from + length };
  }
}

/** The paths from a window, after a shift and a smoothing. Nothing much smaller than the window matters to them. */
export function pathsFrom({ from, to }: Span, shift: number, width: number): Roughness {
  return { from: from + shift, to: to + shift, width: Math.max(width, (to - from) / 8) };
}
