const NEGLIGIBLE = -38;

/**
 * ln(exp(z)·K(z)) for a real z above 0 and any real order, K the modified Bessel function of the second kind.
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
