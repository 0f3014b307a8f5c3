import type { Law } from "../../models/law";
import { Complex } from "../../numerics/complex";
import { isSameMove, type Move } from "./process";
import { OVERLAPS } from "./spline";
import { tabulateCumulant } from "./tabulate-cumulant";

/** A term smaller than exp of this is left out. */
const NEGLIGIBLE = -32;
const FIRST_RUN = 32;

/** For each frequency of a grid, the weight of its nearest alias beside its own, and what both are divided by. */
interface Aliasing {
  readonly logWeights: Float64Array;
  readonly logDivisors: Float64Array;
  /** A spline's moments over its coefficients. */
  readonly overlaps: Float64Array;
  /** That times the first three terms of the series of its inverse, and a factor that is 0 at the highest frequency. */
  readonly dampings: Float64Array;
}

const aliasings = new Map<number, Aliasing>();

function aliasingOf(size: number): Aliasing {
  const known = aliasings.get(size);
  if (known) return known;
  const logWeights = Float64Array.from({ length: size / 2 + 1 }, (_, k) => 8 * Math.log(k / (size - k)));
  const overlaps = logWeights.map((_, k) =>
    OVERLAPS.reduce((sum, part, j) => sum + (j ? 2 : 1) * part * Math.cos((2 * Math.PI * j * k) / size), 0),
  );
  const logDivisors = overlaps.map((overlap, k) => Math.log(overlap * (1 + Math.exp(logWeights[k]))));
  const dampings = overlaps.map((overlap, k) => {
    const square = Math.sin((Math.PI * k) / size) ** 2;
    return overlap * (1 + square * (4 / 3 + (62 / 45) * square)) * (1 - square ** 4) ** 2;
  });
  const aliasing = { logWeights, logDivisors, overlaps, dampings };
  aliasings.set(size, aliasing);
  return aliasing;
}

/**
 * Discounted expectations on a periodic grid of cubic splines (Kirkby's frame projection). The spectrum of a function's
 * moments, times a move's multiplier, is that of the coefficients of the spline nearest to its expectation. This
 * needs no density, so it stays stable where a step is nearly an atom.
 */
export class SplineConvolution {
  private readonly aliasing: Aliasing;
  private readonly factors: Float64Array;
  private readonly cumulants: Float64Array;
  private law: Law | undefined;
  /** How many frequencies `cumulants` holds for that law. */
  private known = 0;
  private move: Move | undefined;

  constructor(
    private readonly size: number,
    private readonly step: number,
  ) {
    this.aliasing = aliasingOf(size);
    this.factors = new Float64Array(size + 2);
    this.cumulants = new Float64Array(2 * size + 2);
  }

  /** Good until the next call. */
  multiplier(move: Move): Float64Array {
    if (this.move && isSameMove(move, this.move)) return this.factors;
    this.move = move;
    const { size, factors, cumulants } = this;
    const { logWeights, logDivisors } = this.aliasing;
    const { power, drift, logDiscount } = move;
    const turn = (2 * Math.PI * drift) / (size * this.step);
    const count = this.tabulate(move);
    const term = new Complex();
    factors.fill(0);
    for (let k = 0; k < count; k++) {
      const isAlias = k > size / 2;
      const own = isAlias ? size - k : k;
      term.re = power * cumulants[2 * k] + logDiscount - logDivisors[own] + (isAlias ? logWeights[own] : 0);
      if (term.re < NEGLIGIBLE) continue;
      term.im = power * cumulants[2 * k + 1] + k * turn;
      term.exp();
      factors[2 * own] += term.re;
      factors[2 * own + 1] += isAlias ? -term.im : term.im;
    }
    // The highest frequency is its own alias.
    factors[size] *= 2;
    factors[size + 1] = 0;
    return factors;
  }

  /** Takes the spectrum of a function's moments back by the latest move, this many times, with no exercise between. */
  repeat(spectrum: Float64Array, times: number): void {
    const { factors } = this;
    const { overlaps } = this.aliasing;
    for (let i = 0; i < spectrum.length; i += 2) {
      let re = factors[i] * overlaps[i >> 1];
      let im = factors[i + 1] * overlaps[i >> 1];
      for (let left = times; left > 0; left >>= 1) {
        if (left & 1) {
          const real = spectrum[i];
          spectrum[i] = real * re - spectrum[i + 1] * im;
          spectrum[i + 1] = real * im + spectrum[i + 1] * re;
        }
        const square = re * re - im * im;
        im *= 2 * re;
        re = square;
      }
    }
  }

  /**
   * The nearest spline rings for many nodes around a kink, and so would its Greeks. This makes each coefficient a local
   * average of the moments instead, which changes a smooth function only in the sixth power of the step.
   */
  damp(spectrum: Float64Array): void {
    const { dampings } = this.aliasing;
    for (let i = 0; i < spectrum.length; i++) spectrum[i] *= dampings[i >> 1];
  }

  /** Fills `cumulants` as far as the move's transform matters, and returns the count of those frequencies. */
  private tabulate({ law, power }: Move): number {
    const { size, cumulants } = this;
    if (law !== this.law) [this.law, this.known] = [law, 0];
    const spacing = (2 * Math.PI) / (size * this.step);
    const s = new Complex();
    for (let count = FIRST_RUN; count <= size; count *= 2) {
      if (count > this.known) tabulateCumulant(law, spacing, this.known, count, cumulants);
      this.known = Math.max(this.known, count);
      const room = NEGLIGIBLE - power * cumulants[2 * count - 2];
      if (room > 0 && room > power * (law.ripple?.(s.set(0, (count - 1) * spacing)) ?? 0)) return count;
    }
    return size;
  }
}

/** Multiplies one spectrum by another, in place. */
export function multiplySpectrum(spectrum: Float64Array, by: Float64Array): void {
  for (let i = 0; i < spectrum.length; i += 2) {
    const re = spectrum[i];
    spectrum[i] = re * by[i] - spectrum[i + 1] * by[i + 1];
    spectrum[i + 1] = re * by[i + 1] + spectrum[i + 1] * by[i];
  }
}
