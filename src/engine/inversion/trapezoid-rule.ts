import type { Law } from "../models/law";
import { Complex } from "../numerics/complex";
import { exp } from "../numerics/elementary";
import type { Estimate } from "../numerics/estimate";
import { addTerms, isQuiet } from "./add-terms";
import { type Contour, type PoleShare, poleShare } from "./contour";
import type { Expansion } from "./expansion";
import type { Kernel } from "./kernels";
import { NodeBuffer } from "./node-buffer";
import { nodes, terms, totals } from "./node-store";

/** Within the store's capacity. */
const MOST_NODES = 200_000;
/** A fourth power of |s| overflows soon after. */
const FARTHEST_NODE = 1e70;
/** The terms fall so slowly under a power law that the remainder is this many times the last. */
const REMAINDER_FACTOR = 30;
const UNIT_ROUNDOFF = Number.EPSILON / 2;

const { sRe, sIm, kRe, kIm, weightRe, weightIm } = nodes;
const { value: values, mass: masses, rounding: roundings } = totals;
const { termRe, termIm } = terms;

/** True while a sum is using the store. An integral inside that sum's cumulant must then leave the store alone. */
let isStoreBusy = false;
/** For the sum that has the store. */
const s = new Complex();
const cumulant = new Complex();
const weight = new Complex();

/**
 * One kernel on one contour, with nodes at the half steps. K is evaluated once at each node, as far out as any x has
 * needed. The lower half of the contour mirrors the upper, so only that is summed.
 */
export class TrapezoidRule {
  private missedAbove: PoleShare[] | undefined;
  private missedBelow: PoleShare[] | undefined;
  private readonly buffer = new NodeBuffer();
  /** The nodes that expansions have been given. */
  private sharedNodes: number[] | undefined;
  /** At the nodes where a sum might have ended. */
  private ripples: Map<number, number> | undefined;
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

  /** For the integral to the right (+1) or left of the kernel's poles, the share of each residue that the sum misses. */
  missedShares(side: 1 | -1): readonly PoleShare[] {
    return side > 0 ? (this.missedAbove ??= this.poleShares(1)) : (this.missedBelow ??= this.poleShares(-1));
  }

  private poleShares(side: 1 | -1): PoleShare[] {
    return this.kernel.poles.map(({ at }) => poleShare(this.contour, at, side));
  }

  sum(x: number, expansion?: Expansion): Estimate {
    if (isStoreBusy) return this.sumWithoutStore(x, expansion);
    isStoreBusy = true;
    try {
      return this.sumInStore(x, expansion);
    } finally {
      isStoreBusy = false;
    }
  }

  private sumInStore(x: number, expansion: Expansion | undefined): Estimate {
    const { buffer } = this;
    const negligible = this.accuracy / REMAINDER_FACTOR;
    buffer.forgetIfEmptied();
    let count = 0;
    do {
      if (count === buffer.length && !this.addPair()) return this.unfinishedSum(x);
      count = addTerms(buffer.start, count, buffer.length, x, negligible);
    } while (!isQuiet(negligible) || (this.law.ripple && this.mayRevive(count - 1, x)));
    if (expansion) this.copyTerms(count, expansion);
    return this.total();
  }

  private copyTerms(count: number, expansion: Expansion): void {
    const shared = (expansion.nodes = this.sharedNodes ??= []);
    const { start } = this.buffer;
    for (let node = start + shared.length / 4; node < start + count; node++)
      shared.push(sRe[node], sIm[node], kRe[node], kIm[node]);
    expansion.resize(count);
    const { re, im } = expansion;
    for (let i = 0; i < count; i++) {
      re[i] = termRe[i];
      im[i] = termIm[i];
    }
  }

  /** The same sum, node by node. It keeps nothing, and so is slow. */
  private sumWithoutStore(x: number, expansion: Expansion | undefined): Estimate {
    const [s, cumulant, weight, term] = Array.from({ length: 4 }, () => new Complex());
    const [found, visited]: number[][] = [[], []];
    let [value, mass, rounding] = [0, 0, 0];
    for (let index = 0; index < MOST_NODES; index++) {
      const { origin, step } = this.contour;
      const along = (index + 0.5) * step;
      if (this.up * exp(along) > FARTHEST_NODE) break;
      this.law.cumulant(s.set(origin + this.across * Math.cosh(along), this.up * Math.sinh(along)), cumulant);
      this.kernel.weigh(
        s,
        weight.set(this.across * Math.sinh(along), this.up * Math.cosh(along)).scale(step / Math.PI),
      );
      const weightSize = Math.abs(weight.re) + Math.abs(weight.im);
      const ceiling = exp(cumulant.re - x * s.re + (this.law.ripple?.(s) ?? 0)) * weightSize;
      term.copy(cumulant).add(s, -x).exp().times(weight);
      const size = Math.abs(term.re) + Math.abs(term.im);
      value += term.im;
      mass += size;
      rounding += size * (2 + Math.abs(cumulant.re) + Math.abs(x) * (Math.abs(s.re) + s.im));
      found.push(term.re, term.im);
      visited.push(s.re, s.im, cumulant.re, cumulant.im);
      if (ceiling > (this.accuracy / REMAINDER_FACTOR) * mass) continue;
      expansion?.set(found, visited);
      return { value, error: UNIT_ROUNDOFF * rounding + this.accuracy * mass };
    }
    return { value: 0, error: Infinity };
  }

  private total(): Estimate {
    const error = UNIT_ROUNDOFF * (roundings[0] + roundings[1]) + this.accuracy * (masses[0] + masses[1]);
    return { value: values[0] + values[1], error };
  }

  /** Where K oscillates, the terms after a small one may be large again. */
  private mayRevive(index: number, x: number): boolean {
    const node = this.buffer.start + index;
    const ripple = (this.ripples ??= new Map()).get(index) ?? this.law.ripple?.(s.set(sRe[node], sIm[node])) ?? 0;
    this.ripples.set(index, ripple);
    const ceiling = exp(kRe[node] - x * sRe[node] + ripple) * (Math.abs(weightRe[node]) + Math.abs(weightIm[node]));
    return ceiling > (this.accuracy / REMAINDER_FACTOR) * (masses[0] + masses[1]);
  }

  private addPair(): boolean {
    const { law, buffer, across, up } = this;
    const { origin, step } = this.contour;
    if (buffer.length >= MOST_NODES) return false;
    buffer.reservePair();
    // One call more in this loop stops V8 from inlining the rest, and makes a price up to half as slow again.
    for (let index = buffer.length; index < buffer.length + 2; index++) {
      const grown = exp((index + 0.5) * step);
      if (up * grown > FARTHEST_NODE) return false;
      const cosh = (grown + 1 / grown) / 2;
      const sinh = grown < 1.1 ? Math.sinh((index + 0.5) * step) : grown - cosh;
      s.re = origin + across * cosh;
      s.im = up * sinh;
      law.cumulant(s, cumulant);
      weight.re = across * sinh * (step / Math.PI);
      weight.im = up * cosh * (step / Math.PI);
      this.kernel.weigh(s, weight);
      const node = buffer.start + index;
      sRe[node] = s.re;
      sIm[node] = s.im;
      kRe[node] = cumulant.re;
      kIm[node] = cumulant.im;
      weightRe[node] = weight.re;
      weightIm[node] = weight.im;
    }
    buffer.length += 2;
    return true;
  }

  /**
   * At x = slope nothing damps the integrand, and under a gamma clock it falls only as a power of s. The terms then
   * form a geometric series. Two estimates of its ratio give the remainder and its error.
   */
  private unfinishedSum(x: number): Estimate {
    if (x !== this.law.slope) return { value: 0, error: Infinity };
    const last = this.buffer.length - 1;
    const span = Math.floor(last / 3);
    const [early, middle, late] = [last - 2 * span, last - span, last].map(
      (index) => new Complex(termRe[index], termIm[index]),
    );
    const remainder = (from: Complex, to: Complex): number => {
      const fall = -s.copy(to).over(from).log().re / span;
      return fall > 1e-12 ? late.im / Math.expm1(fall) : NaN;
    };
    const rest = remainder(middle, late);
    const { value, error } = this.total();
    return { value: value + rest, error: error + 10 * Math.abs(rest - remainder(early, middle)) };
  }
}
