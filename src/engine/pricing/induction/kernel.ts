// A move's density as a sum of complex exponentials on either side of a centre. It is the inverse transform by the
// trapezoid rule on a sinh contour, so a hundred terms hold every scale from a spike at the centre to the far tails.
import { NoAnswerError } from "../../core/errors";
import { realCumulant } from "../../models/law";
import { Complex } from "../../numerics/complex";
import { deviationOf } from "./extent";
import type { Move } from "./process";

/** At a distance y above the centre the density is the real part of Σ up·exp(−rate·y), and likewise below. */
export interface Kernel {
  /** The drift is not in it. */
  readonly centre: number;
  /** Each of these holds a real and an imaginary part for each term. The rates grow. */
  readonly rates: readonly number[];
  readonly up: readonly number[];
  readonly down: readonly number[];
  /** The mass at the centre, or too near it for the rates. */
  readonly atom: number;
}

/** The integrand is analytic and small between the imaginary axis and scale·(±sin cone·cosh y + i·cos cone·sinh y). */
export interface KernelContour {
  readonly centre: number;
  readonly scale: number;
  readonly cone: number;
  /** The y beyond which the transform is nil. */
  readonly end: number;
}

const HIGHEST_RATE = 1e11;
const RATES_PER_CELL = 2000;
const CONES = [1.35, 1, 0.75];
const NARROWEST_CONE = 2e-3;
/** In powers of e: how large the transform may grow on the contour's border, and how small it is when nil. */
const TOLERATED_GROWTH = 2;
const NIL = -30;
const PROBE_STEP = 0.5;
const EDGE_SHARE = 0.8;

const [point, exponent] = [new Complex(), new Complex()];

/** Leaves in `exponent` the cumulant about the centre at `point`, which is on the given side, and returns a bound on it. */
function evaluate({ law, power }: Move, centre: number): number {
  law.cumulant(point, exponent).scale(power).add(point, -centre);
  return exponent.re + power * (law.ripple?.(point) ?? 0);
}

function contourAround(
  move: Move,
  centre: number,
  isToTheEnd: boolean,
  narrowest = NARROWEST_CONE,
): KernelContour | undefined {
  const { law, power } = move;
  const growth = (s: number): number => power * realCumulant(law, s) - centre * s;
  let reach = Math.min(EDGE_SHARE * Math.min(law.upper, -law.lower), 1.9 / deviationOf(move));
  while (Math.max(growth(reach), growth(-reach)) > TOLERATED_GROWTH) reach *= 0.7;

  const widest = Math.min(CONES[0], law.cone ?? Infinity);
  for (let cone = widest; cone >= Math.min(narrowest, widest); cone = CONES.find((next) => next < cone) ?? 0.7 * cone) {
    const scale = reach / Math.sin(cone);
    for (let y = PROBE_STEP; ; y += PROBE_STEP) {
      const [re, im] = [reach * Math.cosh(y), scale * Math.cos(cone) * Math.sinh(y)];
      point.set(re, im);
      const above = evaluate(move, centre);
      point.set(-re, im);
      const level = Math.max(above, evaluate(move, centre));
      if (!(level <= TOLERATED_GROWTH + 1)) break;
      if (re + im > HIGHEST_RATE || (level < NIL && !isToTheEnd)) return { centre, scale, cone, end: y };
    }
  }
  return undefined;
}

/** One whose centre undoes the drift, which halves the work on a mesh that stays the same. Only a smooth law has one. */
export function unshiftedContour(move: Move): KernelContour | undefined {
  const offset = Math.abs(move.drift + move.power * move.law.slope);
  point.set(0, 1 / offset);
  return offset > 0 && evaluate(move, 0) < -1 ? contourAround(move, -move.drift, false, CONES[2]) : undefined;
}

/** With `isToTheEnd`, it also suits every shorter part of the move. */
export function kernelContour(move: Move, isToTheEnd = false): KernelContour {
  const { law, power } = move;
  const natural = contourAround(move, power * law.slope, isToTheEnd);
  if (natural && (natural.cone >= Math.min(CONES[2], law.cone ?? Infinity) || isToTheEnd)) return natural;
  // Many small jumps of one sign carry the mass far from where the paths drift.
  const mean = power * (4 * realCumulant(law, 0.5) - realCumulant(law, 1));
  const moved = isToTheEnd ? undefined : contourAround(move, mean, false);
  const best = moved && (!natural || moved.end / moved.cone < natural.end / natural.cone) ? moved : natural;
  if (best) return best;
  throw new NoAnswerError(
    "The model's jumps have nearly one size, with too little diffusion to blur them, so no grid can follow its law. " +
      "Widen the jumps, or use EXOTIC, which simulates.",
  );
}

/** What to invert in place of a move's transform: a function of its cumulant, in place, and that function at 0. */
export interface Transform {
  of(cumulant: Complex): Complex;
  readonly mass: number;
  /** False where it does not vanish with the move's own transform. */
  readonly decays: boolean;
}

const DENSITY: Transform = { of: (cumulant) => cumulant.exp(), mass: 1, decays: true };

/** The error is about exp(−depth), on cells no shorter than `shortest`. */
export function kernelOf(
  move: Move,
  contour: KernelContour,
  depth: number,
  shortest: number,
  transform = DENSITY,
): Kernel {
  const highest = Math.min(RATES_PER_CELL / shortest, HIGHEST_RATE);
  const { centre, scale, cone } = contour;
  const step = (Math.PI * cone) / depth;
  const [across, upward] = [scale * Math.sin(cone / 2), scale * Math.cos(cone / 2)];
  const [rates, up, down]: number[][] = [[], [], []];
  const [weight, rate] = [new Complex(), new Complex()];
  let atom = transform.mass;
  for (let y = step / 2, level = 0; level > -depth && rate.im < highest; y += step) {
    const grown = Math.exp(y);
    const [cosh, sinh] = [(grown + 1 / grown) / 2, (grown - 1 / grown) / 2];
    rate.set(across * cosh, upward * sinh);
    weight.set((upward * cosh * step) / Math.PI, (-across * sinh * step) / Math.PI);
    // The last term stands in for all that would follow, which fall like a geometric series.
    if (rate.im >= highest) weight.scale(-1 / Math.expm1(-step));
    rates.push(rate.re, rate.im);
    level = transform.decays ? -Infinity : 0;
    for (const weights of [up, down]) {
      point.set(weights === up ? rate.re : -rate.re, rate.im);
      level = Math.max(level, evaluate(move, centre));
      if (weights === down) exponent.im = -exponent.im;
      transform.of(exponent).times(weight);
      weights.push(exponent.re, exponent.im);
      atom -= exponent.over(rate).re;
    }
  }
  return { centre, rates, up, down, atom };
}
