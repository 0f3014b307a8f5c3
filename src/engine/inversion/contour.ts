// The contours are Boyarchenko and Levendorskiĭ's: s(y) = origin + scale·(sin ω·cosh y + i·cos ω·sinh y).
// Letting ω run from 0 to `cone` sweeps a region in which the integrand is analytic. On the contour half way across
// it, the trapezoid rule's error is the integrand's size on the two borders times exp(−π·cone / step).
import { type Law, realCumulant } from "../models/law";
import { Complex } from "../numerics/complex";
import { EDGE_SHARE, type Rung } from "./ladder";
import { halfWidthAt } from "./reach";

export interface Contour {
  readonly origin: number;
  readonly scale: number;
  /** Positive where the contour bends right. */
  readonly cone: number;
  readonly step: number;
}

/** A Gaussian term stops decaying at π/4. */
const WIDEST_CONE = 0.75;
const NARROWEST_CONE = 1e-4;
/** The growth along the bent border, in powers of e, beyond which a narrower cone is tried. */
const TOLERATED_GROWTH = 3;
const NEGLIGIBLE = -45;
const PROBES = Array.from({ length: 20 }, (_, i) => 0.25 * (i + 1) * 1.09 ** i).map((y) => ({
  y,
  cosh: Math.cosh(y),
  sinh: Math.sinh(y),
}));

const s = new Complex();
const cumulant = new Complex();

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
  let peak = -Infinity;
  for (const { y, cosh, sinh } of PROBES) {
    s.set(origin + across * cosh, up * sinh);
    const level = law.cumulant(s, cumulant).re + (law.ripple?.(s) ?? 0) - x * s.re - base;
    if (!(level <= limit)) return Infinity;
    peak = Math.max(peak, level);
    if (level + y < NEGLIGIBLE) break;
  }
  return peak;
}

/**
 * The contour for those x of a rung that lie on one side of the law's slope, with a step that makes the error
 * exp(−depth) of the integrand's size. Undefined where the integrand grows in every cone.
 */
export function designContour(law: Law, rung: Rung, bend: 1 | -1, depth: number): Contour | undefined {
  const { centre, from, to } = rung;
  const halfWidth = halfWidthAt(law, centre, EDGE_SHARE, rung.stride);
  const origin = centre - bend * halfWidth;
  // The bent border is worst for the x nearest the slope, and the upright one for the farthest.
  const [nearest, farthest] = bend > 0 ? [Math.max(from, law.slope), to] : [Math.min(to, law.slope), from];
  const riseAt = (offset: number, x: number): number => realCumulant(law, centre + offset) - rung.cumulant - x * offset;
  const upright = riseAt(-bend * halfWidth, farthest);
  const bent = Math.max(riseAt(bend * halfWidth, nearest), 0);
  const base = rung.cumulant - nearest * centre;

  for (let width = Math.min(WIDEST_CONE, law.cone ?? Infinity); width >= NARROWEST_CONE; width *= 0.6) {
    const scale = (2 * halfWidth) / Math.sin(width);
    const peak = peakOnBorder(law, origin, scale, bend * width, nearest, base, bent + TOLERATED_GROWTH);
    const step = (Math.PI * width) / (depth + Math.max(upright, bent, peak));
    if (step > 0) return { origin, scale, cone: bend * width, step };
  }
  return undefined;
}

/**
 * How much of a real pole's residue the rule misses of the integral on the given side (+1 for the right) of that pole,
 * and the derivative of that share in the pole's position. The rule's error from a pole is known exactly (Matta and
 * Reichel 1971), so a contour may pass as near one as it likes.
 */
export function poleShare(
  { origin, scale, cone, step }: Contour,
  pole: number,
  side: 1 | -1,
): [share: number, slope: number] {
  const sine = (pole - origin) / scale;
  const across = sine / Math.sin(cone);
  if (across <= 0 || across >= 1) return [side * (sine - Math.sin(cone / 2)) > 0 ? 1 : 0, 0];
  const steepness = (2 * Math.PI * side) / step;
  const odds = Math.exp(steepness * (Math.asin(sine) - cone / 2));
  const share = 1 / (1 + 1 / odds);
  return [share, ((share / (1 + odds)) * steepness) / (scale * Math.sqrt(1 - sine * sine))];
}
