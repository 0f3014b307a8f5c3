// In units of the discounted forward, a call is worth 1 at a strike of 0, is convex and falling in the strike, and rises
// with time. So it lies below the convex hull of its own expiry's asks and all later ones. A bid above that is an arbitrage.
import type { Slice, UsedQuote } from "../quotes/chain";
import { vegaOf } from "./targets";

/** A share of the volatility, added to each side of a spread. Forwards are not known well enough to say more. */
const SLACK = 0.0025;

interface Point {
  readonly strike: number;
  readonly bid: number;
  readonly ask: number;
  readonly quote?: UsedQuote;
}

function pointOf(slice: Slice, quote: UsedQuote): Point {
  const { forward, discount } = slice;
  const strike = quote.strike / forward;
  const slack = SLACK * quote.impliedVol * vegaOf(slice, quote);
  const asCall = (price: number): number => price / (discount * forward) + (quote.type === "put" ? 1 - strike : 0);
  return { strike, bid: asCall(quote.bid - slack), ask: asCall(quote.ask + slack), quote };
}

function askBetween(left: Point, right: Point | undefined, strike: number): number {
  return right ? left.ask + ((right.ask - left.ask) * (strike - left.strike)) / (right.strike - left.strike) : left.ask;
}

/** The falling part of the lower convex hull of the asks. */
function hullOf(points: readonly Point[]): Point[] {
  const hull: Point[] = [];
  for (const point of [...points].sort((a, b) => a.strike - b.strike || a.ask - b.ask)) {
    const last = (back: number): Point => hull[hull.length - back];
    if (hull.length > 0 && point.ask >= last(1).ask) continue;
    while (hull.length > 1 && last(1).ask >= askBetween(last(2), point, last(1).strike)) hull.pop();
    hull.push(point);
  }
  return hull;
}

/** The quotes of spreads, butterflies and calendars that can be bought for less than nothing. No model fits them all. */
export function quotesInArbitrage(slices: readonly Slice[]): Set<UsedQuote> {
  const found = new Set<UsedQuote>();
  let hull: Point[] = [{ strike: 0, bid: 1, ask: 1 }];
  for (const slice of [...slices].reverse()) {
    const points = slice.quotes.map((quote) => pointOf(slice, quote));
    hull = hullOf([...hull, ...points]);
    let left = 0;
    for (const point of points) {
      while (hull[left + 1]?.strike <= point.strike) left++;
      if (point.bid <= askBetween(hull[left], hull[left + 1], point.strike)) continue;
      for (const leg of [point, hull[left], hull[left + 1]]) if (leg?.quote) found.add(leg.quote);
    }
  }
  return found;
}
