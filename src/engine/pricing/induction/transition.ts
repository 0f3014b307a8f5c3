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
  const shifted = earlier.map((edge) => edge + drift + kernel.centre);
  const common = commonMesh(later, shifted);
  const [source, target] = [later, shifted].map((mesh) => new Refinement(mesh, common, order));
  const convolution = new MeshConvolution(kernel, common, order);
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

export function matrixOperator(matrix: Float64Array): Operator {
  return (from, to) => {
    const size = from.length;
    for (let row = 0, at = 0; row < size; row++) {
      let sum = 0;
      for (let column = 0; column < size; column++) sum += matrix[at++] * from[column];
      to[row] = sum;
    }
  };
}
