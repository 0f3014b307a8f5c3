// A Brownian motion with drift, run on a tempered stable clock: the law behind VG, NIG, NTS and the ATS family.
import gammaln from "@stdlib/math-base-special-gammaln";
import { InputError } from "../../core/errors";
import { logScaledBesselK } from "../../numerics/bessel-k";
import { Complex } from "../../numerics/complex";
import { SQRT_TWO_PI } from "../../numerics/normal";
import type { Jumps, Law } from "../law";
import { clockedLogDensity } from "./clocked-density";
import { gaussianLaw } from "./gaussian";

/** The clock has mean t and variance nu·t. Its index alpha is 0 for a gamma clock and ½ for an inverse Gaussian one. */
export type Clocked = { sigma: number; nu: number; theta: number };

const brownian = new Complex();
const logBase = new Complex();

/** 1 − nu·(theta·s + sigma²s²/2) / (1 − alpha) at a real s. The cumulant is finite while this is positive. */
export function clockMargin(alpha: number, { sigma, nu, theta }: Clocked, s: number): number {
  return 1 - (nu * (theta * s + (sigma * s) ** 2 / 2)) / (1 - alpha);
}

/** `quoted` gives the parameters as the user wrote them, and `condition` the same rule in their names. */
export function checkFiniteForward(
  alpha: number,
  values: Clocked,
  quoted: Readonly<Record<string, number>>,
  condition: string,
): void {
  if (clockMargin(alpha, values, 1) > 0) return;
  const given = Object.entries(quoted).map(([name, value]) => `${name}=${value}`);
  throw new InputError(`${given.join(", ")}: the price would have no finite mean. It needs ${condition}.`);
}

function density(alpha: number, { sigma, nu, theta }: Clocked, years: number): Jumps {
  const tempering = (1 - alpha) / nu;
  const logActivity = Math.log(years) + (1 - alpha) * Math.log(tempering) - gammaln(1 - alpha);
  const reach = Math.sqrt(theta * theta + 2 * tempering * sigma * sigma);
  const order = alpha + 0.5;
  return {
    logDensity(x, out) {
      const side = x.re < 0 ? -1 : 1;
      const size = brownian.copy(x).scale(side);
      const drift = side * theta;
      const decay = drift > 0 ? (2 * tempering) / (reach + drift) : (reach - drift) / (sigma * sigma);
      if (!(decay < Infinity)) return out.set(-Infinity, 0);
      out.copy(size).scale(-decay).shift(logActivity);
      const logRatio = logBase.copy(size).log().shift(-Math.log(reach));
      if (sigma === 0) return out.add(logRatio, -1 - alpha).shift(-Math.log(reach));
      out.add(logRatio, -order).shift(Math.log(2 / (sigma * SQRT_TWO_PI)));
      return out.add(logScaledBesselK(order, size.scale(reach / (sigma * sigma))));
    },
  };
}

/** K(s) = t·(1 − α)/(να)·(1 − (1 − νw/(1 − α))^α), where w = θs + σ²s²/2. Written to stay exact as ν or α tends to 0. */
export function temperedClockLaw(alpha: number, values: Clocked, years: number): Law {
  const { sigma, nu, theta } = values;
  const variance = sigma * sigma;
  if (nu === 0 || (variance === 0 && theta === 0)) return gaussianLaw(variance * years, theta * years);
  const tempering = (1 - alpha) / nu;

  function general(s: Complex, out: Complex): Complex {
    logBase.quadratic(s, -theta / tempering, -variance / (2 * tempering)).log1p();
    if (alpha === 0) return out.copy(logBase).scale(-years * tempering);
    return out
      .copy(logBase)
      .scale(alpha)
      .expm1OverSelf()
      .times(logBase)
      .scale(-years * tempering);
  }
  function inverseGaussian(s: Complex, out: Complex): Complex {
    out.quadratic(s, theta, variance / 2);
    return out
      .over(
        brownian
          .copy(out)
          .scale(-2 * nu)
          .shift(1)
          .sqrt()
          .shift(1),
      )
      .scale(2 * years);
  }

  // The roots of w = tempering, each in the form that does not cancel.
  const spread = Math.abs(theta) + Math.sqrt(theta * theta + 2 * tempering * variance);
  const [near, far] = [(2 * tempering) / spread, spread / variance];
  return {
    cumulant: alpha === 0.5 ? inverseGaussian : general,
    lower: theta < 0 ? -near : -far,
    upper: theta < 0 ? far : near,
    slope: 0,
    logDensity: clockedLogDensity(alpha, values, years),
    jumps: density(alpha, values, years),
    gammaMixture: alpha === 0 ? { shape: years / nu, drift: theta * years, variance: variance * years } : undefined,
  };
}
