// A put on a sum R, per unit of its strike k, is a function f of z = ln(k / a), where a is a typical size of R.
// Adding a known amount w to the sum gives the put on w + R: ((k − w) / k)·f(ln((k − w) / a)).

import { COUPLINGS, gaussRule, MOST_ORDER } from "../induction/legendre";
import { cellsOf, type Piecewise } from "../induction/piecewise";

/** From the edge `linearFrom` on, the put is sure to pay, and so is 1 − mean·exp(−z). */
export interface SumPut extends Piecewise {
  readonly linearFrom: number;
  /** Of R / a. */
  readonly mean: number;
}

/** The longest stretch of z that one Gauss rule takes. */
const LONGEST = 2;
/** A stretch under this share of both its cells needs half the points. With many dates, every other one is. */
const SLIVER = 0.12;

/** L(n + 1) = RISES[n]·η·L(n) − FALLS[n]·L(n − 1). */
const RISES = Float64Array.from({ length: MOST_ORDER + 1 }, (_, n) => 1 / COUPLINGS[n + 1]);
const FALLS = RISES.map((rise, n) => rise * COUPLINGS[n]);

/**
 * Writes the nearest function on the same mesh to the put on w + R, whose typical size is w + a. `share` is a / (w + a).
 * It integrates between the edges of both, so that paths with a smooth density feel no error from a coarse cell.
 */
export function addFixing(
  { mesh, order, coefficients, linearFrom, mean }: SumPut,
  share: number,
  out: Float64Array,
): void {
  const [whole, sliver] = [gaussRule(order), gaussRule((order >> 1) + 1)];
  const rest = 1 - share;
  out.fill(0);
  let [source, from] = [0, mesh[0]];
  for (let cell = 0; cell < cellsOf(mesh); cell++) {
    const end = Math.log(Math.max(Math.exp(mesh[cell + 1]) - rest, 0) / share);
    const middle = (mesh[cell] + mesh[cell + 1]) / 2;
    const scale = 2 / (mesh[cell + 1] - mesh[cell]);

    while (from < end) {
      const isLinear = from >= linearFrom;
      if (!isLinear && from >= mesh[source + 1]) source++;
      const to = Math.min(end, from + LONGEST, isLinear ? Infinity : mesh[source + 1]);
      const sourceMiddle = (mesh[source] + mesh[source + 1]) / 2;
      const sourceScale = 2 / (mesh[source + 1] - mesh[source]);
      const rule = (to - from) * Math.max(scale, sourceScale) < 2 * SLIVER ? sliver : whole;
      const first = source * order;
      for (let i = 0; i < rule.length; i++) {
        const z = from + (to - from) * rule[i].t;
        const grown = Math.exp(z);
        let put = 0;
        if (isLinear) put = 1 - mean / grown;
        else {
          // Clenshaw's sum.
          const place = (z - sourceMiddle) * sourceScale;
          for (let n = order - 1, later = 0; n >= 0; n--) {
            const next = coefficients[first + n] - FALLS[n + 1] * later + RISES[n] * place * put;
            later = put;
            put = next;
          }
        }
        const strike = rest + share * grown;
        // Once for the put's own factor, and once for the change of variable.
        const left = (share * grown) / strike;
        const mass = 0.5 * scale * (to - from) * rule[i].weight * left * left * put;
        const place = (Math.log(strike) - middle) * scale;
        for (let n = 0, below = 0, at = mass; n < order; n++) {
          out[cell * order + n] += at;
          const next = RISES[n] * place * at - FALLS[n] * below;
          below = at;
          at = next;
        }
      }
      from = to;
    }
  }
}
