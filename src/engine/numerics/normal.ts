import erfcx from "@stdlib/math-base-special-erfcx";

export const SQRT_TWO_PI = Math.sqrt(2 * Math.PI);

export function normalDensity(z: number): number {
  return Math.exp(-0.5 * z * z) / SQRT_TWO_PI;
}

/** Φ(z) / φ(z), which stays of order one where both underflow. */
export function millsRatio(z: number): number {
  return 0.5 * SQRT_TWO_PI * erfcx(-z * Math.SQRT1_2);
}

export function normalCdf(z: number): number {
  const tail = normalDensity(z) * millsRatio(-Math.abs(z));
  return z < 0 ? tail : 1 - tail;
}
