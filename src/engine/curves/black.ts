// Black's formula, undiscounted. `totalVol` is the volatility times the square root of the years.
// A time value is in units of √(forward · strike), where it depends on |ln(strike / forward)| alone.
import { type OptionType, signOf } from "../instruments/payoff";
import { logRatio } from "../numerics/log-ratio";
import { millsRatio, normalCdf, normalDensity, SQRT_TWO_PI } from "../numerics/normal";

const SERIES_HALF_VOL = 0.25;
const SERIES_DISTANCE = 2;
const FACTORIAL_STEPS = Float64Array.from({ length: 25 }, (_, n) => 1 / ((n + 1) * (n + 2)));

/** The time value over its vega. Subtracting the two Mills ratios loses digits at a small vol, so a series takes over. */
export function timeValueOverVega(distance: number, totalVol: number): number {
  const centre = -distance / totalVol;
  const halfVol = totalVol / 2;
  if (halfVol > SERIES_HALF_VOL || distance > SERIES_DISTANCE) {
    return millsRatio(centre + halfVol) - millsRatio(centre - halfVol);
  }
  // The Mills ratio's derivatives obey Y⁽ⁿ⁺¹⁾ = centre·Y⁽ⁿ⁾ + n·Y⁽ⁿ⁻¹⁾.
  let even = millsRatio(centre);
  let odd = 1 + centre * even;
  let power = totalVol;
  let sum = odd * power;
  for (let n = 1; n < FACTORIAL_STEPS.length; n += 2) {
    even = centre * odd + n * even;
    odd = centre * even + (n + 1) * odd;
    power *= halfVol * halfVol * FACTORIAL_STEPS[n];
    const before = sum;
    sum += odd * power;
    if (sum === before) break;
  }
  return sum;
}

/** The gap between the time value and its upper bound, over the vega. */
export function headroomOverVega(distance: number, totalVol: number): number {
  return millsRatio(distance / totalVol - totalVol / 2) + millsRatio(-distance / totalVol - totalVol / 2);
}

/** The time value's derivative in the total vol. */
export function timeValueVega(distance: number, totalVol: number): number {
  return Math.exp(-0.5 * (distance / totalVol) ** 2 - (totalVol * totalVol) / 8) / SQRT_TWO_PI;
}

export function timeValue(distance: number, totalVol: number): number {
  if (totalVol === 0) return 0;
  const vega = timeValueVega(distance, totalVol);
  const isNearBound = totalVol / 2 - distance / totalVol > 1;
  if (isNearBound) return Math.exp(-distance / 2) - vega * headroomOverVega(distance, totalVol);
  return vega === 0 ? 0 : vega * timeValueOverVega(distance, totalVol);
}

export function blackPrice(type: OptionType, forward: number, strike: number, totalVol: number): number {
  const intrinsic = Math.max(signOf(type) * (forward - strike), 0);
  return intrinsic + Math.sqrt(forward * strike) * timeValue(Math.abs(logRatio(strike, forward)), totalVol);
}

function d1(forward: number, strike: number, totalVol: number): number {
  return (forward === strike ? 0 : logRatio(forward, strike) / totalVol) + totalVol / 2;
}

/** The derivative in the forward: negative for a put. */
export function blackDelta(type: OptionType, forward: number, strike: number, totalVol: number): number {
  return signOf(type) * normalCdf(signOf(type) * d1(forward, strike, totalVol));
}

/** The derivative in the total vol. */
export function blackVega(forward: number, strike: number, totalVol: number): number {
  return forward * normalDensity(d1(forward, strike, totalVol));
}
