import { dividendsAhead } from "../../curves/curves";
import type { KnockOut } from "../knock-outs";
import type { Market } from "../market";
import { type Extent, extentOf } from "./extent";
import type { Corridor } from "./graded-mesh";
import { type Process, processOf, SAME_DATE, type Unit } from "./process";
import type { Span } from "./spot-windows";

const TAIL_DEPTH = 19;

/** One bounded part of a knock-out. A call is bounded only in shares, and its rebate only in cash. */
export interface KnockOutPart {
  readonly claim: KnockOut;
  readonly unit: Unit;
}

export function partsOf(claim: KnockOut): KnockOutPart[] {
  if (claim.payoff?.type !== "call") return [{ claim, unit: "cash" }];
  const call = { claim: { ...claim, cash: 0, rebate: 0 }, unit: "shares" } as const;
  return claim.cash || claim.rebate ? [call, { claim: { ...claim, payoff: undefined }, unit: "cash" }] : [call];
}

/** The x of an escrowed price. It is 0 at the strike, or for a claim with none at a barrier. */
export function placeOf({ claim, unit }: KnockOutPart, price: number): number {
  const origin = claim.payoff?.strike ?? claim.lower ?? claim.upper ?? 1;
  return (unit === "cash" ? 1 : -1) * Math.log(Math.max(price, 0) / origin);
}

/**
 * A part as a put on exp(x) with a strike of 1, plus cash. It is solved for its value less the rebate, which is 0
 * beyond the barriers. Nothing in it depends on the spot.
 */
export interface KnockOutProblem {
  readonly process: Process;
  readonly years: number;
  readonly extent: Extent;
  readonly rebate: number;
  /** Less the rebate. */
  payoff(x: number): number;
  /** The strike's x, or NaN. */
  readonly kink: number;
  /** Infinite where there is none. On a dividend's date, the price is the one after it unless `isBefore`. */
  barriersAt(years: number, isBefore?: boolean): Span;
}

export function knockOutProblem(part: KnockOutPart, market: Market): KnockOutProblem {
  const { years, lower = 0, upper = Infinity, payoff } = part.claim;
  const process = processOf(market, part.unit);
  const kink = payoff ? 0 : NaN;
  const [cash, rebate] = [part.claim.cash, part.claim.rebate].map((money) => money / (payoff?.strike ?? 1));
  return {
    process,
    years,
    extent: extentOf(process, years, TAIL_DEPTH),
    rebate,
    kink,
    payoff: (x) => cash - rebate - (x < kink ? Math.expm1(x) : 0),
    barriersAt(time, isBefore = false) {
      const ahead = dividendsAhead(market.curves, Math.max(time + (isBefore ? -SAME_DATE : SAME_DATE), 0), years);
      const [low, high] = [placeOf(part, lower - ahead), placeOf(part, upper - ahead)];
      return part.unit === "cash" ? { from: low, to: high } : { from: high, to: low };
    },
  };
}

/** What lies between the barriers, as far as paths from the window go. */
export function corridorOf({ from, to }: Span, window: Span, { down, up }: Extent): Corridor {
  const [lowest, highest] = [window.from - down, window.to + up];
  return {
    from: Math.max(from, lowest),
    to: Math.min(to, highest),
    isBarrierBelow: from > lowest,
    isBarrierAbove: to < highest,
    centre: (window.from + window.to) / 2,
  };
}
