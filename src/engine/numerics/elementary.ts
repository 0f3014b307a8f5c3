// exp, sine, cosine and arctangent by table and short polynomial, right to about one unit in the last place.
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
const FRACTIONAL_POWERS = Float64Array.from({ length: EXP_STEPS }, (_, i) => 2 ** (i / EXP_STEPS));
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
const SINES = Float64Array.from({ length: TURN_STEPS + QUARTER }, (_, i) => {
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

const SLOPE_STEPS = 64;
const ARCTANGENTS = Float64Array.from({ length: SLOPE_STEPS + 1 }, (_, i) => Math.atan(i / SLOPE_STEPS));

/** Replaces the imaginary part by the number's angle, from −π to π. */
export function toAngle(z: Parts): void {
  const { re, im } = z;
  const across = Math.abs(re);
  const up = Math.abs(im);
  const slope = up > across ? across / up : up / across;
  if (!(slope <= 1)) return void (z.im = Math.atan2(im, re));
  const steps = (slope * SLOPE_STEPS + 0.5) | 0;
  const r = (slope - steps / SLOPE_STEPS) / (1 + (slope * steps) / SLOPE_STEPS);
  const square = r * r;
  const octant = ARCTANGENTS[steps] + (r - r * square * (1 / 3 - square * (1 / 5 - square * (1 / 7))));
  const quadrant = up > across ? Math.PI / 2 - octant : octant;
  const half = re < 0 ? Math.PI - quadrant : quadrant;
  z.im = im < 0 ? -half : half;
}
