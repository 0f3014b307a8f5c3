/**
 * Gaussian elimination with row pivots. The matrix is by rows and is destroyed; the right side becomes the solution.
 * It allocates nothing, for small systems in hot loops. A singular matrix gives NaN or infinities.
 */
export function solveInPlace(matrix: Float64Array, right: Float64Array): void {
  const size = right.length;
  for (let k = 0; k < size; k++) {
    let pivot = k;
    for (let i = k + 1; i < size; i++)
      if (Math.abs(matrix[i * size + k]) > Math.abs(matrix[pivot * size + k])) pivot = i;
    if (pivot !== k) {
      for (let j = k; j < size; j++) swap(matrix, k * size + j, pivot * size + j);
      swap(right, k, pivot);
    }
    const inverse = 1 / matrix[k * size + k];
    for (let i = k + 1; i < size; i++) {
      const factor = matrix[i * size + k] * inverse;
      for (let j = k + 1; j < size; j++) matrix[i * size + j] -= factor * matrix[k * size + j];
      right[i] -= factor * right[k];
    }
  }
  for (let i = size - 1; i >= 0; i--) {
    let sum = right[i];
    for (let j = i + 1; j < size; j++) sum -= matrix[i * size + j] * right[j];
    right[i] = sum / matrix[i * size + i];
  }
}

function swap(values: Float64Array, i: number, j: number): void {
  const kept = values[i];
  values[i] = values[j];
  values[j] = kept;
}
