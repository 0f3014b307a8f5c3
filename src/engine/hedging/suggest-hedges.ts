import type { Slice, UsedQuote } from "../market/market";
import type { Bucket } from "./buckets";
import type { Position } from "./position";

/** A put this many deviations below the forward has a delta of about 25%. */
const WING = 0.675;

function nearest<Item>(items: readonly Item[], distanceOf: (item: Item) => number): Item {
  return items.reduce((best, item) => (Math.abs(distanceOf(item)) < Math.abs(distanceOf(best)) ? item : best));
}

const quoteNear = ({ quotes }: Slice, level: number): UsedQuote => nearest(quotes, ({ strike }) => strike - level);

function positionOf({ expiry, years }: Slice, { type, strike }: UsedQuote): Position {
  return { quantity: 1, type, instrument: { kind: "european", type, isDigital: false }, strike, expiry, years };
}

/** Quoted options: one at the money for each bucket, and a put in the wing for the rotation. */
export function suggestHedges(slices: readonly Slice[], buckets: readonly Bucket[]): Position[] {
  const chosen = [...new Set(buckets.map((bucket) => nearest(slices, ({ years }) => years - bucket.years)))];
  const hedges = chosen.map((slice) => positionOf(slice, quoteNear(slice, slice.forward)));
  const middle = chosen[(chosen.length - 1) >> 1];
  const atTheMoney = quoteNear(middle, middle.forward);
  const wing = quoteNear(middle, middle.forward * Math.exp(-WING * atTheMoney.impliedVol * Math.sqrt(middle.years)));
  return wing === atTheMoney ? hedges : [...hedges, positionOf(middle, wing)];
}
