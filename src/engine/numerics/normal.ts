import erfcx from "@stdlib/math-base-special-erfcx";
import { exp } from "./elementary";

export const SQRT_TWO_PI = Math.sqrt(2 * Math.PI);

export function normalDensity(z: number): number {
  return Math.exp(-0.5 * z * z) / SQRT_TWO_PI;
}

function millsRatioByErfcx(z: number): number {
  return 0.5 * SQRT_TWO_PI * erfcx(-z * Math.SQRT1_2);
}

const LOWEST = -8;
const HIGHEST = 1;
const KNOTS_PER_UNIT = 32;
const TERMS = 8;
/**
 * Taylor coefficients at each knot that has been needed, from Y′ = 1 + z·Y.
 * Calling erfcx every time makes an implied volatility 15% slower.
 */
const SERIES = new Float64Array(TERMS * (KNOTS_PER_UNIT * (HIGHEST - LOWEST) + 1));

function expandAt(z: number, i: number): void {
  SERIES[i] = millsRatioByErfcx(z);
  for (let n = 1; n < TERMS; n++) SERIES[i + n] = (z * SERIES[i + n - 1] + (n > 1 ? SERIES[i + n - 2] : 1)) / n;
}

/** Φ(z) / φ(z), which stays of order one where both underflow. */
export function millsRatio(z: number): number {
  if (!(z > LOWEST && z < HIGHEST)) return millsRatioByErfcx(z);
  const knot = ((z - LOWEST) * KNOTS_PER_UNIT + 0.5) | 0;
  const centre = LOWEST + knot / KNOTS_PER_UNIT;
  const i = knot * TERMS;
  if (SERIES[i] === 0) expandAt(centre, i);
  const h = z - centre;
  const square = h * h;
  const high = SERIES[i + 4] + h * SERIES[i + 5] + square * (SERIES[i + 6] + h * SERIES[i + 7]);
  return SERIES[i] + (h * SERIES[i + 1] + square * (SERIES[i + 2] + h * SERIES[i + 3] + square * high));
}

export function normalCdf(z: number): number {
  const tail = normalDensity(z) * millsRatio(-Math.abs(z));
  return z < 0 ? tail : 1 - tail;
}

const PEAK = 1 / SQRT_TWO_PI;

/** `normalDensity` for hot loops, to a few units in the last place. */
export function quickDensity(z: number): number {
  return PEAK * exp(-0.5 * z * z);
}

/** 1 − Φ(z), for hot loops, which often have the density at z already. */
export function normalTail(z: number, density = quickDensity(z)): number {
  const tail = density * millsRatio(-Math.abs(z));
  return z > 0 ? tail : 1 - tail;
}
