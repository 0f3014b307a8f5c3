// The matrix of a move's generator on piecewise polynomials that are 0 outside their mesh, row by row.
import type { Law } from "../../models/law";
import { Complex } from "../../numerics/complex";
import { kernelContour, kernelOf } from "./kernel";
import { legendreAt } from "./legendre";
import { MeshConvolution } from "./mesh-convolution";
import { cellsOf, type Mesh, shortestOf } from "./piecewise";
import { brownianVariance, type Move } from "./process";
import { matrixOf } from "./transition";

const KERNEL_DEPTH = 20;

/** The coefficient of the m-th Legendre polynomial in the derivative of the n-th. */
const derivativePart = (m: number, n: number): number =>
  n > m && (n + m) % 2 === 1 ? 2 * Math.sqrt((2 * m + 1) * (2 * n + 1)) : 0;

/** One polynomial at an edge: its share of the jump across it, left to right, and of the mean slope there. */
interface Trace {
  readonly index: number;
  readonly width: number;
  readonly side: 1 | -1;
  readonly jump: number;
  readonly slope: number;
}

function tracesAt(mesh: Mesh, edge: number, order: number): Trace[] {
  const cells = [edge - 1, edge].filter((cell) => cell >= 0 && cell < cellsOf(mesh));
  return cells.flatMap((cell) => {
    const [t, side] = cell === edge ? ([0, 1] as const) : ([1, -1] as const);
    const width = mesh[cell + 1] - mesh[cell];
    const slopes = legendreAt(t, order, 1);
    return legendreAt(t, order).map((value, n) => {
      return { index: cell * order + n, width, side, jump: side * value, slope: slopes[n] / width / cells.length };
    });
  });
}

/** Adds `drift` times the first derivative, taking each edge's value from the side to which paths go. */
export function addDrift(matrix: Float64Array, mesh: Mesh, order: number, drift: number): void {
  const size = cellsOf(mesh) * order;
  for (let row = 0; row < size; row++) {
    const [cell, m] = [Math.floor(row / order), row % order];
    for (let n = m + 1; n < order; n++)
      matrix[row * size + cell * order + n] += (drift * derivativePart(m, n)) / (mesh[cell + 1] - mesh[cell]);
  }
  for (let edge = 0; edge < mesh.length; edge++) {
    const traces = tracesAt(mesh, edge, order);
    for (const row of traces.filter(({ side }) => side * drift < 0))
      for (const column of traces)
        matrix[row.index * size + column.index] -= (Math.abs(drift) * row.jump * column.jump) / row.width;
  }
}

/** Adds half the variance times the second derivative, by the symmetric interior penalty method. */
export function addDiffusion(matrix: Float64Array, mesh: Mesh, order: number, variance: number): void {
  const size = cellsOf(mesh) * order;
  for (let row = 0; row < size; row++) {
    const [cell, m] = [Math.floor(row / order), row % order];
    const scale = variance / 2 / (mesh[cell + 1] - mesh[cell]) ** 2;
    for (let n = 0; n < order; n++)
      for (let k = 0; k < m; k++)
        matrix[row * size + cell * order + n] -= scale * derivativePart(k, m) * derivativePart(k, n);
  }
  for (let edge = 0; edge < mesh.length; edge++) {
    const traces = tracesAt(mesh, edge, order);
    const penalty = (3 * order * order) / Math.min(...traces.map(({ width }) => width));
    for (const row of traces) {
      for (const column of traces) {
        const form = penalty * row.jump * column.jump + row.jump * column.slope + row.slope * column.jump;
        matrix[row.index * size + column.index] -= ((variance / 2) * form) / row.width;
      }
    }
  }
}

/**
 * The change that a small `share` of the move makes, over that share: the generator of a process that is watched that
 * often. The drift, the law's slope and a Brownian part of this `variance` are left out.
 */
export function jumpGenerator(mesh: Mesh, order: number, move: Move, share: number, variance = 0): Float64Array {
  const { law } = move;
  const brownian = new Complex();
  const jumps: Law = {
    ...law,
    cumulant: (s, out) => law.cumulant(s, out).add(brownian.quadratic(s, 0, variance / 2), -1),
  };
  // Beside a diffusion, the highest rates would hold nothing but the rounding of that difference.
  const shortest = variance > 0 ? shortestOf(mesh) : 0;
  const kernel = kernelOf({ ...move, law: jumps }, kernelContour(move, true), KERNEL_DEPTH, shortest, {
    of: (cumulant) =>
      cumulant
        .scale(share)
        .expm1()
        .scale(1 / share),
    mass: 0,
    decays: false,
  });
  const convolution = new MeshConvolution(kernel, mesh, order);
  return matrixOf((from, to) => convolution.apply(from, to), cellsOf(mesh) * order);
}

/** With no `share`, the law must be normal. The move takes a time of 1, and its discount is in the matrix. */
export function generatorOf(mesh: Mesh, order: number, move: Move, share?: number): Float64Array {
  const { law, power } = move;
  const size = cellsOf(mesh) * order;
  const variance = brownianVariance(law);
  const matrix = share ? jumpGenerator(mesh, order, move, share, variance) : new Float64Array(size * size);
  if (variance > 0) addDiffusion(matrix, mesh, order, power * variance);
  addDrift(matrix, mesh, order, move.drift + power * law.slope);
  for (let i = 0; i < size; i++) matrix[i * size + i] += move.logDiscount;
  return matrix;
}
