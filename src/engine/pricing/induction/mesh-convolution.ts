import { ExponentialMoments } from "./exponential-moments";
import type { Kernel } from "./kernel";
import { correlationsOf } from "./legendre";
import { cellsOf, type Mesh } from "./piecewise";

/** A term that falls by this many powers of e over a distance does not get that far. */
const ABSORBED = 22;

const moments = new ExponentialMoments();

interface Cell {
  readonly width: number;
  /** Twice the number of terms that matter to it, and of those that pass right across it. */
  readonly count: number;
  readonly passing: number;
  /** Where its part of the table starts: a row of terms for each polynomial's moments, then one for their decays. */
  readonly start: number;
  /** Where the matrix of the moves that stay within it starts, or −1 if the result is not wanted there. */
  readonly local: number;
}

/**
 * Takes a piecewise polynomial f to the nearest one, on the same mesh, to x ↦ E f(x + Y), where Y is a kernel's
 * distance from its centre. Each exponential carries all that lies beyond a cell in one number, so a sweep in each
 * direction does it, however unequal the cells.
 */
export class MeshConvolution {
  private readonly cells: Cell[] = [];
  private readonly table: Float64Array;
  /** Places in the table: the terms that a sweep carries, and those that it gathers from one cell. */
  private readonly carried: number;
  private readonly gathered: number;

  /** The result is only found between `from` and `to`. */
  constructor(
    private readonly kernel: Kernel,
    mesh: Mesh,
    private readonly order: number,
    [from, to] = [-Infinity, Infinity],
  ) {
    const { rates } = kernel;
    const countWithin = (distance: number): number => {
      let count = rates.length;
      while (count > 0 && rates[count - 2] * distance > ABSORBED) count -= 2;
      return count;
    };
    let used = 0;
    for (let i = 0; i < cellsOf(mesh); i++) {
      const [width, gap] = [mesh[i + 1] - mesh[i], Math.max(from - mesh[i + 1], mesh[i] - to)];
      const count = countWithin(gap);
      const end = used + (order + 1) * count;
      this.cells.push({
        width,
        count,
        passing: Math.min(countWithin(width), count),
        start: used,
        local: gap < 0 ? end : -1,
      });
      used = end + (gap < 0 ? order * order : 0);
    }
    [this.carried, this.gathered] = [used, used + rates.length];
    this.table = new Float64Array(used + 2 * rates.length);
    const [above, below] = [new Float64Array(2 * order), new Float64Array(2 * order)];
    for (const cell of this.cells) {
      this.tabulate(cell, above.fill(0), below.fill(0));
      if (cell.local >= 0) this.fillLocal(cell, above, below);
    }
  }

  /** Also adds up the Legendre moments of the density over the cell's width, above and below the centre. */
  private tabulate({ width, count, start, local }: Cell, above: Float64Array, below: Float64Array): void {
    const { table, order } = this;
    const { rates, up, down } = this.kernel;
    const { re, im, z, decay } = moments;
    for (let j = 0; j < count; j += 2) {
      z.re = rates[j] * width;
      z.im = rates[j + 1] * width;
      const found = moments.compute(local < 0 ? order : 2 * order);
      for (let n = Math.min(found, order) - 1; n >= 0; n--) {
        table[start + n * count + j] = re[n];
        table[start + n * count + j + 1] = im[n];
      }
      table[start + order * count + j] = decay.re;
      table[start + order * count + j + 1] = decay.im;
      if (local < 0) continue;
      const upRe = up[j];
      const upIm = up[j + 1];
      const downRe = down[j];
      const downIm = down[j + 1];
      for (let n = 0; n < found; n++) {
        above[n] += upRe * re[n] - upIm * im[n];
        below[n] += downRe * re[n] - downIm * im[n];
      }
    }
  }

  private fillLocal({ width, local }: Cell, above: Float64Array, below: Float64Array): void {
    const { table, order } = this;
    const correlations = correlationsOf(order);
    for (let m = 0; m < order; m++) {
      for (let n = 0; n <= m; n++) {
        const row = (m * order + n) * 2 * order;
        const sign = (m + n) % 2 ? -1 : 1;
        let sum = 0;
        for (let k = 0; k <= m + n + 1; k++) sum += correlations[row + k] * (above[k] + sign * below[k]);
        table[local + m * order + n] = sign * width * sum;
        table[local + n * order + m] = width * sum + (m === n ? this.kernel.atom : 0);
      }
    }
  }

  apply(from: Float64Array, to: Float64Array): void {
    const { cells, table, order } = this;
    to.fill(0);
    let [first, last] = [0, from.length - 1];
    while (first <= last && from[first] === 0) first++;
    while (first <= last && from[last] === 0) last--;
    if (first > last) return;
    for (let i = first; i <= last; i++) {
      const n = i % order;
      const { local } = cells[(i - n) / order];
      if (local >= 0) for (let m = 0; m < order; m++) to[i - n + m] += from[i] * table[local + n * order + m];
    }
    const [left, right] = [Math.floor(first / order), Math.floor(last / order)];
    this.sweep(from, to, right, left, -1);
    this.sweep(from, to, left, right, 1);
  }

  /** The moves up are carried leftwards, and those down rightwards. The function is 0 beyond cells `first` and `last`. */
  private sweep(from: Float64Array, to: Float64Array, first: number, last: number, direction: 1 | -1): void {
    const { cells, table, order, carried } = this;
    let live = 0;
    for (let i = first; i >= 0 && i < cells.length; i += direction) {
      const cell = cells[i];
      if (live > 0 && cell.local >= 0) this.scatter(cell, live, direction, to, i * order);
      live = Math.min(live, cell.passing);
      for (let j = carried, at = cell.start + order * cell.count; j < carried + live; j += 2, at += 2) {
        const real = table[j];
        table[j] = real * table[at] - table[j + 1] * table[at + 1];
        table[j + 1] = real * table[at + 1] + table[j + 1] * table[at];
      }
      if ((last - i) * direction < 0) continue;
      for (; live < cell.count; live++) table[carried + live] = 0;
      this.gather(cell, direction, from, i * order);
    }
  }

  /** Adds what the carried terms give a cell. Two polynomials at a time keep the processor's adders busy. */
  private scatter({ start, count }: Cell, live: number, direction: number, to: Float64Array, offset: number): void {
    const { table, order, carried } = this;
    for (let m = 0; m < order; m += 2) {
      let even = 0;
      let odd = 0;
      for (let j = carried, at = start + m * count; j < carried + live; j += 2, at += 2) {
        const real = table[j];
        const imaginary = table[j + 1];
        even += real * table[at] - imaginary * table[at + 1];
        odd += real * table[at + count] - imaginary * table[at + count + 1];
      }
      to[offset + m] += even;
      if (m + 1 < order) to[offset + m + 1] += direction * odd;
    }
  }

  /** Adds a cell's own polynomial to the carried terms. */
  private gather({ start, count, width }: Cell, direction: number, from: Float64Array, offset: number): void {
    const { table, order, carried, gathered } = this;
    const weights = direction > 0 ? this.kernel.down : this.kernel.up;
    table.fill(0, gathered, gathered + count);
    for (let n = 0, size = width; n < order; n++, size *= -direction) {
      const weight = size * from[offset + n];
      const row = start + n * count;
      if (weight !== 0) for (let j = 0; j < count; j++) table[gathered + j] += weight * table[row + j];
    }
    for (let j = 0; j < count; j += 2) {
      const real = table[gathered + j];
      const imaginary = table[gathered + j + 1];
      table[carried + j] += weights[j] * real - weights[j + 1] * imaginary;
      table[carried + j + 1] += weights[j] * imaginary + weights[j + 1] * real;
    }
  }
}
