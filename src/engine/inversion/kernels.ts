// Everything asked of a law is (1/2πi) ∫ exp(K(s) − s·x) g(s) ds up a contour, for some kernel g.
// "Above" is the integral to the right of the kernel's poles, and "below" the one to their left.
import type { OptionType } from "../instruments/payoff";
import { type Law, realCumulant } from "../models/law";
import { Complex } from "../numerics/complex";

export type Side = "above" | "below";

export interface Pole {
  readonly at: number;
  /** The kernel is this over (s − at), or over its square for a double pole, which must lie at 0. */
  readonly coefficient: number;
  readonly isDouble?: boolean;
}

export interface Kernel {
  /** Multiplies `weight` by g(s). */
  weigh(s: Complex, weight: Complex): Complex;
  readonly poles: readonly Pole[];
  /** True where g is not a ratio of polynomials. */
  readonly hasCuts?: boolean;
}

const factor = new Complex();

/** Above, E[(exp(X − x) − 1)⁺]: a call in units of its strike. Below, the put. */
export const VANILLA: Kernel = {
  weigh: (s, weight) => weight.over(factor.copy(s).shift(-1).times(s)),
  poles: [
    { at: 0, coefficient: -1 },
    { at: 1, coefficient: 1 },
  ],
};

/** Below, the put of a law whose strip ends short of the pole at 1, which no contour then passes. */
export const PUT_WITHOUT_MEAN: Kernel = { ...VANILLA, poles: VANILLA.poles.slice(0, 1) };

/** Above, P(X > x). Below, −P(X ≤ x). */
export const TAIL: Kernel = { weigh: (s, weight) => weight.over(s), poles: [{ at: 0, coefficient: 1 }] };

/** Above, E[exp(X − x); X > x]. Below, −E[exp(X − x); X ≤ x]. */
export const SHARE_TAIL: Kernel = {
  weigh: (s, weight) => weight.over(factor.copy(s).shift(-1)),
  poles: [{ at: 1, coefficient: 1 }],
};

/** Above, E[(X − x)⁺]. Below, E[(x − X)⁺]. */
export const EXCESS: Kernel = {
  weigh: (s, weight) => weight.over(s).over(s),
  poles: [{ at: 0, coefficient: 1, isDouble: true }],
};

/** The density f(x). */
export const DENSITY: Kernel = { weigh: (_s, weight) => weight, poles: [] };

/** −f′(x) − f(x). */
export const DENSITY_SLOPE: Kernel = { weigh: (s, weight) => weight.times(factor.copy(s).shift(-1)), poles: [] };

/** The kernel times 1 − exp(−K(s)), which takes the integrand of X = 0 away from the law's. */
export function lessPointMass(kernel: Kernel, law: Law): Kernel {
  const cumulant = new Complex();
  return {
    weigh: (s, weight) => kernel.weigh(s, weight).times(law.cumulant(s, cumulant).scale(-1).expm1().scale(-1)),
    poles: kernel.poles.map(({ at, coefficient }) => ({
      at,
      coefficient: -coefficient * Math.expm1(-realCumulant(law, at)),
    })),
    hasCuts: true,
  };
}

export function sideOf(type: OptionType): Side {
  return type === "call" ? "above" : "below";
}
