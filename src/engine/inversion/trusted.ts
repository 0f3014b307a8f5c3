import { NoAnswerError } from "../core/errors";
import { clamp } from "../numerics/clamp";
import { exp } from "../numerics/elementary";
import type { Estimate } from "../numerics/estimate";
import type { Goal, Inverter } from "./inverter";
import { DENSITY, PUT_WITHOUT_MEAN, type Side, TAIL, VANILLA } from "./kernels";

/** Of the spot or strike for a price, and absolute for a probability. */
export const ACCURACY = 1e-12;
/** Just to the right of an atom, and nearer than any input can be. */
const BESIDE_ATOM = 1e-50;

/** The value, or an error where it cannot be shown to lie within `tolerance`. */
export function trusted({ value, error }: Estimate, tolerance: number, what: string): number {
  if (error <= tolerance && Number.isFinite(value)) return value;
  throw new NoAnswerError(
    `The ${what} cannot be computed to full accuracy here. The law may have an atom or a spike at this point, ` +
      "or be close to degenerate. Move the point or the parameters a little.",
  );
}

/** Above, E[(exp(X − x) − 1)⁺]. Below, E[(1 − exp(X − x))⁺]. */
export function vanilla(inverter: Inverter, x: number, side: Side, goal?: Goal): number {
  if (inverter.law.upper <= 1) {
    if (side === "below") return clamp(trusted(inverter.integrate(PUT_WITHOUT_MEAN, x, side), ACCURACY, "price"), 0, 1);
    throw new NoAnswerError("The model's price has no finite mean, so neither has a call's payout.");
  }
  const forward = exp(inverter.logMean - x);
  const value = trusted(inverter.integrate(VANILLA, x, side, goal), ACCURACY * Math.max(1, forward), "price");
  return clamp(value, 0, side === "above" ? forward : 1);
}

/** Above, P(X > x). Below, P(X ≤ x). The error is not judged. */
export function estimateProbability(inverter: Inverter, x: number, side: Side): Estimate {
  let { value, error } = inverter.integrate(TAIL, x, side);
  if (Number.isNaN(value) && x === 0) {
    // Without a limit at 0 there is an atom, and the law is flat beside it unless the two points disagree.
    const [near, nearer] = [1e10, 1].map((times) => inverter.integrate(TAIL, times * BESIDE_ATOM, side));
    [value, error] = [nearer.value, nearer.error + Math.abs(near.value - nearer.value)];
  }
  return { value: clamp(side === "above" ? value : -value, 0, 1), error };
}

export function probability(inverter: Inverter, x: number, side: Side): number {
  return trusted(estimateProbability(inverter, x, side), ACCURACY, "probability");
}

/** For a value that scales like a density, or like its derivative if `power` is 2. */
export function densityTolerance(inverter: Inverter, { value, error }: Estimate, power = 1): number {
  const relative = 1e-10 * Math.abs(value);
  return error <= relative ? relative : relative + (10 * ACCURACY) / inverter.cumulants[1] ** (power / 2);
}

export function density(inverter: Inverter, x: number): number {
  const estimate = inverter.integrate(DENSITY, x, "above");
  return Math.max(trusted(estimate, densityTolerance(inverter, estimate), "density"), 0);
}
