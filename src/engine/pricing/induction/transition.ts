import type { Kernel } from "./kernel";
import { MeshConvolution } from "./mesh-convolution";
import { cellsOf, commonMesh, type Mesh, Refinement } from "./piecewise";

/** Writes the coefficients of the result, given those of the argument. */
export type Operator = (from: Float64Array, to: Float64Array) => void;

/**
 * Takes a piecewise polynomial f on the `later` mesh to the nearest one on the `earlier` to x ↦ E f(x + drift + Y),
 * where Y has the kernel's law. It is exact for any two meshes.
 */
export function transition(kernel: Kernel, drift: number, later: Mesh, earlier: Mesh, order: number): Operator {
  const shift = drift + kernel.centre;
  if (shift === 0 && later === earlier) {
    const alone = new MeshConvolution(kernel, later, order);
    return (from, to) => alone.apply(from, to);
  }
  const shifted = earlier.map((edge) => edge + shift);
  const common = commonMesh(later, shifted);
  const [source, target] = [later, shifted].map((mesh) => new Refinement(mesh, common, order));
  const convolution = new MeshConvolution(kernel, common, order, [shifted[0] ?? 0, shifted[shifted.length - 1] ?? 0]);
  const [before, after] = [0, 1].map(() => new Float64Array(cellsOf(common) * order));
  return (from, to) => {
    source.refine(from, before);
    convolution.apply(before, after);
    target.coarsen(after, to);
  };
}

/** The square matrix of an operator, row by row. */
export function matrixOf(operator: Operator, size: number): Float64Array {
  const matrix = new Float64Array(size * size);
  const [unit, image] = [new Float64Array(size), new Float64Array(size)];
  for (let column = 0; column < size; column++) {
    unit[column] = 1;
    operator(unit, image);
    unit[column] = 0;
    for (let row = 0; row < size; row++) matrix[row * size + column] = image[row];
  }
  return matrix;
}

/** Writes a square matrix times each of two vectors. Taking two rows at a time reads each number half as often. */
export function multiplyTwo(matrix: Float64Array, from: readonly Float64Array[], to: readonly Float64Array[]): void {
  const [one, other] = from;
  const size = one.length;
  for (let row = 0; row < size; row += 2) {
    const next = Math.min(row + 1, size - 1);
    const gap = (next - row) * size;
    let a = 0;
    let b = 0;
    let c = 0;
    let d = 0;
    for (let column = 0, at = row * size; column < size; column++, at++) {
      const upper = matrix[at];
      const lower = matrix[at + gap];
      const x = one[column];
      const y = other[column];
      a += upper * x;
      b += lower * x;
      c += upper * y;
      d += lower * y;
    }
    to[0][row] = a;
    to[0][next] = b;
    to[1][row] = c;
    to[1][next] = d;
  }
}
