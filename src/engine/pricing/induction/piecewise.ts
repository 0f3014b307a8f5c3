// Functions that are a polynomial on each cell of a mesh, and 0 outside it. They may jump between cells.
import { COUPLINGS, gaussRule, legendreAt } from "./legendre";
import type { Jet } from "./spline";

/** The edges of the cells, in order. */
export type Mesh = readonly number[];

export interface Piecewise {
  readonly mesh: Mesh;
  readonly order: number;
  /** For each cell in turn, the weights of its `order` Legendre polynomials. */
  readonly coefficients: Float64Array;
}

export const cellsOf = (mesh: Mesh): number => Math.max(mesh.length - 1, 0);

/** The length of the shortest cell, or 1 if that is less. */
export function shortestOf(...meshes: Mesh[]): number {
  let shortest = 1;
  for (const mesh of meshes) for (let i = 1; i < mesh.length; i++) shortest = Math.min(shortest, mesh[i] - mesh[i - 1]);
  return shortest;
}

/** The nearest such function to `f`, which is smooth except at `kink`. */
export function project(f: (x: number) => number, kink: number, mesh: Mesh, order: number): Piecewise {
  const coefficients = new Float64Array(cellsOf(mesh) * order);
  for (let cell = 0; cell < cellsOf(mesh); cell++) {
    const width = mesh[cell + 1] - mesh[cell];
    const split = (kink - mesh[cell]) / width;
    const ends = split > 0 && split < 1 ? [0, split, 1] : [0, 1];
    for (let part = 1; part < ends.length; part++) {
      const share = ends[part] - ends[part - 1];
      for (const point of gaussRule(order + 2)) {
        const t = ends[part - 1] + share * point.t;
        const mass = share * point.weight * f(mesh[cell] + width * t);
        if (mass !== 0) legendreAt(t, order).forEach((value, n) => (coefficients[cell * order + n] += mass * value));
      }
    }
  }
  return { mesh, order, coefficients };
}

export function piecewiseAt({ mesh, order, coefficients }: Piecewise, x: number): Jet {
  const cell = mesh.findIndex((edge) => edge > x) - 1;
  if (cell < 0) return [0, 0, 0];
  const width = mesh[cell + 1] - mesh[cell];
  const derivative = (k: number): number =>
    legendreAt((x - mesh[cell]) / width, order, k).reduce(
      (sum, at, n) => sum + at * coefficients[cell * order + n],
      0,
    ) /
    width ** k;
  return [derivative(0), derivative(1), derivative(2)];
}

/** The mesh that has the edges of both. */
export function commonMesh(one: Mesh, other: Mesh): Mesh {
  return [...one, ...other].sort((a, b) => a - b).filter((edge, i, edges) => i === 0 || edge > edges[i - 1]);
}

/** Carries functions between a mesh and a finer one, which has all its edges and may reach beyond it. */
export class Refinement {
  /** For each fine cell, the coarse one that holds it, or −1. */
  private readonly parents: number[] = [];
  private readonly shares: number[] = [];
  /** For each fine cell, the coefficients on it of each polynomial of its parent. */
  private readonly matrices: Float64Array;

  constructor(
    coarse: Mesh,
    fine: Mesh,
    private readonly order: number,
  ) {
    const matrices = (this.matrices = new Float64Array(cellsOf(fine) * order * order));
    for (let cell = 0, parent = -1; cell < cellsOf(fine); cell++) {
      while (parent + 1 < coarse.length && coarse[parent + 1] <= fine[cell]) parent++;
      const isInside = parent >= 0 && parent < cellsOf(coarse);
      const width = isInside ? coarse[parent + 1] - coarse[parent] : Infinity;
      const share = (fine[cell + 1] - fine[cell]) / width;
      this.parents.push(isInside ? parent : -1);
      this.shares.push(share);
      if (!isInside) continue;
      const middle = (2 * (fine[cell] - coarse[parent])) / width + share - 1;
      let row = cell * order * order;
      matrices[row] = 1;
      for (let n = 0; n < order - 1; n++, row += order) {
        for (let k = 0; k <= n + 1; k++) {
          let sum = middle * matrices[row + k];
          if (k > 0) sum += share * COUPLINGS[k] * matrices[row + k - 1];
          if (k < n) sum += share * COUPLINGS[k + 1] * matrices[row + k + 1] - COUPLINGS[n] * matrices[row - order + k];
          matrices[row + order + k] = sum / COUPLINGS[n + 1];
        }
      }
    }
  }

  /** Writes the same function on the fine mesh. */
  refine(coarse: Float64Array, fine: Float64Array): void {
    const { parents, matrices, order } = this;
    fine.fill(0);
    for (let cell = 0; cell < parents.length; cell++) {
      if (parents[cell] < 0) continue;
      for (let n = 0; n < order; n++) {
        const weight = coarse[parents[cell] * order + n];
        const row = (cell * order + n) * order;
        if (weight !== 0) for (let k = 0; k <= n; k++) fine[cell * order + k] += weight * matrices[row + k];
      }
    }
  }

  /** Writes the nearest function on the coarse mesh. */
  coarsen(fine: Float64Array, coarse: Float64Array): void {
    const { parents, shares, matrices, order } = this;
    coarse.fill(0);
    for (let cell = 0; cell < parents.length; cell++) {
      if (parents[cell] < 0) continue;
      for (let n = 0; n < order; n++) {
        const row = (cell * order + n) * order;
        let sum = 0;
        for (let k = 0; k <= n; k++) sum += fine[cell * order + k] * matrices[row + k];
        coarse[parents[cell] * order + n] += shares[cell] * sum;
      }
    }
  }
}

/** The nearest function on another mesh. */
export function transfer({ mesh: from, order, coefficients: given }: Piecewise, mesh: Mesh): Piecewise {
  const common = commonMesh(from, mesh);
  const [fine, coefficients] = [common, mesh].map((edges) => new Float64Array(cellsOf(edges) * order));
  new Refinement(from, common, order).refine(given, fine);
  new Refinement(mesh, common, order).coarsen(fine, coefficients);
  return { mesh, order, coefficients };
}
