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
    if (overshoot(outside) > 0) return findRoot(overshoot, inside, outside, 1e-8 * reach);
    inside = outside;
  }
  return side * Infinity;
}

const work = new Complex();

/**
 * With q = s² − s, β = κ − ρξs, d = √(β² − ξ²q), E = (1 − exp(−dt))/d and z = (β − d)·E/2:
 * K(s) = κθ/ξ²·((β − d)·t − 2·ln(1 + z)) + v₀·q·E / (2(1 + z)). This form stays on one branch of the logarithm.
 */
export function hestonLaw(values: Heston, years: number): Law {
  const { v0, kappa, theta, xi, rho } = values;
  const level = kappa * theta;
  const hasVariance = v0 > 0 || level > 0;
  // d² = κ² + linear·s + square·s², which does not cancel as rho nears ±1.
  const linear = xi * (xi - 2 * kappa * rho);
  const square = -xi * xi * (1 - rho) * (1 + rho);
  const overXiSquared = xi * xi > 0 ? 1 / (xi * xi) : 0;
  return {
    // In real and imaginary parts, which runs three times as fast as a chain of Complex methods.
    cumulant({ re, im }, out) {
      const qRe = re * (re - 1) - im * im;
      const qIm = im * (2 * re - 1);
      if (!hasVariance || (qRe === 0 && qIm === 0)) return out.set(0, 0);
      const betaRe = kappa - rho * xi * re;
      const betaIm = -rho * xi * im;

      work.re = kappa * kappa + linear * re + square * (re * re - im * im);
      work.im = im * (linear + 2 * square * re);
      const { re: dRe, im: dIm } = work.sqrt();

      work.re = -years * dRe;
      work.im = -years * dIm;
      work.expm1OverSelf();
      const eRe = years * work.re;
      const eIm = years * work.im;

      // root = (β − d)/ξ² = q/(β + d). Take whichever does not cancel, which also covers ξ = 0.
      let rootRe = (betaRe - dRe) * overXiSquared;
      let rootIm = (betaIm - dIm) * overXiSquared;
      if (betaRe * dRe + betaIm * dIm > 0) {
        const sumRe = betaRe + dRe;
        const sumIm = betaIm + dIm;
        const overSum = 1 / (sumRe * sumRe + sumIm * sumIm);
        rootRe = (qRe * sumRe + qIm * sumIm) * overSum;
        rootIm = (qIm * sumRe - qRe * sumIm) * overSum;
      }
      const zRe = (work.re = 0.5 * xi * xi * (rootRe * eRe - rootIm * eIm));
      const zIm = (work.im = 0.5 * xi * xi * (rootRe * eIm + rootIm * eRe));

      work.log1pOverSelf();
      const timeRe = years - (work.re * eRe - work.im * eIm);
      const timeIm = -(work.re * eIm + work.im * eRe);
      const qeRe = qRe * eRe - qIm * eIm;
      const qeIm = qRe * eIm + qIm * eRe;
      const share = v0 / (2 * ((1 + zRe) * (1 + zRe) + zIm * zIm));
      out.re = level * (rootRe * timeRe - rootIm * timeIm) + share * (qeRe * (1 + zRe) + qeIm * zIm);
      out.im = level * (rootRe * timeIm + rootIm * timeRe) + share * (qeIm * (1 + zRe) - qeRe * zIm);
      return out;
    },
    lower: hasVariance ? edge(values, years, -1) : -Infinity,
    upper: hasVariance ? edge(values, years, 1) : Infinity,
    slope: xi > 0 ? (-rho * (v0 + level * years)) / xi : 0,
  };
}
