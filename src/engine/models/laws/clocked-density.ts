import gammaln from "@stdlib/math-base-special-gammaln";
import { logScaledRealBesselK } from "../../numerics/bessel-k";
import { SQRT_TWO_PI } from "../../numerics/normal";
import type { Law } from "../law";
import type { Clocked } from "./tempered-clock";

/** With more ticks of a gamma clock than this, the formula's large terms cancel to leave too few digits. */
const MOST_TICKS = 1e5;

/** Madan, Carr and Chang (1998). At 0 it is infinite once nu reaches twice the horizon. */
function varianceGamma({ sigma, nu, theta }: Clocked, years: number, x: number): number {
  const shape = years / nu;
  const order = shape - 0.5;
  const variance = sigma * sigma;
  const reach = Math.sqrt(theta * theta + (2 * variance) / nu);
  const constant = Math.log(2 / (sigma * SQRT_TWO_PI)) - shape * Math.log(nu) - gammaln(shape);
  const size = Math.abs(x);
  if (size === 0) {
    return order > 0 ? constant + gammaln(order) - Math.LN2 + order * Math.log((2 * variance) / reach ** 2) : Infinity;
  }
  const drift = Math.sign(x) * theta;
  const decay = drift > 0 ? 2 / (nu * (reach + drift)) : (reach - drift) / variance;
  const bessel = logScaledRealBesselK(order, (size * reach) / variance);
  return constant - decay * size + order * Math.log(size / reach) + bessel;
}

/** Barndorff-Nielsen (1997). */
function normalInverseGaussian({ sigma, nu, theta }: Clocked, years: number, x: number): number {
  const variance = sigma * sigma;
  const reach = Math.sqrt(theta * theta + variance / nu);
  const distance = Math.sqrt(x * x + (variance * years * years) / nu);
  const argument = (reach * distance) / variance;
  const tilt = years / nu + (theta * x) / variance;
  // argument − tilt, in the form that does not cancel.
  const fall = tilt > 0 ? (x - theta * years) ** 2 / (nu * variance * (argument + tilt)) : argument - tilt;
  const factor = (reach * years) / (Math.PI * sigma * Math.sqrt(nu) * distance);
  return Math.log(factor) - fall + logScaledRealBesselK(1, argument);
}

/** The log density in closed form, which only the gamma and inverse Gaussian clocks have. */
export function clockedLogDensity(alpha: number, values: Clocked, years: number): Law["logDensity"] {
  if (values.sigma === 0) return undefined;
  if (alpha === 0.5) return (x) => normalInverseGaussian(values, years, x);
  return alpha === 0 && years <= MOST_TICKS * values.nu ? (x) => varianceGamma(values, years, x) : undefined;
}
