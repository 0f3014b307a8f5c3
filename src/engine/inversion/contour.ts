// The contours are Boyarchenko and Levendorskiĭ's: s(y) = origin + scale·(sin ω·cosh y + i·cos ω·sinh y).
// Letting ω run from 0 to `cone` sweeps a region in which the integrand is analytic. On the contour half way across
// it, the trapezoid rule's error is the integrand's size on the two borders times exp(−π·cone / step).
import type { Law } from "../models/law";
import { clamp } from "../numerics/clamp";
import { Complex } from "../numerics/complex";
import { exp } from "../numerics/elementary";
import { EDGE_SHARE, type Crossing } from "./crossings";
import { widthAround } from "./reach";

export interface Contour {
  readonly origin: number;
  readonly scale: number;
  /** Positive where the contour bends right. */
  readonly cone: number;
  readonly step: number;
}

/** Clear of the singularities on the real axis. */
const WIDEST_CONE = 1.25;
/** A Gaussian term stops decaying at π/4. */
const GAUSSIAN_CONE = 0.78;
const NARROWEST_CONE = 1e-4;
/** The growth along the bent border, in powers of e, beyond which a narrower cone is tried. */
const TOLERATED_GROWTH = 3;
const NEGLIGIBLE = -40;
const PROBES = Array.from({ length: 14 }, (_, i) => 0.36 * (i + 1) * 1.1 ** i).map((y) => ({
  y,
  cosh: Math.cosh(y),
  sinh: Math.sinh(y),
}));

/** The largest ln|exp(K(s) − s·x)| on the bent border, less `base`. Gives up once it passes `limit`. */
function peakOnBorder(
  law: Law,
  origin: number,
  scale: number,
  cone: number,
  x: number,
  base: number,
  limit: number,
): number {
  const across = scale * Math.sin(cone);
  const up = scale * Math.cos(cone);
  const [s, cumulant] = [new Complex(), new Complex()];
  let peak = -Infinity;
  for (const { y, cosh, sinh } of PROBES) {
    s.re = origin + across * cosh;
    s.im = up * sinh;
    const level = law.cumulant(s, cumulant).re + (law.ripple?.(s) ?? 0) - x * s.re - base;
    if (!(level <= limit)) return Infinity;
    peak = Math.max(peak, level);
    if (level + y < NEGLIGIBLE) break;
  }
  return peak;
}

/**
 * The contour for those x of a crossing that lie on one side of the law's slope, with a step that makes the error
 * exp(−depth) of the integrand's size. Undefined where the integrand grows in every cone.
 */
export function designContour(law: Law, crossing: Crossing, bend: 1 | -1, depth: number): Contour | undefined {
  const { centre, from, to } = crossing;
  const { halfWidth, below, above } = widthAround(law, centre, crossing.cumulant, EDGE_SHARE, crossing.widthGuess);
  const origin = centre - bend * halfWidth;
  // The bent border is worst for the x nearest the slope, and the upright one for the farthest.
  const nearest = bend > 0 ? Math.max(from, law.slope) : Math.min(to, law.slope);
  const upright = bend > 0 ? below + to * halfWidth : above - from * halfWidth;
  const bent = Math.max((bend > 0 ? above : below) - bend * nearest * halfWidth, 0);
  const base = crossing.cumulant - nearest * centre;

  // A law that has hardly curved by the time its strip ends is far from Gaussian.
  const widest = Math.min(below + above < 4 ? WIDEST_CONE : GAUSSIAN_CONE, law.cone ?? Infinity);
  for (let width = widest; width >= NARROWEST_CONE; width *= GAUSSIAN_CONE / WIDEST_CONE) {
    const scale = (2 * halfWidth) / Math.sin(width);
    const peak = peakOnBorder(law, origin, scale, bend * width, nearest, base, bent + TOLERATED_GROWTH);
    const step = (Math.PI * width) / (depth + Math.max(upright, bent, peak));
    if (step > 0) return { origin, scale, cone: bend * width, step };
  }
  return undefined;
}

/** The share of a pole's residue that the trapezoid rule misses, and its derivative in the pole's position. */
export interface PoleShare {
  readonly share: number;
  readonly slope: number;
  /** The rounding error of the share. */
  readonly error: number;
}

export const WHOLE_SHARE: PoleShare = { share: 1, slope: 0, error: Number.EPSILON };
const NO_SHARE: PoleShare = { share: 0, slope: 0, error: 0 };

/** Of the cone's width. This far outside it the share is 0 or 1 to far more digits than a double has. */
const POLE_MARGIN = 0.25;

/**
 * For the integral on the given side (+1 for the right) of a real pole. The rule's error from a pole is known exactly
 * (Matta and Reichel 1971), so a contour may pass as near one as it likes.
 */
export function poleShare({ origin, scale, cone, step }: Contour, pole: number, side: 1 | -1): PoleShare {
  const sine = (pole - origin) / scale;
  const offset = Math.asin(clamp(sine, -1, 1)) - cone / 2;
  if (Math.abs(offset / cone) > 0.5 + POLE_MARGIN) return side * offset > 0 ? WHOLE_SHARE : NO_SHARE;
  const steepness = (2 * Math.PI * side) / step;
  const odds = exp(steepness * offset);
  const share = 1 / (1 + 1 / odds);
  const perRadian = (share / (1 + odds)) * steepness;
  const slope = perRadian / (scale * Math.sqrt(1 - sine * sine));
  return { share, slope, error: Number.EPSILON * (share + Math.abs(perRadian * cone)) };
}
