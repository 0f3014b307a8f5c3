export interface GaussRule {
  /** In rising order. */
  readonly abscissae: Float64Array;
  readonly weights: Float64Array;
}

/** The Gauss–Legendre rule on [0, 1], by Newton's method on the Legendre polynomial. */
export function gaussLegendre(size: number): GaussRule {
  const [abscissae, weights] = [new Float64Array(size), new Float64Array(size)];
  for (let i = 0; i < size; i++) {
    let x = -Math.cos((Math.PI * (i + 0.75)) / (size + 0.5));
    let slope = 1;
    for (let step = 0; step < 6; step++) {
      let [lower, value] = [1, x];
      for (let n = 2; n <= size; n++) [lower, value] = [value, ((2 * n - 1) * x * value - (n - 1) * lower) / n];
      slope = (size * (lower - x * value)) / (1 - x * x);
      x -= value / slope;
    }
    abscissae[i] = (1 + x) / 2;
    weights[i] = 1 / ((1 - x * x) * slope * slope);
  }
  return { abscissae, weights };
}
