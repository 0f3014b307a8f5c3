import { addScaled } from "./running-sums";

/** Of the largest diagonal entry. What is left below it is rounding. */
const ROUNDING = 1e-14;

/** The lower triangle of the weighted sum of the rows' squares. Four rows a pass save most of the stores. */
function gramOf(rows: readonly Float64Array[], weights: readonly number[]): Float64Array {
  const width = rows[0].length;
  const gram = new Float64Array(width * width);
  for (let k = 0; k < rows.length; k += 4) {
    const [p, q, r, s] = [0, 1, 2, 3].map((n) => rows[k + n] ?? rows[k]);
    const [ofP, ofQ, ofR, ofS] = [0, 1, 2, 3].map((n) => weights[k + n] ?? 0);
    for (let a = 0; a < width; a++) {
      const byP = ofP * p[a];
      const byQ = ofQ * q[a];
      const byR = ofR * r[a];
      const byS = ofS * s[a];
      for (let b = 0, at = a * width; b <= a; b++) gram[at + b] += byP * p[b] + byQ * q[b] + (byR * r[b] + byS * s[b]);
    }
  }
  return gram;
}

function placeOfLargest(values: Float64Array): number {
  let place = 0;
  for (let a = 1; a < values.length; a++) if (values[a] > values[place]) place = a;
  return place;
}

/**
 * A few rows whose squares sum to nearly the same matrix as the weighted squares of many, by Cholesky's method with
 * pivots. What is left out has no diagonal entry above `negligible`.
 */
export function compressRows(
  rows: readonly Float64Array[],
  weights: readonly number[],
  negligible: number,
): Float64Array[] {
  const width = rows[0].length;
  const gram = gramOf(rows, weights);
  const left = rows[0].map((_, a) => gram[a * width + a]);
  const least = Math.max(negligible, ROUNDING * left[placeOfLargest(left)]);
  const few: Float64Array[] = [];
  for (let pivot = placeOfLargest(left); left[pivot] > least; pivot = placeOfLargest(left)) {
    const scale = 1 / Math.sqrt(left[pivot]);
    const row = new Float64Array(width);
    for (let a = 0; a < width; a++) row[a] = gram[Math.max(a, pivot) * width + Math.min(a, pivot)];
    for (const earlier of few) addScaled(row, earlier, -earlier[pivot]);
    for (let a = 0; a < width; a++) {
      row[a] *= scale;
      left[a] -= row[a] * row[a];
    }
    left[pivot] = 0;
    few.push(row);
  }
  return few;
}
