import type { Law } from "../models/law";
import { Complex } from "../numerics/complex";
import type { Contour } from "./contour";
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

const [S_RE, S_IM, K_RE, K_IM, WEIGHT_RE, WEIGHT_IM, RIPPLE, FIELDS] = [0, 1, 2, 3, 4, 5, 6, 7];
const MOST_NODES = 200_000;
/** A fourth power of |s| overflows soon after. */
const FARTHEST_NODE = 1e70;
/** The terms fall so slowly under a power law that the remainder is this many times the last. */
const REMAINDER_FACTOR = 30;
const UNIT_ROUNDOFF = Number.EPSILON / 2;

const s = new Complex();
const cumulant = new Complex();
const weight = new Complex();

/**
 * One kernel on one contour, with nodes at the half steps. K is evaluated once at each node, as far out as any x has
 * needed. The lower half of the contour mirrors the upper, so only that is summed.
 */
export class TrapezoidRule {
  private readonly nodes: number[] = [];
  private readonly accuracy: number;
  private readonly across: number;
  private readonly up: number;

  constructor(
    private readonly law: Law,
    readonly contour: Contour,
    private readonly kernel: Kernel,
    depth: number,
  ) {
    this.accuracy = Math.exp(-depth);
    this.across = contour.scale * Math.sin(contour.cone / 2);
    this.up = contour.scale * Math.cos(contour.cone / 2);
  }

  /** Writes the position of a node that has been summed, and K there. */
  nodeAt(index: number, position: Complex, value: Complex): void {
    const i = index * FIELDS;
    position.set(this.nodes[i + S_RE], this.nodes[i + S_IM]);
    value.set(this.nodes[i + K_RE], this.nodes[i + K_IM]);
  }

  sum(x: number, terms?: Terms): Estimate {
    const { nodes } = this;
    const negligible = this.accuracy / REMAINDER_FACTOR;
    let value = 0;
    let mass = 0;
    let rounding = 0;
    let count = 0;
    for (let i = 0, quiet = 0; quiet < 2; i += FIELDS, count++) {
      if (i === nodes.length && !this.addNode()) {
        if (x !== this.law.slope) return { value, error: Infinity };
        const rest = this.powerLawRemainder(x);
        return { value: value + rest.value, error: rest.error + UNIT_ROUNDOFF * rounding + this.accuracy * mass };
      }
      const level = nodes[i + K_RE] - x * nodes[i + S_RE];
      const phase = nodes[i + K_IM] - x * nodes[i + S_IM];
      const size = Math.exp(level);
      const cosine = Math.cos(phase);
      const sine = Math.sin(phase);
      const weightRe = nodes[i + WEIGHT_RE];
      const weightIm = nodes[i + WEIGHT_IM];
      const term = size * (weightRe * sine + weightIm * cosine);
      value += term;
      if (terms) {
        terms.re[count] = size * (weightRe * cosine - weightIm * sine);
        terms.im[count] = term;
      }

      const weightSize = Math.abs(weightRe) + Math.abs(weightIm);
      mass += size * weightSize;
      rounding +=
        size *
        weightSize *
        (2 + Math.abs(nodes[i + K_RE]) + Math.abs(x) * (Math.abs(nodes[i + S_RE]) + nodes[i + S_IM]));
      const ripple = nodes[i + RIPPLE];
      const bound = (ripple === 0 ? size : Math.exp(level + ripple)) * weightSize;
      quiet = bound > negligible * mass ? 0 : quiet + 1;
    }
    if (terms) [terms.rule, terms.count] = [this, count];
    return { value, error: UNIT_ROUNDOFF * rounding + this.accuracy * mass };
  }

  private addNode(): boolean {
    const { law, nodes, across, up } = this;
    const { origin, step } = this.contour;
    const index = nodes.length / FIELDS;
    const grown = Math.exp((index + 0.5) * step);
    if (index >= MOST_NODES || up * grown > FARTHEST_NODE) return false;
    const cosh = (grown + 1 / grown) / 2;
    const sinh = grown < 1.5 ? Math.sinh((index + 0.5) * step) : grown - cosh;
    s.set(origin + across * cosh, up * sinh);
    law.cumulant(s, cumulant);
    this.kernel.weigh(s, weight.set(across * sinh, up * cosh).scale(step / Math.PI));
    nodes.push(s.re, s.im, cumulant.re, cumulant.im, weight.re, weight.im, law.ripple?.(s) ?? 0);
    return true;
  }

  /**
   * At x = slope nothing damps the integrand, and under a gamma clock it falls only as a power of s. The terms then
   * form a geometric series. Two estimates of its ratio give the remainder and its error.
   */
  private powerLawRemainder(x: number): Estimate {
    const { nodes } = this;
    const last = nodes.length / FIELDS - 1;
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
