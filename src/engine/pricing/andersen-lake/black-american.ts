import type { Terms } from "../../curves/terms";
import type { OptionType } from "../../instruments/payoff";
import { exp, log } from "../../numerics/elementary";
import { normalTail, quickDensity } from "../../numerics/normal";
import type { Valuation } from "../method";
import type { Diffusion } from "./boundary";
import { type ExerciseRegion, exerciseRegion } from "./exercise-region";
import type { Sums } from "./premium-integral";
import { withoutVolatility } from "./without-volatility";

/** Of the panels of the premium's integral, as a share of the strike. */
const INTEGRAL_ERROR = 5e-9;
/** Below this σ√years, the volatility adds less than the integral's error. */
const LEAST_DEVIATION = 1e-9;
const REMEMBERED = 8;

interface Remembered extends Diffusion {
  readonly years: number;
  readonly tolerance: number;
  readonly region: ExerciseRegion;
}
const remembered: Remembered[] = [];

/** A column of strikes, and the bumps of its Greeks, ask for the same few regions. */
function regionOf(sigma: number, rate: number, dividend: number, years: number, tolerance: number): ExerciseRegion {
  for (let i = remembered.length - 1; i >= 0; i--) {
    const known = remembered[i];
    const isSame = known.years === years && known.sigma === sigma && known.rate === rate && known.dividend === dividend;
    if (isSame && known.tolerance === tolerance) return known.region;
  }
  const region = exerciseRegion({ sigma, rate, dividend }, years, tolerance);
  if (remembered.push({ sigma, rate, dividend, years, tolerance, region }) > REMEMBERED) remembered.shift();
  return region;
}

function europeanPut(sigma: number, rate: number, dividend: number, years: number, level: number): Sums {
  const deviation = sigma * Math.sqrt(years);
  const d2 = (level + (rate - dividend) * years) / deviation - deviation / 2;
  const discount = exp(-rate * years);
  const density = quickDensity(d2);
  const share = exp(level - dividend * years) * normalTail(d2 + deviation);
  const value = Math.max(discount * normalTail(d2, density) - share, 0);
  return { value, slope: -share, curvature: (discount * density) / deviation - share };
}

/**
 * An American option under Black–Scholes at flat rates. It aims at an error of `tolerance` times the
 * strike, and reports the error that it reached. A call is a put with spot and strike, and the two rates, exchanged.
 */
export function blackAmerican(type: OptionType, sigma: number, terms: Terms, tolerance: number): Valuation {
  const { spot, strike, years } = terms;
  if (sigma * Math.sqrt(years) < LEAST_DEVIATION) return withoutVolatility(type, terms);
  const isPut = type === "put";
  const rate = isPut ? terms.rate : terms.dividend;
  const dividend = isPut ? terms.dividend : terms.rate;
  const unit = isPut ? strike : spot;
  const ratio = isPut ? spot / strike : strike / spot;
  const level = log(ratio);
  // A call's error grows with the spot. Steps of 4 let most strikes share a region.
  let aim = tolerance;
  while (aim * unit > tolerance * strike && aim > 1e-11) aim /= 4;
  const region = regionOf(sigma, rate, dividend, years, aim);
  const error = unit * region.error + strike * INTEGRAL_ERROR;
  const intrinsic = isPut ? strike - spot : spot - strike;
  if (level >= region.lowest && level <= region.highest)
    return { value: intrinsic, error, delta: isPut ? -1 : 1, gamma: 0, theta: 0 };

  const sums = europeanPut(sigma, rate, dividend, years, level);
  const european = sums.value;
  for (const integral of region.integrals) integral.addTo(sums, level, ratio);
  const { value, slope } = sums;
  const convexity = Math.max(sums.curvature - slope, 0);
  return {
    value: Math.max(unit * value, unit * european, intrinsic),
    error,
    delta: isPut ? slope / ratio : value - slope,
    gamma: (unit * convexity) / (spot * spot),
    theta: unit * (rate * value - (rate - dividend) * slope - (sigma * sigma * convexity) / 2),
  };
}
