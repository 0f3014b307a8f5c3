import type { Law } from "../models/law";
import { Complex } from "../numerics/complex";
import { exp, fromLogPolar } from "../numerics/elementary";
import { type Contour, type PoleShare, poleShare } from "./contour";
import type { Kernel } from "./kernels";

export interface Estimate {
  value: number;
  /** A bound on the absolute error. Infinite or NaN where the method failed. */
  error: number;
}

/** The complex terms of the last sum, whose imaginary parts add up to its value. */
export interface Terms {
  rule: TrapezoidRule | undefined;
  count: number;
  readonly re: number[];
  readonly im: number[];
}

const S_RE = 0;
const S_IM = 1;
const K_RE = 2;
const K_IM = 3;
const WEIGHT_RE = 4;
const WEIGHT_IM = 5;
const FIELDS = 6;
/** Enough for most sums. Copying it is cheaper than growing an array, and its fractions make V8 store doubles. */
const ROOM = Array.from({ length: 40 * FIELDS }, () => 0.5);
const MOST_NODES = 200_000;
/** A fourth power of |s| overflows soon after. */
const FARTHEST_NODE = 1e70;
/** The terms fall so slowly under a power law that the remainder is this many times the last. */
const REMAINDER_FACTOR = 30;
const UNIT_ROUNDOFF = Number.EPSILON / 2;

const s = new Complex();
const cumulant = new Complex();
const weight = new Complex();
const power = new Complex();

/**
 * One kernel on one contour, with nodes at the half steps. K is evaluated once at each node, as far out as any x has
 * needed. The lower half of the contour mirrors the upper, so only that is summed.
 */
export class TrapezoidRule {
  private missedAbove: PoleShare[] | undefined;
  private missedBelow: PoleShare[] | undefined;
  private readonly nodes = ROOM.slice();
  private filled = 0;
  private readonly accuracy: number;
  private readonly across: number;
  private readonly up: number;

  constructor(
    private readonly law: Law,
    readonly contour: Contour,
    private readonly kernel: Kernel,
    depth: number,
  ) {
    this.accuracy = exp(-depth);
    this.across = contour.scale * Math.sin(contour.cone / 2);
    this.up = contour.scale * Math.cos(contour.cone / 2);
  }

  /** Writes the position of a node that has been summed, and K there. */
  nodeAt(index: number, position: Complex, value: Complex): void {
    const i = index * FIELDS;
    position.set(this.nodes[i + S_RE], this.nodes[i + S_IM]);
    value.set(this.nodes[i + K_RE], this.nodes[i + K_IM]);
  }

  /** For the integral to the right (+1) or left of the kernel's poles, the share of each residue that the sum misses. */
  missedShares(side: 1 | -1): readonly PoleShare[] {
    return side > 0 ? (this.missedAbove ??= this.poleShares(1)) : (this.missedBelow ??= this.poleShares(-1));
  }

  private poleShares(side: 1 | -1): PoleShare[] {
    return this.kernel.poles.map(({ at }) => poleShare(this.contour, at, side));
  }

  sum(x: number, terms?: Terms): Estimate {
    const { nodes } = this;
    const negligible = this.accuracy / REMAINDER_FACTOR;
    let value = 0;
    let mass = 0;
    let rounding = 0;
    let count = 0;
    for (let i = 0, isQuiet = false; !isQuiet; i += FIELDS, count++) {
      if (i === this.filled && !this.addNode()) {
        if (x !== this.law.slope) return { value, error: Infinity };
        const rest = this.powerLawRemainder(x);
        return { value: value + rest.value, error: rest.error + UNIT_ROUNDOFF * rounding + this.accuracy * mass };
      }
      const level = nodes[i + K_RE] - x * nodes[i + S_RE];
      power.re = level;
      power.im = nodes[i + K_IM] - x * nodes[i + S_IM];
      fromLogPolar(power);
      const { re, im } = power;
      const weightRe = nodes[i + WEIGHT_RE];
      const weightIm = nodes[i + WEIGHT_IM];
      const termRe = weightRe * re - weightIm * im;
      const termIm = weightRe * im + weightIm * re;
      value += termIm;
      if (terms) {
        terms.re[count] = termRe;
        terms.im[count] = termIm;
      }

      const size = Math.abs(termRe) + Math.abs(termIm);
      mass += size;
      rounding += size * (2 + Math.abs(nodes[i + K_RE]) + Math.abs(x) * (Math.abs(nodes[i + S_RE]) + nodes[i + S_IM]));
      isQuiet = !(size > negligible * mass) && !(this.ceiling(i, level) > negligible * mass);
    }
    if (terms) {
      terms.rule = this;
      terms.count = count;
    }
    return { value, error: UNIT_ROUNDOFF * rounding + this.accuracy * mass };
  }

  /** How large the terms near a small one may still be, where K oscillates. */
  private ceiling(i: number, level: number): number {
    const { law, nodes } = this;
    if (!law.ripple) return 0;
    const ripple = law.ripple(s.set(nodes[i + S_RE], nodes[i + S_IM]));
    return exp(level + ripple) * (Math.abs(nodes[i + WEIGHT_RE]) + Math.abs(nodes[i + WEIGHT_IM]));
  }

  private addNode(): boolean {
    const { law, nodes, across, up } = this;
    const { origin, step } = this.contour;
    const at = this.filled;
    const index = at / FIELDS;
    const grown = exp((index + 0.5) * step);
    if (index >= MOST_NODES || up * grown > FARTHEST_NODE) return false;
    const cosh = (grown + 1 / grown) / 2;
    const sinh = grown < 1.1 ? Math.sinh((index + 0.5) * step) : grown - cosh;
    s.re = origin + across * cosh;
    s.im = up * sinh;
    law.cumulant(s, cumulant);
    weight.re = (across * sinh * step) / Math.PI;
    weight.im = (up * cosh * step) / Math.PI;
    this.kernel.weigh(s, weight);
    nodes[at + S_RE] = s.re;
    nodes[at + S_IM] = s.im;
    nodes[at + K_RE] = cumulant.re;
    nodes[at + K_IM] = cumulant.im;
    nodes[at + WEIGHT_RE] = weight.re;
    nodes[at + WEIGHT_IM] = weight.im;
    this.filled += FIELDS;
    return true;
  }

  /**
   * At x = slope nothing damps the integrand, and under a gamma clock it falls only as a power of s. The terms then
   * form a geometric series. Two estimates of its ratio give the remainder and its error.
   */
  private powerLawRemainder(x: number): Estimate {
    const { nodes } = this;
    const last = this.filled / FIELDS - 1;
    const span = Math.floor(last / 3);
    const termAt = (index: number, out: Complex): Complex => {
      const i = index * FIELDS;
      out.set(nodes[i + K_RE] - x * nodes[i + S_RE], nodes[i + K_IM] - x * nodes[i + S_IM]).exp();
      return out.times(weight.set(nodes[i + WEIGHT_RE], nodes[i + WEIGHT_IM]));
    };
    const [early, middle, late] = [2, 1, 0].map((back) => termAt(last - back * span, new Complex()));
    const remainder = (from: Complex, to: Complex): number => {
      const fall = -s.copy(to).over(from).log().re / span;
      return fall > 1e-12 ? late.im / Math.expm1(fall) : NaN;
    };
    const value = remainder(middle, late);
    return { value, error: 10 * Math.abs(value - remainder(early, middle)) };
  }
}
