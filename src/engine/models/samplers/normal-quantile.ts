const TAIL = 0.02425;

/**
 * Φ⁻¹ by Acklam's rational functions, right to 1.2e-9 of its size. That is ample for a random draw, and several
 * times as fast as @stdlib's erfcinv.
 */
export function normalQuantile(chance: number): number {
  if (chance < TAIL) return lowerTail(chance);
  if (chance > 1 - TAIL) return -lowerTail(1 - chance);
  const q = chance - 0.5;
  const r = q * q;
  const above = ((-39.69683028665376 * r + 220.9460984245205) * r - 275.9285104469687) * r + 138.357751867269;
  const below = ((-54.47609879822406 * r + 161.5858368580409) * r - 155.6989798598866) * r + 66.80131188771972;
  return (q * ((above * r - 30.66479806614716) * r + 2.506628277459239)) / ((below * r - 13.28068155288572) * r + 1);
}

function lowerTail(chance: number): number {
  const q = Math.sqrt(-2 * Math.log(chance));
  const above = ((-0.007784894002430293 * q - 0.3223964580411365) * q - 2.400758277161838) * q - 2.549732539343734;
  const below = ((0.007784695709041462 * q + 0.3224671290700398) * q + 2.445134137142996) * q + 3.754408661907416;
  return ((above * q + 4.374664141464968) * q + 2.938163982698783) / (below * q + 1);
}
