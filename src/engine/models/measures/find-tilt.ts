import { clamp } from "../../numerics/clamp";
import { findRoot } from "../../numerics/find-root";

/** A growth rate this near its target differs from it only by rounding. */
const SAME_GROWTH = 1e-14;
const LARGEST_TILT = 1e8;

/** The tilt at which a rising growth rate meets `carry`, or else the nearest that it comes between the two limits. */
export function findTilt(
  growthAt: (tilt: number) => number,
  carry: number,
  lowest: number,
  highest: number,
): { tilt: number } | { nearestGrowth: number } {
  const start = growthAt(0) - carry;
  if (Math.abs(start) <= SAME_GROWTH) return { tilt: 0 };
  const direction = start > 0 ? -1 : 1;
  // Only an overshoot overflows.
  const surplus = (tilt: number): number => {
    const gap = growthAt(tilt) - carry;
    return Number.isNaN(gap) ? direction * Infinity : gap;
  };
  for (let inner = 0, stride = direction; ; stride *= 2) {
    const outer = clamp(stride, Math.max(lowest, -LARGEST_TILT), Math.min(highest, LARGEST_TILT));
    const gap = surplus(outer);
    if (direction * gap > 0) return { tilt: findRoot(surplus, inner, outer, 0) };
    if (outer !== stride) return { nearestGrowth: carry + gap };
    inner = outer;
  }
}
