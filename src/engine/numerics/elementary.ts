// exp, log, sine, cosine and arctangent by table and short polynomial, right to one or two units in the last place.
// V8 calls out of compiled code for Math's own, and that was two thirds of the time of a price.

interface Parts {
  re: number;
  im: number;
}

/** Adding and subtracting this rounds to a whole number. */
const ROUNDER = 1.5 * 2 ** 52;

const EXP_STEPS = 64;
/** ln 2 in two parts, of which the first has room to be multiplied exactly. */
const LN2_HIGH = 6.9314718036912381649e-1;
const LN2_LOW = 1.90821492927058770002e-10;
export const FRACTIONAL_POWERS = Float64Array.from({ length: EXP_STEPS }, (_, i) => 2 ** (i / EXP_STEPS));
const WHOLE_POWERS = new Float64Array(2047);
for (let i = 1, power = 2.2250738585072014e-308; i < WHOLE_POWERS.length; i++, power *= 2) WHOLE_POWERS[i] = power;

export function exp(x: number): number {
  if (!(x > -700 && x < 700)) return Math.exp(x);
  const steps = x * (EXP_STEPS / Math.LN2) + ROUNDER - ROUNDER;
  const r = x - steps * (LN2_HIGH / EXP_STEPS) - steps * (LN2_LOW / EXP_STEPS);
  const base = FRACTIONAL_POWERS[steps & 63] * WHOLE_POWERS[(steps >> 6) + 1023];
  return base + base * (r + r * r * (1 / 2 + r * (1 / 6) + r * r * (1 / 24 + r * (1 / 120))));
}

const TURN_STEPS = 256;
const HALF_PI_HIGH = 1.57079632673412561417;
const HALF_PI_LOW = 6.07710050650619224932e-11;
const QUARTER = TURN_STEPS / 4;
/** A turn and a quarter, so that a cosine is the sine a quarter further on. Symmetry makes the zeros exact. */
export const SINES = Float64Array.from({ length: TURN_STEPS + QUARTER }, (_, i) => {
  const within = i % (2 * QUARTER);
  const size = Math.sin((Math.min(within, 2 * QUARTER - within) * Math.PI) / (2 * QUARTER));
  return i % TURN_STEPS < 2 * QUARTER ? size : -size;
});

/** Turns (log of size, angle) into (real, imaginary), in place. */
export function fromLogPolar(z: Parts): void {
  const size = exp(z.re);
  const angle = z.im;
  if (!(angle > -2e4 && angle < 2e4)) {
    z.re = size && size * Math.cos(angle);
    z.im = size && size * Math.sin(angle);
    return;
  }
  const steps = angle * (TURN_STEPS / (2 * Math.PI)) + ROUNDER - ROUNDER;
  const r = angle - steps * (HALF_PI_HIGH / QUARTER) - steps * (HALF_PI_LOW / QUARTER);
  const square = r * r;
  const sine = r - r * square * (1 / 6 - square * (1 / 120 - square * (1 / 5040)));
  const versine = square * (1 / 2 - square * (1 / 24 - square * (1 / 720)));
  const baseSine = SINES[steps & 255];
  const baseCosine = SINES[(steps & 255) + QUARTER];
  z.re = size * (baseCosine - (baseCosine * versine + baseSine * sine));
  z.im = size * (baseSine - (baseSine * versine - baseCosine * sine));
}

/** Turns z into exp(z) − 1, in place, for |z| up to ½. Each part keeps its own relative accuracy. */
export function smallExpm1(z: Parts): void {
  const { re: x, im: y } = z;
  const x2 = x * x;
  const x4 = x2 * x2;
  const low = 1 / 2 + x * (1 / 6) + x2 * (1 / 24 + x * (1 / 120));
  const middle = 1 / 720 + x * (1 / 5040) + x2 * (1 / 40320 + x * (1 / 362880));
  const high = 1 / 3628800 + x * (1 / 39916800) + x2 * (1 / 479001600 + x * (1 / 6227020800));
  const grown = x + x2 * (low + x4 * (middle + x4 * (high + x4 * (1 / 87178291200))));
  const y2 = y * y;
  const y4 = y2 * y2;
  const sineRest = 1 / 5040 - y2 * (1 / 362880) + y4 * (1 / 39916800 - y2 * (1 / 6227020800));
  const sine = y - y * y2 * (1 / 6 - y2 * (1 / 120) + y4 * sineRest);
  const versineRest = 1 / 720 - y2 * (1 / 40320) + y4 * (1 / 3628800 - y2 * (1 / 479001600) + y4 * (1 / 87178291200));
  const versine = y2 * (1 / 2 - y2 * (1 / 24) + y4 * versineRest);
  z.re = grown - (1 + grown) * versine;
  z.im = (1 + grown) * sine;
}

const LOG_STEPS = 128;
/** Both for 1 + x, with x from −½ to 1. */
const LOGARITHMS = Float64Array.from({ length: 1.5 * LOG_STEPS + 1 }, (_, i) => Math.log(0.5 + i / LOG_STEPS));
const RECIPROCALS = LOGARITHMS.map((_, i) => 1 / (0.5 + i / LOG_STEPS));

/** ln(1 + x). */
export function log1p(x: number): number {
  if (!(x > -0.5 && x < 1)) return Math.log1p(x);
  const steps = x * LOG_STEPS + ROUNDER - ROUNDER;
  const i = (steps + LOG_STEPS / 2) | 0;
  const r = (x - steps / LOG_STEPS) * RECIPROCALS[i];
  const square = r * r;
  const rest = 1 / 4 - r * (1 / 5) + square * (1 / 6 - r * (1 / 7) + square * (1 / 8));
  return LOGARITHMS[i] + (r - square * (1 / 2 - r * (1 / 3) + square * rest));
}

const bits = new DataView(new ArrayBuffer(8));

export function log(x: number): number {
  if (!(x > 1e-300 && x < 1e300)) return Math.log(x);
  bits.setFloat64(0, x, true);
  // The power of 2 that leaves a factor from ¾ to 1½.
  const power = ((bits.getInt32(4, true) + 0x80000) >> 20) - 1023;
  return power * LN2_HIGH + (log1p(x * WHOLE_POWERS[1023 - power] - 1) + power * LN2_LOW);
}

const SLOPE_STEPS = 256;
const ARCTANGENTS = Float64Array.from({ length: SLOPE_STEPS + 1 }, (_, i) => Math.atan(i / SLOPE_STEPS));

/** Replaces the imaginary part by the number's angle, from −π to π. */
export function toAngle(z: Parts): void {
  const { re, im } = z;
  const across = Math.abs(re);
  const up = Math.abs(im);
  const slope = up > across ? across / up : up / across;
  if (!(slope <= 1)) return void (z.im = Math.atan2(im, re));
  const knot = slope + ROUNDER / SLOPE_STEPS - ROUNDER / SLOPE_STEPS;
  const r = (slope - knot) / (1 + slope * knot);
  const square = r * r;
  const octant = ARCTANGENTS[(knot * SLOPE_STEPS) | 0] + (r - r * square * (1 / 3 - square * (1 / 5)));
  const quadrant = up > across ? Math.PI / 2 - octant : octant;
  const half = re < 0 ? Math.PI - quadrant : quadrant;
  z.im = im < 0 ? -half : half;
}
