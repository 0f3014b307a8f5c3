import { gaussLegendre } from "../../numerics/gauss-legendre";
import { jacobiZeros } from "../../numerics/jacobi-zeros";
import { solveInPlace } from "../../numerics/solve-in-place";
import { type Boundary, seriesVariable } from "./boundary";

/**
 * Where a boundary's equation is imposed, and how its integrals are summed. It holds for every market, since times are
 * shares of the horizon. The integral at a node with τ years left runs over the wait t until exercise.
 */
export interface Scheme {
  /** The number of nodes, and of Chebyshev terms. */
  readonly size: number;
  /** √(τ / horizon) at each node. The first is 1. */
  readonly nodes: Float64Array;
  /** The Chebyshev polynomials, by node. */
  readonly basis: Float64Array;
  /** Turns depths at the nodes into a series. */
  readonly inverse: Float64Array;
  /** √(t / τ) at each abscissa. */
  readonly waits: Float64Array;
  /** For dt / √(t·τ). */
  readonly weights: Float64Array;
  /** What each term adds to the boundary's move over the wait, in units of σ√t: by node, then by abscissa. */
  readonly moves: Float64Array;
}

type Sizes = readonly [nodes: number, abscissae: number, beta: number];

/** For a boundary that starts at the strike, whose depth grows like √(−ln τ) towards expiry. */
// prettier-ignore
const AT_STRIKE: readonly Sizes[] = [[6, 8, 10], [9, 12, 10], [13, 20, 10], [18, 36, 8], [24, 70, 7], [36, 160, 5], [48, 240, 4]];
/** For one that starts away from it. Its depth is constant near expiry, and turns once the strike is within reach. */
// prettier-ignore
const OFF_STRIKE: readonly Sizes[] = [[7, 9, 5], [12, 14, 6], [18, 26, 6], [26, 50, 6], [38, 90, 6], [64, 160, 5], [88, 200, 4]];
export const SCHEME_COUNT = AT_STRIKE.length;

function inverseOf(matrix: Float64Array, size: number): Float64Array {
  const inverse = new Float64Array(size * size);
  for (let i = 0; i < size; i++) {
    const column = new Float64Array(size).fill(1, i, i + 1);
    solveInPlace(matrix.slice(), column);
    column.forEach((value, k) => (inverse[k * size + i] = value));
  }
  return inverse;
}

/**
 * The nodes are Radau–Jacobi points: they take today in, and keep away from expiry, where an error costs least. That is
 * a hundred times as accurate as Chebyshev points. The integrals are in v, where
 * τ − t = τ·(1 − v²)³: that removes the kernel's 1/√t at one end and smooths the boundary at the other.
 */
function buildScheme([size, points, beta]: Sizes, start: number): Scheme {
  const chebyshev = (degree: number, root: number): number => Math.cos(degree * Math.acos(seriesVariable(start, root)));
  const roots = [1, ...jacobiZeros(size - 1, 0.5, beta)].map((zero) => (start === 0 ? zero * zero : zero));
  const rule = gaussLegendre(points);
  const shares = rule.abscissae.map((v) => 1 - v * v);
  const waits = shares.map((share) => Math.sqrt(1 - share ** 3));
  const basis = new Float64Array(size * size);
  const moves = new Float64Array(size * points * size);
  roots.forEach((root, i) => {
    for (let k = 0; k < size; k++) {
      basis[i * size + k] = chebyshev(k, root);
      shares.forEach((share, j) => {
        const move = basis[i * size + k] - share ** 1.5 * chebyshev(k, root * share);
        moves[(i * points + j) * size + k] = move / waits[j];
      });
    }
  });
  const weights = rule.weights.map((weight, j) => (6 * weight * rule.abscissae[j] * shares[j] ** 2) / waits[j]);
  const nodes = Float64Array.from(roots, (root) => root ** 1.5);
  return { size, nodes, basis, inverse: inverseOf(basis, size), waits, weights, moves };
}

const built: Scheme[] = [];

/** Each is finer than the one before. */
export function schemeAt(index: number, start: number): Scheme {
  const sizes = (start === 0 ? AT_STRIKE : OFF_STRIKE)[index];
  return (built[start === 0 ? index : SCHEME_COUNT + index] ??= buildScheme(sizes, start));
}

/** The product of a series with one row of a table. */
export function rowTimes(table: Float64Array, row: number, series: readonly number[]): number {
  const size = series.length;
  let sum = 0;
  for (let k = 0, at = row * size; k < size; k++, at++) sum += table[at] * series[k];
  return sum;
}

/** Black's d₁ from the boundary at a node to the boundary after each wait. `drift` is d₁ at the money over the node's years. */
export function findDistances(
  scheme: Scheme,
  node: number,
  boundary: Boundary,
  drift: number,
  out: Float64Array,
): void {
  const { waits, moves } = scheme;
  const { side, depth } = boundary;
  for (let j = 0; j < waits.length; j++)
    out[j] = drift * waits[j] - side * rowTimes(moves, node * waits.length + j, depth);
}
