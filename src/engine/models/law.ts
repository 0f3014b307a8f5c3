import { Complex } from "../numerics/complex";

/**
 * The law of a log return X over one horizon, before any drift is added. This is all that prices, Greeks,
 * densities and risk figures know of a model.
 */
export interface Law {
  /**
   * Writes K(s) = ln E[exp(s·X)] into `out` and returns it. Must hold for real s inside the strip, and continue
   * analytically to every s above the real axis.
   */
  cumulant(s: Complex, out: Complex): Complex;
  /** K is finite for real s strictly between these, which enclose 0, and 1 too where the price has a finite mean. */
  readonly lower: number;
  readonly upper: number;
  /** Far from the real axis, K(s) − slope·s has a real part that no longer grows. It decides which way a contour bends. */
  readonly slope: number;
  /** For a K that oscillates: how far a smooth upper bound on Re K lies above it at s. */
  ripple?(s: Complex): number;
  /** For a K that only continues so far: the widest angle from the vertical, in radians. */
  readonly cone?: number;
  /** Defective laws that add up to this one, for the far wings where it mixes very different scales. */
  split?(): readonly Law[];
  /** The logarithm of the density of X, where that has a closed form. */
  logDensity?(x: number): number;
  /** True where K is itself a quadrature, and so tens of times slower than a formula. */
  readonly isSlow?: boolean;
  /** Absent where the log price does not jump. */
  readonly jumps?: Jumps;
  /** Present where the law is a variance gamma one. */
  readonly gammaMixture?: GammaMixture;
}

/** X is normal with mean `drift`·G and variance `variance`·G, where G has a gamma law of mean 1 and this shape. */
export interface GammaMixture {
  readonly shape: number;
  readonly drift: number;
  readonly variance: number;
}

/** The expected number of jumps up to the horizon, per unit of jump size. */
export interface Jumps {
  /** Writes the logarithm of that density into `out`. It continues from each half of the real axis to complex x near it. */
  logDensity(x: Complex, out: Complex): Complex;
  /** The angle from the real axis within which the density stays of its size, where that is under half a radian. */
  readonly sector?: number;
}

/** A call takes these for its own, so that a cumulant may itself ask for another. */
let spare: { readonly point: Complex; readonly value: Complex } | undefined;

/** K(s) for a real s inside the strip. */
export function realCumulant(law: Law, s: number): number {
  const registers = spare ?? { point: new Complex(), value: new Complex() };
  spare = undefined;
  registers.point.re = s;
  const { re } = law.cumulant(registers.point, registers.value);
  spare = registers;
  return re;
}

const [size, logDensity] = [new Complex(), new Complex()];

/** For an x other than 0. */
export function jumpDensityOf({ jumps }: Law, x: number): number {
  return jumps ? Math.exp(jumps.logDensity(size.set(x, 0), logDensity).re) : 0;
}
