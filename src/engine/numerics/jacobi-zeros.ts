import { findRoot } from "./find-root";

function jacobi(degree: number, alpha: number, beta: number, x: number): number {
  let lower = 1;
  let value = alpha + 1 + ((alpha + beta + 2) * (x - 1)) / 2;
  for (let n = 2; n <= degree; n++) {
    const sum = 2 * n + alpha + beta;
    const rise = (sum - 1) * (sum * (sum - 2) * x + alpha * alpha - beta * beta) * value;
    const next = (rise - 2 * (n + alpha - 1) * (n + beta - 1) * sum * lower) / (2 * n * (sum - n) * (sum - 2));
    lower = value;
    value = next;
  }
  return value;
}

/** In falling order, the zeros of the polynomial that is orthogonal on [0, 1] under the weight (1 − z)^alpha · z^beta. */
export function jacobiZeros(degree: number, alpha: number, beta: number): number[] {
  // The zeros are about evenly spaced in the angle, so these steps hold one at most.
  const step = Math.PI / (2 * degree + alpha + beta + 1);
  const at = (angle: number): number => jacobi(degree, alpha, beta, Math.cos(angle));
  const zeros: number[] = [];
  for (let i = 0; zeros.length < degree; i++)
    if (at(i * step) > 0 !== at((i + 1) * step) > 0)
      zeros.push(Math.cos(findRoot(at, i * step, (i + 1) * step, 1e-15) / 2) ** 2);
  return zeros;
}
