/** Weights on f(x + offset·h) whose sum, over h, is f′(x) to fourth order. */
export type Stencil = readonly (readonly [offset: number, weight: number])[];

export const CENTRAL: Stencil = [
  [-2, 1 / 12],
  [-1, -2 / 3],
  [1, 2 / 3],
  [2, -1 / 12],
];
export const FORWARD: Stencil = [
  [0, -25 / 12],
  [1, 4],
  [2, -3],
  [3, 4 / 3],
  [4, -1 / 4],
];
export const BACKWARD: Stencil = FORWARD.map(([offset, weight]) => [-offset, -weight]);
