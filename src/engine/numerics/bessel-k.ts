// K is the modified Bessel function of the second kind.
import { Complex } from "./complex";

const NEGLIGIBLE = -38;

const term = new Complex();
const sum = new Complex();

/**
 * Replaces z by ln(exp(z)·K(z)), for an order up to 2 and z within half a radian of the positive axis.
 * It is the trapezoid rule on ∫ exp(−z(cosh t − 1)) cosh(order·t) dt.
 */
export function logScaledBesselK(order: number, z: Complex): Complex {
  const step = Math.min(0.14, 0.5 / Math.sqrt(Math.hypot(z.re, z.im)));
  sum.set(0.5, 0);
  for (let j = 1; ; j++) {
    const t = j * step;
    term.copy(z).scale(-2 * Math.sinh(t / 2) ** 2);
    if (!(term.re > -50)) return z.copy(sum).scale(step).log();
    sum.add(term.exp(), Math.cosh(order * t));
  }
}

/**
 * ln(exp(z)·K(z)) for a real z above 0 and any real order.
 * It is the trapezoid rule on ½∫ exp(order·t − z(cosh t − 1)) dt, outward from the integrand's peak.
 */
export function logScaledRealBesselK(order: number, z: number): number {
  const size = Math.abs(order);
  const curvature = Math.hypot(size, z);
  const step = Math.min(0.22, 0.6 / Math.sqrt(curvature));
  // At a distance d from the peak the exponent has fallen by size·(eᵈ − 1 − d) − even·(eᵈ − 1)(e⁻ᵈ − 1).
  const even = (z / (2 * (curvature + size))) * z;
  let sum = 1;
  for (const stride of [step, -step]) {
    const growth = Math.expm1(stride);
    const shrinkage = Math.expm1(-stride);
    for (let distance = stride, up = growth, down = shrinkage; ; distance += stride) {
      const level = size * (distance - up) + even * up * down;
      if (!(level > NEGLIGIBLE)) break;
      sum += Math.exp(level);
      up += growth * (1 + up);
      down += shrinkage * (1 + down);
    }
  }
  const peak = size * Math.asinh(size / z) - (size * size) / (curvature + z);
  return peak + Math.log((sum * step) / 2);
}
