import { clamp } from "../../numerics/clamp";
import { cellOf } from "./axis";

/** Weights on the nodes from `first` that give their polynomial's value and its first two derivatives at a point. */
export interface Weights {
  readonly first: number;
  readonly value: readonly number[];
  readonly slope: readonly number[];
  readonly curvature: readonly number[];
}

export function lagrangeWeights(nodes: Float64Array, first: number, last: number, x: number): Weights {
  const value: number[] = [];
  const slope: number[] = [];
  const curvature: number[] = [];
  for (let own = first; own <= last; own++) {
    let product = 1;
    let firstDerivative = 0;
    let secondDerivative = 0;
    let atOwn = 1;
    for (let other = first; other <= last; other++) {
      if (other === own) continue;
      const factor = x - nodes[other];
      secondDerivative = secondDerivative * factor + 2 * firstDerivative;
      firstDerivative = firstDerivative * factor + product;
      product *= factor;
      atOwn *= nodes[own] - nodes[other];
    }
    value.push(product / atOwn);
    slope.push(firstDerivative / atOwn);
    curvature.push(secondDerivative / atOwn);
  }
  return { first, value, slope, curvature };
}

/** Through the `count` nodes nearest x, an even number. */
export function weightsAround(nodes: Float64Array, x: number, count: number): Weights {
  const first = clamp(cellOf(nodes, x) + 1 - count / 2, 0, nodes.length - count);
  return lagrangeWeights(nodes, first, first + count - 1, x);
}

export function weightedSum(weights: ArrayLike<number>, values: Float64Array, first: number, stride = 1): number {
  let sum = 0;
  for (let k = 0; k < weights.length; k++) sum += weights[k] * values[first + k * stride];
  return sum;
}
