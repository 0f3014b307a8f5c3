import { addScaled } from "./running-sums";

/**
 * A few rows whose squares sum to nearly the same matrix as the weighted squares of many, by Cholesky's method with
 * pivots. What is left out has no diagonal entry above `negligible`.
 */
export function compressRows(
  rows: readonly Float64Array[],
  weights: ArrayLike<number>,
  negligible: number,
): Float64Array[] {
  const width = rows[0].length;
  const gram = new Float64Array(width * width);
  rows.forEach((row, k) => {
    for (let a = 0; a < width; a++) {
      const factor = weights[k] * row[a];
      for (let b = 0, at = a * width; b <= a; b++) gram[at + b] += factor * row[b];
    }
  });
  const left = rows[0].map((_, a) => gram[a * width + a]);
  const least = Math.max(negligible, 1e-14 * Math.max(...left));
  const few: Float64Array[] = [];
  for (;;) {
    const largest = Math.max(...left);
    if (!(largest > least)) return few;
    const pivot = left.indexOf(largest);
    const row = left.map((_, a) => gram[Math.max(a, pivot) * width + Math.min(a, pivot)]);
    for (const earlier of few) addScaled(row, earlier, -earlier[pivot]);
    for (let a = 0; a < width; a++) {
      row[a] /= Math.sqrt(largest);
      left[a] -= row[a] * row[a];
    }
    left[pivot] = 0;
    few.push(row);
  }
}
