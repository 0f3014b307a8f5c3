import type { Law } from "../../models/law";
import { Complex } from "../../numerics/complex";

const NODES = 20;
/** A shorter run of frequencies is not worth a series. */
const SHORTEST_RUN = 64;
/** The last terms of a series that may stand for the cumulant: in all, and as a share of its first. */
const ABSOLUTE = 1e-10;
const RELATIVE = 1e-13;
const COSINES = Float64Array.from({ length: NODES * NODES }, (_, i) =>
  Math.cos((Math.PI * Math.floor(i / NODES) * ((i % NODES) + 0.5)) / NODES),
);

/**
 * Writes K(i·k·spacing) into `table`, as real and imaginary parts, for k from `from` up to `to`. Over an octave a
 * cumulant is mostly so smooth that a Chebyshev series gives it, far faster than a law with many kinds of jump does.
 */
export function tabulateCumulant(law: Law, spacing: number, from: number, to: number, table: Float64Array): void {
  const [s, value] = [new Complex(), new Complex()];
  const [middle, half] = [(from + to) / 2, (to - from) / 2];
  const [re, im] = [new Float64Array(NODES), new Float64Array(NODES)];
  const isLong = to - from >= SHORTEST_RUN;
  for (let node = 0; node < NODES && isLong; node++) {
    law.cumulant(s.set(0, (middle + half * COSINES[NODES + node]) * spacing), value).scale(2 / NODES);
    for (let n = 0; n < NODES; n++) {
      re[n] += value.re * COSINES[n * NODES + node];
      im[n] += value.im * COSINES[n * NODES + node];
    }
  }
  const negligible = ABSOLUTE + RELATIVE * Math.hypot(re[0], im[0]);
  let terms = NODES;
  while (terms > 1 && Math.abs(re[terms - 1]) + Math.abs(im[terms - 1]) < negligible) terms--;

  for (let k = from; k < to; k++) {
    if (isLong && terms <= NODES - 2) {
      const twice = (2 * (k - middle)) / half;
      let nextRe = 0;
      let nextIm = 0;
      let lastRe = 0;
      let lastIm = 0;
      for (let n = terms - 1; n > 0; n--) {
        const sumRe = twice * nextRe + (re[n] - lastRe);
        const sumIm = twice * nextIm + (im[n] - lastIm);
        lastRe = nextRe;
        lastIm = nextIm;
        nextRe = sumRe;
        nextIm = sumIm;
      }
      value.re = (twice * nextRe + re[0]) / 2 - lastRe;
      value.im = (twice * nextIm + im[0]) / 2 - lastIm;
    } else law.cumulant(s.set(0, k * spacing), value);
    table[2 * k] = value.re;
    table[2 * k + 1] = value.im;
  }
}
