/** What one quote's error costs, with the derivative, and the curvature that a step should assume. */
export interface Cost {
  readonly value: number;
  readonly slope: number;
  readonly curvature: number;
}

/** The error is in units of the quote's tolerance, so a price at its bid or ask has an error of 1. */
export type Loss = (error: number) => Cost;

/** A quote that is farther off may be stale, so it pulls no harder. */
const FAR = 3;

/** Huber's loss. It is convex, so its minimum does not depend on the start. */
export function nearMids(error: number): Cost {
  const size = Math.abs(error);
  if (size <= FAR) return { value: (size * size) / 2, slope: error, curvature: 1 };
  return { value: FAR * (size - FAR / 2), slope: Math.sign(error) * FAR, curvature: FAR / size };
}

/** From this error to the edge of the spread, the curvature is so much greater. */
const WALL = { start: 0.8, curvature: 30 };
/** The pull at the edge of the spread, and far beyond it. */
const EDGE_SLOPE = 1 + WALL.curvature * (1 - WALL.start);
const FAR_SLOPE = 0.2;
const EDGE_VALUE = (1 + WALL.curvature * (1 - WALL.start) ** 2) / 2;
/** Where the wall's own parabola is lowest. */
const WALL_FOOT = (WALL.start * WALL.curvature) / (1 + WALL.curvature);

/**
 * The same near the mid, steep toward the edge of the spread, and nearly flat beyond. Where not all quotes can be met,
 * it gives up a few to meet the rest.
 */
export function insideSpreads(error: number): Cost {
  const size = Math.abs(error);
  if (size <= WALL.start) return nearMids(error);
  if (size <= 1) {
    const value = (size * size + WALL.curvature * (size - WALL.start) ** 2) / 2;
    const curvature = 1 + WALL.curvature;
    return { value, slope: Math.sign(error) * curvature * (size - WALL_FOOT), curvature };
  }
  const slope = FAR_SLOPE + (EDGE_SLOPE - FAR_SLOPE) / (size * size);
  const value = EDGE_VALUE + (size - 1) * (FAR_SLOPE + (EDGE_SLOPE - FAR_SLOPE) / size);
  return { value, slope: Math.sign(error) * slope, curvature: slope / (size - WALL_FOOT) };
}
