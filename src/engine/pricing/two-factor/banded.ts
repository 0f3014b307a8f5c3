// Solves (I − weight·A)·x = b, where A has five diagonals. It needs no pivoting, since A only dissipates.
import { BAND } from "./differences";

/**
 * Writes for each row the two multipliers of L, the reciprocal of the pivot, and the two entries of U over the pivot.
 * Systems that lie end to end are factored as one, since no weight reaches from one into the next.
 */
export function factorBanded(matrix: Float64Array, weight: number, factors: Float64Array): void {
  let nearOfLast = 0;
  let farOfLast = 0;
  let nearOfEarlier = 0;
  let farOfEarlier = 0;
  for (let at = 0; at < matrix.length; at += BAND) {
    const twoBefore = -weight * matrix[at];
    const oneBefore = -weight * matrix[at + 1] - twoBefore * nearOfEarlier;
    const overPivot = 1 / (1 - weight * matrix[at + 2] - twoBefore * farOfEarlier - oneBefore * nearOfLast);
    nearOfEarlier = nearOfLast;
    farOfEarlier = farOfLast;
    factors[at] = twoBefore * overPivot;
    factors[at + 1] = oneBefore * overPivot;
    factors[at + 2] = overPivot;
    factors[at + 3] = nearOfLast = (-weight * matrix[at + 3] - oneBefore * farOfLast) * overPivot;
    factors[at + 4] = farOfLast = -weight * matrix[at + 4] * overPivot;
  }
}

/** For unknowns that lie side by side from `start`. */
export function solveAlong(factors: Float64Array, right: Float64Array, out: Float64Array, start: number): void {
  const end = start + factors.length / BAND;
  let last = 0;
  let earlier = 0;
  for (let n = start, at = 0; n < end; n++, at += BAND) {
    const next = factors[at + 2] * right[n] - factors[at] * earlier - factors[at + 1] * last;
    earlier = last;
    out[n] = last = next;
  }
  last = earlier = 0;
  for (let n = end - 1, at = factors.length - BAND; n >= start; n--, at -= BAND) {
    const next = out[n] - factors[at + 4] * earlier - factors[at + 3] * last;
    earlier = last;
    out[n] = last = next;
  }
}

/** The same system for each column of rows `width` long. Two rows of zeros must lie before them and after. */
export function solveAcross(factors: Float64Array, values: Float64Array, start: number, width: number): void {
  const twice = 2 * width;
  let n = start;
  for (let at = 0; at < factors.length; at += BAND) {
    const far = factors[at];
    const near = factors[at + 1];
    const overPivot = factors[at + 2];
    for (const end = n + width; n < end; n++)
      values[n] = overPivot * values[n] - near * values[n - width] - far * values[n - twice];
  }
  n--;
  for (let at = factors.length - BAND; at >= 0; at -= BAND) {
    const near = factors[at + 3];
    const far = factors[at + 4];
    for (const end = n - width; n > end; n--) values[n] -= near * values[n + width] + far * values[n + twice];
  }
}
