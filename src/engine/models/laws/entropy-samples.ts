// Quadrature nodes for an integral against one side of a jump density: the trapezoid rule in ln r along a ray
// x = ±r·exp(±i·angle), which leans into the half-plane where exp(s·x) decays for s above the real axis.
import { clamp } from "../../numerics/clamp";
import { Complex } from "../../numerics/complex";
import type { Jumps, Law } from "../law";

/** Where the jumps on one side of 0 matter, for every s up to `edge`. */
export interface JumpSpan {
  readonly side: 1 | -1;
  /** The farthest s on this side at which the integral is taken. */
  readonly edge: number;
  readonly nearest: number;
  readonly farthest: number;
  /** Below this size the density is a power of x. 0 where such small jumps do not matter. */
  readonly powerLawBelow: number;
}

export interface JumpSamples {
  readonly sizes: readonly Complex[];
  /** ln(density · |dx|). */
  readonly logMasses: readonly Complex[];
  /** The factor that adds all the smaller jumps to the first node, for an integrand that vanishes as x^order. */
  tailFactor(order: number): number;
}

/** The logarithm of a number of jumps a year that a century would not show. */
const NEGLIGIBLE = -46;
/** Both are in units of the shortest length over which the density or the tilt changes. */
const POWER_LAW_SIZE = 1e-7;
const SMALLEST_SIZE = 1e-14;
const LARGEST_SIZE = 1e9;
/** The strip is cut where exp(s·x) has swollen the tilted density by this many powers of e, lest the sums cancel. */
const MOST_SWELLING = 6;
const FARTHEST_EDGE = 1e4;
/** The density decays more slowly along a ray than along the real axis. */
const SPARE_STRIDES = 3;

function logDensityAt(jumps: Jumps, x: number): number {
  return jumps.logDensity(new Complex(x, 0), new Complex()).re;
}

export function jumpsOnSide({ jumps }: Law, side: 1 | -1): boolean {
  return jumps !== undefined && logDensityAt(jumps, side) > -Infinity;
}

/** The |s| at which exp(|s|·size) lifts some level too far above the highest. */
function swellingReach(scan: readonly { size: number; level: number }[]): number {
  const ceiling = scan.reduce((peak, { level }) => Math.max(peak, level), 0) + MOST_SWELLING;
  return scan.reduce((least, { size, level }) => Math.min(least, (ceiling - level) / size), Infinity);
}

/** Undefined where the side has no jumps. `share` is how much of the strip beyond 0 and 1 is kept. */
export function spanOf(law: Law, side: 1 | -1, beta: number, share: number): JumpSpan | undefined {
  const { jumps, lower, upper } = law;
  if (!jumps || !jumpsOnSide(law, side)) return undefined;
  const steepest = Math.max(1, ...[beta, lower, upper].filter(Number.isFinite).map(Math.abs));
  const stride = Math.exp(Math.min(0.15, jumps.sector ?? Infinity));
  const scan: { size: number; logTilt: number; level: number }[] = [];
  for (let size = POWER_LAW_SIZE / steepest; size < LARGEST_SIZE; size *= stride) {
    const logTilt = side < 0 ? Math.max(beta * Math.expm1(-size), 0) : 0;
    scan.push({ size, logTilt, level: logDensityAt(jumps, side * size) + Math.log(size) + logTilt });
  }

  const decay = side > 0 ? upper : -lower;
  const pole = Math.max(side, 0);
  const reach =
    decay === Infinity
      ? clamp(swellingReach(scan), pole + 0.5, FARTHEST_EDGE)
      : Math.min(
          pole + share * (decay - pole),
          swellingReach(scan.map(({ size, logTilt }) => ({ size, level: logTilt - decay * size }))),
        );
  const live = scan.filter(({ size, level }) => level + reach * size > NEGLIGIBLE);
  const reachesZero = live[0] === scan[0];
  return {
    side,
    edge: side * reach,
    nearest: reachesZero ? SMALLEST_SIZE / steepest : (live[0]?.size ?? 0) / stride ** SPARE_STRIDES,
    farthest: (live.at(-1)?.size ?? 0) * stride ** SPARE_STRIDES,
    powerLawBelow: reachesZero ? scan[0].size : 0,
  };
}

/** `step` is in ln r. */
export function sampleJumps(jumps: Jumps, span: JumpSpan, angle: number, step: number): JumpSamples {
  const { side, nearest, farthest, powerLawBelow } = span;
  const sizeAt = (r: number): Complex => new Complex(side * r * Math.cos(angle), r * Math.sin(angle));
  const exact = (r: number): Complex => jumps.logDensity(sizeAt(r), new Complex());

  // Some densities are slow to evaluate near 0, where constant + power·ln r + linear·r is as good.
  const tiny = nearest / 1000;
  const anchor = exact(tiny);
  const power = (anchor.re - exact(tiny * 1e-30).re) / Math.log(1e30);
  const powerLaw = (r: number): Complex => new Complex(anchor.re + power * Math.log(r / tiny), anchor.im);
  const bend = exact(powerLawBelow || tiny).add(powerLaw(powerLawBelow || tiny), -1);

  const sizes: Complex[] = [];
  const logMasses: Complex[] = [];
  for (let r = nearest; r < farthest; r = nearest * Math.exp(sizes.length * step)) {
    const logDensity = r < powerLawBelow ? powerLaw(r).add(bend, r / powerLawBelow) : exact(r);
    sizes.push(sizeAt(r));
    logMasses.push(logDensity.add(new Complex(Math.log(r * step), side * angle)));
  }
  const tailFactor = (order: number): number => (powerLawBelow ? 1 / Math.expm1((power + 1 + order) * step) : 0);
  return { sizes, logMasses, tailFactor };
}
