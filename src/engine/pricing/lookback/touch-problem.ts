// A lookback is the integral, over the levels beyond its extreme, of the chance that the price touches each. Without
// cash dividends that chance depends only on the logarithmic distance h to the level, so one solve gives them all.
import { dividendsAhead, dividendsUpTo } from "../../curves/curves";
import { realCumulant } from "../../models/law";

import { extentOf } from "../induction/extent";
import { type Mesh, project } from "../induction/piecewise";
import { type Move, type Process, processOf, SAME_DATE } from "../induction/process";
import type { Market } from "../market";

const TAIL_DEPTH = 19;
/** Dividends ahead lower the escrowed price's barrier by at most this many powers of e. */
const DEEPEST = 14;
/** The edges of the cells beyond the barrier, where the solution is known. */
const BEYOND = [-8, -3, -1];

/**
 * The solution is the chance of a touch, as a function of h. For the highest price it is that times exp(h), which is
 * what the integral needs, and which is bounded in shares however heavy the tail.
 */
export interface TouchProblem {
  /** It moves the distance h. */
  readonly process: Process;
  readonly isHighest: boolean;
  readonly years: number;
  readonly deviation: number;
  /** A touch from further away is too rare to count. */
  readonly reach: number;
  /** The times at which a cash dividend moves the barrier. */
  readonly dividends: readonly number[];
  /** What the dividends ahead add to the distance. On a dividend's date it is no longer ahead, unless `isBefore`. */
  offsetAt(time: number, isBefore?: boolean): number;
}

/** With cash dividends, it is the problem of one level. */
export function touchProblem(market: Market, years: number, isHighest: boolean, level = Infinity): TouchProblem {
  const process = processOf(market, isHighest ? "shares" : "cash");
  const { deviation, down } = extentOf(process, years, TAIL_DEPTH);
  const dividends = level < Infinity ? dividendsUpTo(market.curves, years).map((dividend) => dividend.years) : [];
  const least = Math.exp(-(isHighest ? DEEPEST : Math.min(down, DEEPEST)));
  function offsetAt(time: number, isBefore = false): number {
    if (dividends.length === 0) return 0;
    const ahead = dividendsAhead(market.curves, Math.max(time + (isBefore ? -SAME_DATE : SAME_DATE), 0), years);
    return ahead && (isHighest ? 1 : -1) * Math.log(Math.max(1 - ahead / level, least));
  }
  const reach = down + Math.max(0, ...dividends.map((time) => Math.abs(offsetAt(time, true))));
  return { process, isHighest, years, deviation, reach, dividends, offsetAt };
}

/** The logarithm of the factor on the solution's expectation over a move. */
export function logFactorOf({ isHighest }: TouchProblem, { law, power, drift }: Move): number {
  return isHighest ? -(drift + power * realCumulant(law, 1)) : 0;
}

/** The edges below 0 as far as one move goes, and the solution between them and 0. */
export function beyondBarrier({ isHighest, reach }: TouchProblem, order: number): { edges: Mesh; known: Float64Array } {
  const edges = [-reach, ...(isHighest ? BEYOND.filter((edge) => edge > -0.8 * reach) : [])];
  return { edges, known: project((h) => (isHighest ? Math.exp(h) : 1), NaN, [...edges, 0], order).coefficients };
}
