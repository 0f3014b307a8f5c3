// A diffusion plus several kinds of jump, each of gamma-distributed size: the law behind ADDITIVE.
// K(s) = v·s²/2 + Σ a·((1 − m·s/n)^(−n) − 1), for a expected jumps of mean m and shape n.
import gammaln from "@stdlib/math-base-special-gammaln";
import { Complex } from "../../numerics/complex";
import type { Jumps, Law } from "../law";
import { gaussianLaw } from "./gaussian";

export interface JumpKind {
  /** Of either sign, and not 0. */
  readonly mean: number;
  /** At least 1, which is an exponential size. The deviation is the mean over its square root. */
  readonly shape: number;
}

/** The variance that one expected jump adds to the log return. */
export const meanSquare = ({ mean, shape }: JumpKind): number => mean * mean * (1 + 1 / shape);

const power = new Complex();

/** E[exp(s·J)] − 1 for a jump J of each kind, right to its last digits however small it is. */
export class JumpTransforms {
  readonly re: Float64Array;
  readonly im: Float64Array;
  private readonly scales: Float64Array;
  /** How often to square, or −1 for a shape that is not a power of 2. */
  private readonly squarings: Int8Array;

  constructor(private readonly kinds: readonly JumpKind[]) {
    this.scales = new Float64Array(kinds.map(({ mean, shape }) => mean / shape));
    this.squarings = new Int8Array(kinds.map(({ shape }) => (Math.log2(shape) % 1 === 0 ? Math.log2(shape) : -1)));
    this.re = new Float64Array(kinds.length);
    this.im = new Float64Array(kinds.length);
  }

  evaluate(s: Complex): this {
    const { scales, squarings, re, im } = this;
    for (let j = 0; j < scales.length; j++) {
      const x = scales[j] * s.re;
      const y = scales[j] * s.im;
      // With z = x + iy, w is 1/(1 − z) − 1, and squaring 1 + w turns w into w·(2 + w).
      const overSize = 1 / ((1 - x) * (1 - x) + y * y);
      let wRe = (x * (1 - x) - y * y) * overSize;
      let wIm = y * overSize;
      for (let k = squarings[j]; k > 0; k--) {
        const next = wRe * (2 + wRe) - wIm * wIm;
        wIm *= 2 + 2 * wRe;
        wRe = next;
      }
      if (squarings[j] < 0) ({ re: wRe, im: wIm } = power.set(-x, -y).log1p().scale(-this.kinds[j].shape).expm1());
      re[j] = wRe;
      im[j] = wIm;
    }
    return this;
  }
}

function density(kinds: readonly JumpKind[], counts: Float64Array, sharpest: number): Jumps {
  return {
    logDensity(x, out) {
      const terms = kinds.flatMap(({ mean, shape }, j) => {
        if (mean < 0 !== x.re < 0) return [];
        const scaled = new Complex().copy(x).scale(shape / mean);
        const level = Math.log((counts[j] * shape) / Math.abs(mean)) - gammaln(shape);
        const term = new Complex().copy(scaled).log();
        return [
          term
            .scale(shape - 1)
            .add(scaled, -1)
            .shift(level),
        ];
      });
      const largest = Math.max(...terms.map(({ re }) => re));
      if (!(largest > -Infinity)) return out.set(-Infinity, 0);
      out.set(0, 0);
      for (const term of terms) out.add(term.shift(-largest).exp());
      return out.log().shift(largest);
    },
    sector: 1 / Math.sqrt(sharpest),
  };
}

/** `allCounts` holds the expected number of jumps of each kind. */
export function gammaJumpsLaw(variance: number, allKinds: readonly JumpKind[], allCounts: readonly number[]): Law {
  const kinds = allKinds.filter((_, j) => allCounts[j] !== 0);
  if (kinds.length === 0) return gaussianLaw(variance);
  const counts = new Float64Array(allCounts.filter((count) => count !== 0));
  const transforms = new JumpTransforms(kinds);
  const poles = kinds.map(({ mean, shape }) => shape / mean);
  const sharpest = Math.max(...kinds.map(({ shape }) => shape));

  /** A transform of high shape turns as it decays, and its real part revives on every turn. */
  function ripple(s: Complex): number {
    const { re, im } = transforms.evaluate(s);
    let sum = 0;
    for (let j = 0; j < counts.length; j++) sum += counts[j] * (Math.sqrt((1 + re[j]) ** 2 + im[j] ** 2) - 1 - re[j]);
    return sum;
  }

  return {
    cumulant(s, out) {
      const { re, im } = transforms.evaluate(s);
      let sumRe = 0;
      let sumIm = 0;
      for (let j = 0; j < counts.length; j++) {
        sumRe += counts[j] * re[j];
        sumIm += counts[j] * im[j];
      }
      out.quadratic(s, 0, variance / 2);
      out.re += sumRe;
      out.im += sumIm;
      return out;
    },
    lower: Math.max(...poles.filter((pole) => pole < 0)),
    upper: Math.min(...poles.filter((pole) => pole > 0)),
    slope: 0,
    // At an angle ω from the vertical a transform grows to cos(ω)^(−n), which this keeps near e.
    cone: Math.sqrt(2 / sharpest),
    ripple: sharpest > 2 ? ripple : undefined,
    jumps: density(kinds, counts, sharpest),
  };
}
