// The minimal-entropy tilt of a Lévy process (Salhi 2017, Theorem 3.2) multiplies its jump density by
// exp(β·(exp(x) − 1)). Its cumulant is then K(s) + σ²βs + ∫ (exp(s·x) − 1)·(exp(β·(exp(x) − 1)) − 1) ν(dx) a year.
import { NoAnswerError, quote } from "../../core/errors";
import { Complex } from "../../numerics/complex";
import type { Jumps, Law } from "../law";
import { DEAD_TILT, EntropyRay } from "./entropy-ray";
import { type JumpSpan, spanOf } from "./entropy-samples";

/** Turns the untilted law of a horizon into the tilted one. */
export type Tilting = (base: Law, years: number) => Law;

const WIDEST_ANGLE = 0.3;
/** The work grows as the angle shrinks. */
const NARROWEST_ANGLE = 0.002;
/** How far exp(x) may turn along the ray, in radians, before the tilt has died. */
const MOST_TURN = 0.8;
/** The rule's error is exp(−depth). A contour takes a quarter of the angle, which leaves the rest as its margin. */
const DEPTH = 40;
/** The left edge is a true singularity. At the right one, the integral cancels a singularity that the tilt removes. */
const LEFT_SHARE = 0.98;
const RIGHT_SHARE = 0.9;
/** A tilt that lasts beyond this jump size would need a narrow angle, so more of the strip is given up instead. */
const LATE_DEATH = 8;
const RIGHT_SHARE_IF_LATE = 0.5;
/** The price would have grown by a factor of 10¹⁴. */
const LONGEST_UP_JUMP = 32;
const ACCURACY = 2e-13;

const [value, scratch] = [new Complex(), new Complex()];

/** The angle within which the density stays of its size. Throws where that leaves no room for a quadrature. */
export function sectorOf(jumps: Jumps): number {
  const sector = Math.min(jumps.sector ?? Infinity, WIDEST_ANGLE);
  if (sector >= NARROWEST_ANGLE) return sector;
  throw new NoAnswerError(
    `The entropy measure cannot be integrated where the jumps' deviation is under ${NARROWEST_ANGLE} of their mean. ` +
      'Widen the jumps, or use the "esscher" measure.',
  );
}

/** Where the jumps matter on each side that has any. */
export function spansOf(year: Law, beta: number): JumpSpan[] {
  if (year.jumps) sectorOf(year.jumps);
  const rightShare = deathOfTilt(beta) > LATE_DEATH ? RIGHT_SHARE_IF_LATE : RIGHT_SHARE;
  return [spanOf(year, -1, beta, LEFT_SHARE), spanOf(year, 1, beta, rightShare)].filter((span) => span !== undefined);
}

/** The size of up jump by which the tilt has died on the ray. */
function deathOfTilt(beta: number): number {
  return Math.log1p(-DEAD_TILT / Math.cos(MOST_TURN) / Math.abs(beta));
}

/** The size of up jump that the nodes must follow the tilt to. Throws where that is out of reach. */
export function longestUpJump(spans: readonly JumpSpan[], beta: number): number {
  const longest = Math.min(deathOfTilt(beta), spans.find(({ side }) => side > 0)?.farthest ?? 0);
  if (longest <= LONGEST_UP_JUMP) return longest;
  throw new NoAnswerError(
    `${quote("entropy", beta)}: so slight a tilt of so heavy a right tail cannot be integrated. Use "esscher" or "mean".`,
  );
}

/** At a real s the integral is real, though no node is: what is left of its imaginary part measures the error. */
function isAccurate(ray: EntropyRay, { edge }: JumpSpan): boolean {
  return [1, edge / 2].every((s) => {
    const { re, im } = ray.addTo(value.set(0, 0), new Complex(s, 0));
    return Math.abs(im) <= ACCURACY * Math.max(1, Math.abs(re), Math.abs(s));
  });
}

function raysOf(jumps: Jumps, spans: readonly JumpSpan[], beta: number): { rays: EntropyRay[]; angle: number } {
  const widest = Math.min(sectorOf(jumps), MOST_TURN / longestUpJump(spans, beta));
  const live = spans.filter(({ farthest }) => farthest > 0);
  for (const angle of [widest, widest / 3].filter((one) => one >= NARROWEST_ANGLE)) {
    const nodesPerOctave = Math.ceil((Math.LN2 * DEPTH) / (2 * Math.PI * 0.75 * angle));
    const rays = live.map((span) => new EntropyRay(jumps, span, beta, angle, nodesPerOctave));
    if (rays.every((ray, i) => isAccurate(ray, live[i]))) return { rays, angle };
  }
  throw new NoAnswerError(
    `${quote("entropy", beta)}: the jumps cannot be integrated to full accuracy under this tilt. Use the "esscher" measure.`,
  );
}

function tiltJumps(jumps: Jumps, beta: number): Jumps {
  return {
    ...jumps,
    logDensity(x, out) {
      const { re } = jumps.logDensity(x, out);
      if (re === -Infinity) return out;
      return scratch.copy(x).expm1().re === Infinity ? out.set(-Infinity, 0) : out.add(scratch, beta);
    },
  };
}

/** `year` is the untilted law over one year, and `variance` that of its Brownian part. The nodes serve every horizon. */
export function entropyTilting(year: Law, variance: number, beta: number): Tilting {
  const spans = spansOf(year, beta);
  const { rays, angle } = year.jumps && spans.length > 0 ? raysOf(year.jumps, spans, beta) : { rays: [] };
  const edge = (side: 1 | -1): number => spans.find((span) => span.side === side)?.edge ?? side * Infinity;
  const tiltedCount = rays.reduce((total, ray) => total + ray.tiltedCount, 0);

  // The ripple is asked for at the point where the cumulant just was.
  const [lastPoint, lastIntegral] = [new Complex(NaN, NaN), new Complex()];
  function integral(s: Complex): Complex {
    if (s.re === lastPoint.re && s.im === lastPoint.im) return lastIntegral;
    lastPoint.copy(s);
    lastIntegral.set(0, 0);
    for (const ray of rays) ray.addTo(lastIntegral, s);
    return lastIntegral;
  }

  return (base, years) => {
    const drift = variance * beta * years;
    /** The size of the tilted jumps' transform, less its real part. */
    function ripple(s: Complex): number {
      base.cumulant(s, value).add(scratch.quadratic(s, 0, (variance * years) / 2), -1);
      value.add(integral(s), years).shift(tiltedCount * years);
      return Math.sqrt(value.squaredSize()) - value.re;
    }
    return {
      cumulant: (s, out) => base.cumulant(s, out).add(integral(s), years).add(s, drift),
      lower: edge(-1),
      upper: edge(1),
      slope: base.slope + drift,
      ripple: base.ripple && ripple,
      cone: angle && angle / 2,
      isSlow: rays.length > 0,
      jumps: base.jumps && tiltJumps(base.jumps, beta),
    };
  };
}
