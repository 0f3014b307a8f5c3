import type { Law } from "../models/law";
import { Complex } from "../numerics/complex";
import { widthAround } from "./reach";

/** The mean, the variance, and the third and fourth cumulants. */
export type Cumulants = readonly [number, number, number, number];

const NODES = 64;
const FACTORIALS = [1, 2, 6, 24];

/** The derivatives of K at 0, by Cauchy's formula on a circle that goes half way to the strip's edge. */
export function cumulantsOf(law: Law): Cumulants {
  const radius = widthAround(law, 0, 0, 0.5, 1).halfWidth;
  const [s, value] = [new Complex(), new Complex()];
  const sums = [0, 0, 0, 0];
  let largest = 0;
  for (let j = 0; j < NODES; j++) {
    const angle = (Math.PI * (j + 0.5)) / NODES;
    law.cumulant(s.set(radius * Math.cos(angle), radius * Math.sin(angle)), value);
    largest = Math.max(largest, Math.sqrt(value.squaredSize()));
    sums.forEach((_, i) => (sums[i] += value.re * Math.cos((i + 1) * angle) + value.im * Math.sin((i + 1) * angle)));
  }
  // A coefficient lost in the rounding is 0, as the third and fourth are for a normal law.
  const [first, second, third, fourth] = sums.map((sum, i) =>
    Math.abs(sum) < 4 * Number.EPSILON * NODES * largest ? 0 : (FACTORIALS[i] * sum) / NODES / radius ** (i + 1),
  );
  return [first, second, third, fourth];
}
