import { dividendsAhead, escrowedSpot } from "../../curves/curves";
import type { KnockOut } from "../knock-outs";
import type { Market } from "../market";
import { SAME_DATE } from "./exercise-dates";
import { extentOf } from "./extent";
import type { Corridor } from "./graded-mesh";
import { type Process, processOf, type Unit } from "./process";
import type { Jet } from "./spline";

const TAIL_DEPTH = 19;

/** A bounded knock-out on a process that starts at x = 0. It is solved for its value less the rebate, which is 0 outside. */
export interface KnockOutProblem {
  readonly process: Process;
  readonly unit: Unit;
  /** The money that a value of 1 stands for. */
  readonly size: number;
  readonly years: number;
  readonly deviation: number;
  readonly rebate: number;
  /** Less the rebate. */
  payoff(x: number): number;
  /** The strike's x, or NaN. */
  readonly kink: number;
  /** On a dividend's date, the price is the one after it unless `isBefore`. */
  corridorAt(years: number, isBefore?: boolean): Corridor;
}

/** Today's value less the rebate, at one level of refinement. */
export interface Solution {
  readonly jet: Jet;
  /** The same by a coarser induction, where the level makes one of its own. */
  readonly rough?: Jet;
  /** Its change per year at a fixed x. Only under a Lévy model. */
  readonly decay: () => number;
}

function problemOf(claim: KnockOut, market: Market, unit: Unit): KnockOutProblem {
  const { years, lower, upper, payoff } = claim;
  const { curves } = market;
  const process = processOf(market, unit);
  const spot = escrowedSpot(curves, years);
  const { deviation, down, up } = extentOf(process, years, TAIL_DEPTH);
  const sign = unit === "cash" ? 1 : -1;
  const placeOf = (price: number): number => sign * Math.log(Math.max(price, 0) / spot);
  const size = unit === "cash" ? (payoff?.strike ?? 1) : spot;
  const kink = payoff ? placeOf(payoff.strike) : NaN;
  const [cash, rebate] = [claim.cash / size, claim.rebate / size];
  return {
    process,
    unit,
    size,
    years,
    deviation,
    rebate,
    kink,
    payoff: (x) => cash - rebate - (x < kink ? Math.expm1(x - kink) : 0),
    corridorAt(time, isBefore = false) {
      const ahead = dividendsAhead(curves, Math.max(time + (isBefore ? -SAME_DATE : SAME_DATE), 0), years);
      const ends = [placeOf((lower ?? 0) - ahead), placeOf((upper ?? Infinity) - ahead)];
      const [from, to] = sign > 0 ? ends : ends.reverse();
      return {
        from: Math.max(from, -down),
        to: Math.min(to, up),
        isBarrierBelow: from > -down,
        isBarrierAbove: to < up,
      };
    },
  };
}

/** The parts that add up to the claim. A call is bounded only in shares, and its rebate only in cash. */
export function knockOutProblems(claim: KnockOut, market: Market): KnockOutProblem[] {
  if (claim.payoff?.type !== "call") return [problemOf(claim, market, "cash")];
  const call = problemOf({ ...claim, cash: 0, rebate: 0 }, market, "shares");
  return claim.cash || claim.rebate ? [call, problemOf({ ...claim, payoff: undefined }, market, "cash")] : [call];
}
