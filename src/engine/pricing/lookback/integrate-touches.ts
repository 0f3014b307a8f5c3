import { gaussRule, legendreAt } from "../induction/legendre";
import { cellsOf, type Piecewise } from "../induction/piecewise";

/** The longest stretch that one Gauss rule takes. */
const LONGEST = 1.5;

/** The integral of a solution times a smooth weight, between two distances. Beyond the barrier the solution counts as 1. */
export function integrateTouches(
  { mesh, order, coefficients }: Piecewise,
  from: number,
  to: number,
  weight: (distance: number) => number,
): number {
  const rule = gaussRule(order);
  let sum = 0;
  for (let cell = -1; cell < cellsOf(mesh); cell++) {
    const last = Math.min(to, mesh[cell + 1]);
    for (let start = cell < 0 ? from : Math.max(from, mesh[cell]); start < last; start += LONGEST) {
      const length = Math.min(last - start, LONGEST);
      for (const point of rule) {
        const distance = start + length * point.t;
        const polynomials = cell < 0 ? [] : legendreAt((distance - mesh[cell]) / (mesh[cell + 1] - mesh[cell]), order);
        const solution = polynomials.reduce(
          (total, at, n) => total + at * coefficients[cell * order + n],
          cell < 0 ? 1 : 0,
        );
        sum += length * point.weight * weight(distance) * solution;
      }
    }
  }
  return sum;
}
