/** What one quote's error costs, with the derivative and the curvature of a parabola that lies above that cost. */
export interface Loss {
  readonly value: number;
  readonly slope: number;
  readonly curvature: number;
}

/** In tolerances. A quote that is farther off may be stale, so it pulls no harder. */
const FAR = 3;

/** Huber's loss of an error in units of its tolerance. */
export function lossOf(error: number): Loss {
  const size = Math.abs(error);
  if (size <= FAR) return { value: (size * size) / 2, slope: error, curvature: 1 };
  return { value: FAR * (size - FAR / 2), slope: Math.sign(error) * FAR, curvature: FAR / size };
}
