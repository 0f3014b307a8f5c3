import { ExponentialMoments } from "./exponential-moments";
import type { Kernel } from "./kernel";
import { correlationsOf } from "./legendre";
import { cellsOf, type Mesh } from "./piecewise";

/** A term that falls by this many powers of e across a cell does not pass it. */
const ABSORBED = 28;

const moments = new ExponentialMoments();

/**
 * Takes a piecewise polynomial f to the nearest one, on the same mesh, to x ↦ E f(x + Y), where Y is a kernel's
 * distance from its centre. Each exponential carries all that lies beyond a cell in one number, so a sweep in each
 * direction does it, however unequal the cells.
 */
export class MeshConvolution {
  private readonly count: number;
  /** For each cell, a row of terms for each polynomial's moments, then a row of their decays across the cell. */
  private readonly table: Float64Array;
  /** For each cell, the matrix of the moves that stay within it. */
  private readonly local: Float64Array;
  /** For each cell, how many terms pass it. */
  private readonly passing: number[] = [];
  private readonly carried: Float64Array;
  private readonly gathered: Float64Array;

  constructor(
    private readonly kernel: Kernel,
    private readonly mesh: Mesh,
    private readonly order: number,
  ) {
    const count = (this.count = kernel.rates.length);
    this.table = new Float64Array(cellsOf(mesh) * (order + 1) * count);
    this.local = new Float64Array(cellsOf(mesh) * order * order);
    [this.carried, this.gathered] = [new Float64Array(count), new Float64Array(count)];
    const [above, below] = [new Float64Array(2 * order), new Float64Array(2 * order)];
    for (let cell = 0; cell < cellsOf(mesh); cell++) {
      this.tabulate(cell, above.fill(0), below.fill(0));
      this.fillLocal(cell, above, below);
    }
  }

  /** Also adds up the Legendre moments of the density over the cell's width, above and below the centre. */
  private tabulate(cell: number, above: Float64Array, below: Float64Array): void {
    const { table, count, order } = this;
    const { rates, up, down } = this.kernel;
    const { re, im, z, decay } = moments;
    const width = this.mesh[cell + 1] - this.mesh[cell];
    const start = cell * (order + 1) * count;
    let passing = 0;
    for (let j = 0; j < count; j += 2) {
      z.re = rates[j] * width;
      z.im = rates[j + 1] * width;
      const found = moments.compute(2 * order);
      const upRe = up[j] * width;
      const upIm = up[j + 1] * width;
      const downRe = down[j] * width;
      const downIm = down[j + 1] * width;
      for (let n = 0; n < found; n++) {
        above[n] += upRe * re[n] - upIm * im[n];
        below[n] += downRe * re[n] - downIm * im[n];
        if (n >= order) continue;
        table[start + n * count + j] = re[n];
        table[start + n * count + j + 1] = im[n];
      }
      table[start + order * count + j] = decay.re;
      table[start + order * count + j + 1] = decay.im;
      if (z.re < ABSORBED) passing = j + 2;
    }
    this.passing.push(passing);
  }

  private fillLocal(cell: number, above: Float64Array, below: Float64Array): void {
    const { local, order } = this;
    const correlations = correlationsOf(order);
    for (let m = 0; m < order; m++) {
      for (let n = 0; n < order; n++) {
        const [row, sign] = [(m * order + n) * 2 * order, (m + n) % 2 ? -1 : 1];
        let sum = m === n ? this.kernel.atom : 0;
        for (let k = 0; k <= m + n + 1; k++) sum += correlations[row + k] * (above[k] + sign * below[k]);
        local[(cell * order + n) * order + m] = sum;
      }
    }
  }

  apply(from: Float64Array, to: Float64Array): void {
    const { local, order } = this;
    to.fill(0);
    for (let i = 0; i < from.length; i++) {
      const first = i - (i % order);
      if (from[i] !== 0) for (let m = 0; m < order; m++) to[first + m] += from[i] * local[i * order + m];
    }
    this.sweep(from, to, this.kernel.up, -1);
    this.sweep(from, to, this.kernel.down, 1);
  }

  /** The moves up are carried leftwards, and the moves down rightwards. */
  private sweep(from: Float64Array, to: Float64Array, weights: readonly number[], direction: 1 | -1): void {
    const { table, count, order, mesh, carried, gathered } = this;
    const cells = cellsOf(mesh);
    let live = 0;
    for (let cell = direction > 0 ? 0 : cells - 1; cell >= 0 && cell < cells; cell += direction) {
      const start = cell * (order + 1) * count;
      for (let m = 0, sign = 1; m < order && live > 0; m++, sign *= direction) {
        const row = start + m * count;
        let real = 0;
        let imaginary = 0;
        for (let j = 0; j < live; j += 2) {
          real += carried[j] * table[row + j];
          imaginary += carried[j + 1] * table[row + j + 1];
        }
        to[cell * order + m] += sign * (real - imaginary);
      }

      live = Math.min(live, this.passing[cell]);
      for (let j = 0, at = start + order * count; j < live; j += 2, at += 2) {
        const real = carried[j];
        carried[j] = real * table[at] - carried[j + 1] * table[at + 1];
        carried[j + 1] = real * table[at + 1] + carried[j + 1] * table[at];
      }

      let isEmpty = true;
      for (let n = 0, size = mesh[cell + 1] - mesh[cell]; n < order; n++, size *= -direction) {
        const weight = size * from[cell * order + n];
        if (weight === 0) continue;
        const row = start + n * count;
        if (isEmpty) for (let j = 0; j < count; j++) gathered[j] = weight * table[row + j];
        else for (let j = 0; j < count; j++) gathered[j] += weight * table[row + j];
        isEmpty = false;
      }
      if (isEmpty) continue;
      for (; live < count; live++) carried[live] = 0;
      for (let j = 0; j < count; j += 2) {
        carried[j] += weights[j] * gathered[j] - weights[j + 1] * gathered[j + 1];
        carried[j + 1] += weights[j] * gathered[j + 1] + weights[j + 1] * gathered[j];
      }
    }
  }
}
