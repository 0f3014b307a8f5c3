import { Complex } from "../../numerics/complex";
import { MOST_ORDER } from "./legendre";

/** The backward recurrence starts this far out, plus so much for each unit of |z|/2. */
const LEAST_START = 8;
const START_PER_SIZE = 4;
const ROOM = 2 * MOST_ORDER * START_PER_SIZE;
const SCALES = Float64Array.from({ length: ROOM }, (_, n) => (n % 2 ? -1 : 1) * Math.sqrt(2 * n + 1));

/** The integrals over [0, 1] of exp(−z·t) times each Legendre polynomial: scaled spherical Bessel functions of z/2. */
export class ExponentialMoments {
  readonly re = new Float64Array(ROOM);
  readonly im = new Float64Array(ROOM);
  /** Set it, then call `compute`. Its real part is positive. */
  readonly z = new Complex();
  /** exp(−z). */
  readonly decay = new Complex();

  /** Finds the first `count`, and returns how many of those are not negligible. */
  compute(count: number): number {
    const { re, im, z, decay } = this;
    const size = Math.sqrt(z.re * z.re + z.im * z.im) / 2;
    const overRe = z.re / (2 * size * size);
    const overIm = -z.im / (2 * size * size);
    let found = count;
    let scaleRe = 1;
    let scaleIm = 0;
    if (size > count / 3) {
      if (z.re > 40) decay.set(0, 0);
      else decay.copy(z).scale(-1).exp();
      re[0] = ((1 - decay.re) * overRe + decay.im * overIm) / 2;
      im[0] = ((1 - decay.re) * overIm - decay.im * overRe) / 2;
      let lastRe = ((1 + decay.re) * overRe - decay.im * overIm) / 2;
      let lastIm = ((1 + decay.re) * overIm + decay.im * overRe) / 2;
      for (let n = 0; n < count - 1; n++) {
        re[n + 1] = lastRe - (2 * n + 1) * (overRe * re[n] - overIm * im[n]);
        im[n + 1] = lastIm - (2 * n + 1) * (overRe * im[n] + overIm * re[n]);
        lastRe = re[n];
        lastIm = im[n];
      }
    } else {
      // Going up is unstable here, so go down from a guess (Miller), and scale by Σ (2n + 1)·term = 1.
      const start = size < 1e-3 ? 4 : LEAST_START + Math.ceil(START_PER_SIZE * size);
      found = Math.min(count, start + 1);
      re[start] = 1;
      im[start] = re[start + 1] = im[start + 1] = 0;
      let sumRe = 0;
      let sumIm = 0;
      let otherRe = 0;
      let otherIm = 0;
      for (let n = start; n >= 0; n--) {
        const termRe = (2 * n + 1) * re[n];
        const termIm = (2 * n + 1) * im[n];
        sumRe += termRe;
        sumIm += termIm;
        otherRe = termRe - otherRe;
        otherIm = termIm - otherIm;
        if (n === 0) break;
        re[n - 1] = re[n + 1] + overRe * termRe - overIm * termIm;
        im[n - 1] = im[n + 1] + overRe * termIm + overIm * termRe;
      }
      scaleRe = sumRe / (sumRe * sumRe + sumIm * sumIm);
      scaleIm = -sumIm / (sumRe * sumRe + sumIm * sumIm);
      decay.re = otherRe * scaleRe - otherIm * scaleIm;
      decay.im = otherRe * scaleIm + otherIm * scaleRe;
    }
    for (let n = 0; n < found; n++) {
      const real = re[n];
      re[n] = SCALES[n] * (real * scaleRe - im[n] * scaleIm);
      im[n] = SCALES[n] * (real * scaleIm + im[n] * scaleRe);
    }
    return found;
  }
}
