// exp(G)·v for a stiff matrix G, in steps that all solve with one matrix.

/** With this γ, a polynomial of degree 5 in 1/(1 − γz) matches exp(z) to fifth order and is L-stable (Nørsett). */
const GAMMA = 0.2780538411364523;
/** The Taylor coefficients of exp(z) in u = γz/(1 − γz). */
const WEIGHTS = [1, 1 / GAMMA];
for (let k = 1; k < 5; k++) WEIGHTS.push(((1 / GAMMA - 2 * k) * WEIGHTS[k] - (k - 1) * WEIGHTS[k - 1]) / (k + 1));

/** LU in place. It needs no pivots, since the identity less a generator is positive definite once its rows are scaled. */
function factorise(matrix: Float64Array, size: number): void {
  for (let pivot = 0; pivot < size; pivot++) {
    const top = pivot * size;
    for (let row = top + size; row < size * size; row += size) {
      const factor = (matrix[row + pivot] /= matrix[top + pivot]);
      if (factor !== 0) for (let j = pivot + 1; j < size; j++) matrix[row + j] -= factor * matrix[top + j];
    }
  }
}

function solve(factors: Float64Array, values: Float64Array): void {
  const size = values.length;
  for (let i = 1; i < size; i++) {
    let sum = values[i];
    for (let j = 0; j < i; j++) sum -= factors[i * size + j] * values[j];
    values[i] = sum;
  }
  for (let i = size - 1; i >= 0; i--) {
    let sum = values[i];
    for (let j = i + 1; j < size; j++) sum -= factors[i * size + j] * values[j];
    values[i] = sum / factors[i * size + i];
  }
}

/** Gives the function that takes v, in place, one of `steps` steps along v′ = G·v + source over a time of 1. */
export function exponentialStep(
  generator: Float64Array,
  source: Float64Array,
  steps: number,
): (v: Float64Array) => void {
  const size = source.length;
  const factors = generator.map((entry) => (-GAMMA * entry) / steps);
  for (let i = 0; i < size; i++) factors[i * size + i] += 1;
  factorise(factors, size);
  const [term, solved] = [new Float64Array(size), new Float64Array(size)];
  return (values) => {
    term.set(values);
    for (let k = 1; k < WEIGHTS.length; k++) {
      for (let i = 0; i < size; i++) solved[i] = term[i] + (k === 1 ? (GAMMA * source[i]) / steps : 0);
      solve(factors, solved);
      for (let i = 0; i < size; i++) values[i] += WEIGHTS[k] * (term[i] = solved[i] - term[i]);
    }
  };
}
