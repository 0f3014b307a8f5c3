import { Complex } from "../../numerics/complex";
import { findRoot } from "../../numerics/find-root";
import type { Law } from "../law";

export type Heston = { v0: number; kappa: number; theta: number; xi: number; rho: number };

const FARTHEST_EDGE = 1e15;

/** 1 / the time at which E[exp(s·X)] becomes infinite (Andersen and Piterbarg 2007), or 0 if it never does. */
function explosionRate({ kappa, xi, rho }: Heston, s: number): number {
  const beta = kappa - rho * xi * s;
  const discriminant = beta * beta - xi * xi * s * (s - 1);
  const d = Math.sqrt(Math.abs(discriminant));
  if (discriminant < 0) return d / (2 * Math.atan2(d, -beta));
  if (beta >= 0) return 0;
  return d === 0 ? -beta / 2 : d / (2 * Math.atanh(Math.min(d / -beta, 1)));
}

/** The edge of the strip, below 0 or above 1. */
function edge(values: Heston, years: number, side: 1 | -1): number {
  const overshoot = (s: number): number => explosionRate(values, s) * years - 1;
  const start = side > 0 ? 1 : 0;
  let inside = start;
  for (let reach = 1 + 2 / (values.xi * years); reach < FARTHEST_EDGE; reach *= 4) {
    const outside = start + side * reach;
    if (overshoot(outside) > 0) return findRoot(overshoot, inside, outside, 1e-13 * reach);
    inside = outside;
  }
  return side * Infinity;
}

const [q, beta, d, decay, root, z, sum] = Array.from({ length: 7 }, () => new Complex());

/**
 * With q = s² − s, β = κ − ρξs, d = √(β² − ξ²q), E = (1 − exp(−dt))/d and z = (β − d)·E/2:
 * K(s) = κθ/ξ²·((β − d)·t − 2·ln(1 + z)) + v₀·q·E / (2(1 + z)). This form stays on one branch of the logarithm.
 */
export function hestonLaw(values: Heston, years: number): Law {
  const { v0, kappa, theta, xi, rho } = values;
  const level = kappa * theta;
  const hasVariance = v0 > 0 || level > 0;
  return {
    cumulant(s, out) {
      q.copy(s).shift(-1).times(s);
      if (!hasVariance || (q.re === 0 && q.im === 0)) return out.set(0, 0);
      beta
        .copy(s)
        .scale(-rho * xi)
        .shift(kappa);
      d.quadratic(s, xi * (xi - 2 * kappa * rho), -xi * xi * (1 - rho) * (1 + rho))
        .shift(kappa * kappa)
        .sqrt();
      decay.copy(d).scale(-years).expm1OverSelf().scale(years);

      // root = (β − d)/ξ² = q/(β + d). Take whichever does not cancel, which also covers ξ = 0.
      if (beta.re * d.re + beta.im * d.im > 0) root.copy(q).over(sum.copy(beta).add(d));
      else
        root
          .copy(beta)
          .add(d, -1)
          .scale(xi * xi > 0 ? 1 / (xi * xi) : 0);
      z.copy(root)
        .times(decay)
        .scale((xi * xi) / 2);

      out
        .copy(q)
        .times(decay)
        .over(sum.copy(z).shift(1))
        .scale(v0 / 2);
      return out.add(z.log1pOverSelf().times(decay).scale(-1).shift(years).times(root), level);
    },
    lower: hasVariance ? edge(values, years, -1) : -Infinity,
    upper: hasVariance ? edge(values, years, 1) : Infinity,
    slope: xi > 0 ? (-rho * (v0 + level * years)) / xi : 0,
  };
}
