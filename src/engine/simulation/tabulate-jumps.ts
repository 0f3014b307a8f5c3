import { NoAnswerError } from "../core/errors";
import type { Increment } from "./increments";
import { type QuantileNode, QuantileTable } from "./quantile-table";
import { tailEnd } from "./tail-end";

/** The jumps of one step that are drawn one by one. */
export interface LargeJumps {
  /** How many to expect. */
  readonly count: number;
  /** The variance of their sum. */
  readonly variance: number;
  readonly sizes: QuantileTable;
}

/** A point on one side, with the expected number of jumps farther out. */
interface Level {
  readonly x: number;
  readonly density: number;
  readonly beyond: number;
}

/** In the logarithm of the size. */
const WIDEST_CELL = 0.1;
const MOST_CELLS = 100_000;

/**
 * Sums the Lévy density from both tails inward, by Simpson's rule in the logarithm of the size, down to `smallest` or
 * until there are `enough` jumps. Undefined where there are none.
 */
export function tabulateJumps(increment: Increment, smallest: number, enough: number): LargeJumps | undefined {
  const { jumpDensity, sector = Infinity } = increment;
  const largest = 2 * Math.max(tailEnd(increment, -1), tailEnd(increment, 1));
  if (!jumpDensity || !(largest > smallest)) return undefined;
  const span = Math.log(largest / smallest);
  const cells = Math.ceil(span / Math.min(WIDEST_CELL, sector / 4));
  const sides = [-largest, largest].map((x): Level[] => [{ x, density: jumpDensity(x), beyond: 0 }]);
  if (cells > MOST_CELLS)
    throw new NoAnswerError("scheme=truncation: the jumps are too nearly of one size to tabulate. Leave scheme out.");

  const shrink = Math.exp(-span / cells / 2);
  const weight = span / cells / 6;
  let count = 0;
  let variance = 0;
  for (let cell = 0; cell < cells && count < enough; cell++) {
    for (const levels of sides) {
      const outer = levels[cell];
      const [middle, x] = [outer.x * shrink, outer.x * shrink * shrink];
      const density = jumpDensity(x);
      const [far, mid, near] = [outer.x * outer.density, 4 * middle * jumpDensity(middle), x * density];
      const mass = Math.abs(far + mid + near) * weight;
      variance += Math.abs(far * outer.x ** 2 + mid * middle ** 2 + near * x ** 2) * weight;
      levels.push({ x, density, beyond: outer.beyond + mass });
      count += mass;
    }
  }

  const [down, up] = sides.map((levels) => levels[levels.length - 1].beyond);
  const nodes = [...sides[0], ...sides[1].reverse()].flatMap(({ x, density, beyond }): QuantileNode[] => {
    const [below, above] = x < 0 ? [beyond, down - beyond + up] : [up - beyond + down, beyond];
    // Where one side has no jumps, the odds at the other's inner end would be infinite.
    const floor = 1e-15 * count;
    const y = Math.log((below + floor) / (above + floor));
    return beyond > floor ? [{ x, y, slope: ((below + floor) * (above + floor)) / (count * density) }] : [];
  });
  return nodes.length > 0 ? { count, variance, sizes: new QuantileTable(nodes) } : undefined;
}
