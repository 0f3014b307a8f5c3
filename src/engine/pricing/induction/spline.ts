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
function momentsOf(coefficients: Float64Array, moments: Float64Array): void {
  const last = coefficients.length - 1;
  const [own, next, second, third] = OVERLAPS;
  let a = coefficients[last - 2];
  let b = coefficients[last - 1];
  let c = coefficients[last];
  let d = coefficients[0];
  let e = coefficients[1];
  let f = coefficients[2];
  for (let j = 0; j <= last; j++) {
    const g = coefficients[(j + 3) & last];
    moments[j] = own * d + next * (c + e) + second * (b + f) + third * (a + g);
    a = b;
    b = c;
    c = d;
    d = e;
    e = f;
    f = g;
  }
}

/** Gauss's four-point rule on [0, 1], which is exact for a product of two cubics. */
const NODES = [0.06943184420297371, 0.33000947820757187, 0.6699905217924281, 0.9305681557970262];
const WEIGHTS = [0.17392742256872692, 0.32607257743127305, 0.32607257743127305, 0.17392742256872692];

type Cubic = readonly [number, number, number, number];

/** The polynomial in t that a cell's four coefficients make. */
const cubicOf = ([a, b, c, d]: readonly number[]): Cubic => [
  (a + 4 * b + c) / 6,
  (c - a) / 2,
  (a + c) / 2 - b,
  (d - a) / 6 + (b - c) / 2,
];
const cubicAt = (cubic: Cubic, t: number): number => cubic[0] + t * (cubic[1] + t * (cubic[2] + t * cubic[3]));

/** Adds the moments of a cubic over a part of a cell. A part that runs backwards takes them away. */
function addMoments(cubic: Cubic, from: number, to: number, cell: number, moments: Float64Array): void {
  for (let i = 0; i < NODES.length; i++) {
    const t = from + (to - from) * NODES[i];
    const u = 1 - t;
    const mass = ((to - from) * WEIGHTS[i] * cubicAt(cubic, t)) / 6;
    moments[cell - 1] += mass * u * u * u;
    moments[cell] += mass * (4 - 3 * t * t * (1 + u));
    moments[cell + 1] += mass * (4 - 3 * u * u * (1 + t));
    moments[cell + 2] += mass * t * t * t;
  }
}

/** Puts the positive part of a spline in place of the spline of the positive coefficients, on one cell. */
function mendCell(four: readonly number[], cell: number, moments: Float64Array): void {
  addMoments(cubicOf(four.map((part) => Math.max(part, 0))), 1, 0, cell, moments);
  const cubic = cubicOf(four);
  const [startsAbove, endsAbove] = [cubic[0] > 0, cubicAt(cubic, 1) > 0];
  // The integral's error is the square of the root's.
  let root = 0.5;
  if (startsAbove !== endsAbove)
    for (let stride = 0.25; stride > 1e-6; stride /= 2)
      root += cubicAt(cubic, root) > 0 === startsAbove ? stride : -stride;
  if (startsAbove || endsAbove) addMoments(cubic, startsAbove ? 0 : root, endsAbove ? 1 : root, cell, moments);
}

/**
 * Writes the moments of the larger of two splines, however many times they cross. The second is level − weight·shape.
 * `larger` is room to work in.
 */
export function momentsOfLarger(
  first: Float64Array,
  second: { readonly level: number; readonly weight: number; readonly shape: Float64Array },
  larger: Float64Array,
  moments: Float64Array,
): void {
  const { level, weight, shape } = second;
  const crossings: number[] = [];
  let wasAbove = level - weight * shape[0] > first[0];
  for (let j = 0; j < first.length; j++) {
    const other = level - weight * shape[j];
    const isAbove = other > first[j];
    larger[j] = isAbove ? other : first[j];
    if (isAbove !== wasAbove) crossings.push(j);
    wasAbove = isAbove;
  }
  momentsOf(larger, moments);
  const gain = (j: number): number => level - weight * shape[j] - first[j];
  let cell = 1;
  for (const crossing of crossings)
    for (cell = Math.max(cell, crossing - 2); cell <= Math.min(crossing, first.length - 3); cell++)
      mendCell([gain(cell - 1), gain(cell), gain(cell + 1), gain(cell + 2)], cell, moments);
}
