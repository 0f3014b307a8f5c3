const OFFSETS = [-3, -2, -1, 0, 1, 2, 3, 4];
/** The largest of |∏(t − offset)| / 8! for t between 0 and 1. */
const REMAINDER = 1.07e-3;
/** One more than the Lebesgue constant of the middle interval. */
const LARGEST_ERROR = 2.5;

/** Lagrange's polynomial through the eight whole numbers around `position`. */
export function interpolate(valueAt: (index: number) => number, position: number): number {
  const base = Math.floor(position);
  const fraction = position - base;
  let total = 0;
  for (const offset of OFFSETS) {
    let weight = 1;
    for (const other of OFFSETS) if (other !== offset) weight *= (fraction - other) / (offset - other);
    total += weight * valueAt(base + offset);
  }
  return total;
}

/** Its largest error on a wave of unit height that turns by this angle from one node to the next. */
export function interpolationError(turn: number): number {
  return Math.min(REMAINDER * turn ** OFFSETS.length, LARGEST_ERROR);
}
