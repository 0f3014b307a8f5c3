const MOST_STEPS = 400;

/**
 * A zero of `f` between two points where its signs differ, by Chandrupatla's (1997) method: inverse quadratic
 * interpolation where the last three points support it, and bisection elsewhere. `f` may jump, or be infinite.
 */
export function findRoot(f: (x: number) => number, from: number, to: number, tolerance: number): number {
  let newest = from;
  let other = to;
  let fNewest = f(from);
  let fOther = f(to);
  let share = 0.5;
  for (let steps = 0; steps < MOST_STEPS && fNewest !== 0 && fOther !== 0; steps++) {
    const x = newest + share * (other - newest);
    const fx = f(x);
    const crossed = fx > 0 !== fNewest > 0;
    const dropped = crossed ? other : newest;
    const fDropped = crossed ? fOther : fNewest;
    other = crossed ? newest : other;
    fOther = crossed ? fNewest : fOther;
    newest = x;
    fNewest = fx;

    const leastShare = (tolerance + 2 * Number.EPSILON * Math.abs(x)) / Math.abs(other - newest);
    if (leastShare > 0.5) break;
    const along = (newest - other) / (dropped - other);
    const up = (fNewest - fOther) / (fDropped - fOther);
    share = 0.5;
    if (up * up < along && (1 - up) ** 2 < 1 - along) {
      const viaOther = ((fNewest / (fOther - fNewest)) * fDropped) / (fOther - fDropped);
      const viaDropped = ((fNewest / (fDropped - fNewest)) * fOther) / (fDropped - fOther);
      share = viaOther + ((dropped - newest) / (other - newest)) * viaDropped;
    }
    share = Math.min(Math.max(share, leastShare), 1 - leastShare);
  }
  return Math.abs(fNewest) <= Math.abs(fOther) ? newest : other;
}
