// Cubic B-splines on equally spaced nodes. The cell from node j to node j + 1 lies under splines j − 1 to j + 2.

export interface Spline {
  /** The position of the first coefficient's node. */
  readonly start: number;
  readonly step: number;
  readonly coefficients: Float64Array;
}

/** A function's value and its first two derivatives at one point. */
export type Jet = readonly [value: number, slope: number, curvature: number];

/** `x` must lie at least one node inside the first, and two inside the last. */
export function splineAt({ start, step, coefficients }: Spline, x: number): Jet {
  const place = (x - start) / step;
  const cell = Math.floor(place);
  const t = place - cell;
  const [a, b, c, d] = [coefficients[cell - 1], coefficients[cell], coefficients[cell + 1], coefficients[cell + 2]];
  const [first, second, third] = [(c - a) / 2, a - 2 * b + c, d - a + 3 * (b - c)];
  return [
    (a + 4 * b + c) / 6 + t * (first + t * (second / 2 + (t * third) / 6)),
    (first + t * (second + (t * third) / 2)) / step,
    (second + t * third) / (step * step),
  ];
}

/** The integrals of a spline times those 0, 1, 2 and 3 nodes away, for a step of 1. */
export const OVERLAPS = [2416 / 5040, 1191 / 5040, 120 / 5040, 1 / 5040] as const;

/** Writes the integral of the function against each spline, for a step of 1. The ends join up. */
export function momentsOf(coefficients: Float64Array, moments: Float64Array): void {
  const last = coefficients.length - 1;
  const [own, next, second, third] = OVERLAPS;
  for (let j = 0; j <= last; j++)
    moments[j] =
      own * coefficients[j] +
      next * (coefficients[(j - 1) & last] + coefficients[(j + 1) & last]) +
      second * (coefficients[(j - 2) & last] + coefficients[(j + 2) & last]) +
      third * (coefficients[(j - 3) & last] + coefficients[(j + 3) & last]);
}

/** Gauss's four-point rule on [0, 1], which is exact for a product of two cubics. */
const NODES = [0.06943184420297371, 0.33000947820757187, 0.6699905217924281, 0.9305681557970262];
const WEIGHTS = [0.17392742256872692, 0.32607257743127305, 0.32607257743127305, 0.17392742256872692];

/** For the one cell in which the function changes sign. */
function addPositiveEnd(coefficients: Float64Array, cell: number, moments: Float64Array): void {
  const [a, b, c, d] = [coefficients[cell - 1], coefficients[cell], coefficients[cell + 1], coefficients[cell + 2]];
  const [level, linear, square, cube] = [(a + 4 * b + c) / 6, (c - a) / 2, (a + c) / 2 - b, (d - a) / 6 + (b - c) / 2];
  // The integral's error is the square of the root's.
  let root = 0.5;
  for (let stride = 0.25; stride > 1e-6; stride /= 2)
    root += level + root * (linear + root * (square + root * cube)) > 0 === level > 0 ? stride : -stride;
  const [from, width] = level > 0 ? [0, root] : [root, 1 - root];
  for (let i = 0; i < NODES.length; i++) {
    const t = from + width * NODES[i];
    const u = 1 - t;
    const mass = (width * WEIGHTS[i] * (level + t * (linear + t * (square + t * cube)))) / 6;
    moments[cell - 1] += mass * u * u * u;
    moments[cell] += mass * (4 - 3 * t * t * (1 + u));
    moments[cell + 1] += mass * (4 - 3 * u * u * (1 + t));
    moments[cell + 2] += mass * t * t * t;
  }
}

/** Adds the moments of the function's positive part, however many times it changes sign. */
export function addPositivePart(coefficients: Float64Array, moments: Float64Array): void {
  let [a, b, c] = coefficients;
  let startsAbove = a + 4 * b + c > 0;
  for (let cell = 1; cell < coefficients.length - 2; cell++) {
    const d = coefficients[cell + 2];
    const endsAbove = b + 4 * c + d > 0;
    if (startsAbove && endsAbove) {
      moments[cell - 1] += (20 * a + 129 * b + 60 * c + d) * (1 / 5040);
      moments[cell] += (129 * a + 1188 * b + 933 * c + 60 * d) * (1 / 5040);
      moments[cell + 1] += (60 * a + 933 * b + 1188 * c + 129 * d) * (1 / 5040);
      moments[cell + 2] += (a + 60 * b + 129 * c + 20 * d) * (1 / 5040);
    } else if (startsAbove !== endsAbove) addPositiveEnd(coefficients, cell, moments);
    a = b;
    b = c;
    c = d;
    startsAbove = endsAbove;
  }
}
