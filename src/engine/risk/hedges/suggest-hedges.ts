import type { Position } from "../../instruments/position";
import type { Exercise, Slice, UsedQuote } from "../../quotes/chain";
import { type Bucket, bucketShare } from "../books/buckets";

/** A put this many deviations below the forward has a delta of about 25%. */
const WING = 0.675;

function nearest<Item>(items: readonly Item[], distanceOf: (item: Item) => number): Item {
  return items.reduce((best, item) => (Math.abs(distanceOf(item)) < Math.abs(distanceOf(best)) ? item : best));
}

const quoteNear = ({ quotes }: Slice, level: number): UsedQuote => nearest(quotes, ({ strike }) => strike - level);

function positionOf({ expiry, years }: Slice, { type, strike }: UsedQuote, exercise: Exercise): Position {
  if (exercise === "european")
    return { quantity: 1, type, contract: { kind: exercise, type, isDigital: false }, strike, expiry, years };
  return { quantity: 1, type: `american ${type}`, contract: { kind: exercise, type }, strike, expiry, years };
}

/** An expiry of its own for each bucket that has any. The last bucket has the fewest, so it chooses first. */
function slicesFor(slices: readonly Slice[], buckets: readonly Bucket[]): Slice[] {
  const chosen: Slice[] = [];
  for (let index = buckets.length - 1; index >= 0; index--) {
    const open = slices.filter((slice) => !chosen.includes(slice) && bucketShare(buckets, index, slice.years) > 0);
    if (open.length > 0) chosen.unshift(nearest(open, ({ years }) => years - buckets[index].years));
  }
  return chosen;
}

/** Quoted options: one at the money for each bucket, and a put in the wing for the rotation. */
export function suggestHedges(
  slices: readonly Slice[],
  buckets: readonly Bucket[],
  exercise: Exercise = "european",
): Position[] {
  const chosen = slicesFor(slices, buckets);
  const hedges = chosen.map((slice) => positionOf(slice, quoteNear(slice, slice.forward), exercise));
  const middle = chosen[(chosen.length - 1) >> 1];
  const atTheMoney = quoteNear(middle, middle.forward);
  const wing = quoteNear(middle, middle.forward * Math.exp(-WING * atTheMoney.impliedVol * Math.sqrt(middle.years)));
  return wing === atTheMoney ? hedges : [...hedges, positionOf(middle, wing, exercise)];
}
