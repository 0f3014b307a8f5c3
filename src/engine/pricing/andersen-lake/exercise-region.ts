import { findRoot } from "../../numerics/find-root";
import { type Diffusion, levelAt, startOf } from "./boundary";
import { findBoundary } from "./find-boundary";
import { PremiumIntegral } from "./premium-integral";

/** Where a put is exercised. It serves every spot, and so every strike. */
export interface ExerciseRegion {
  /** One for each boundary: none where early exercise never pays, and two under negative rates. */
  readonly integrals: readonly PremiumIntegral[];
  /** The put is exercised today at levels between these. */
  readonly lowest: number;
  readonly highest: number;
  /** As a share of the strike. */
  readonly error: number;
}

/** A premium that cannot reach this share of the strike is left out. */
const NEGLIGIBLE = 1e-13;
const MOST_HORIZONS = 40;

export const hasTwoBoundaries = (rate: number, dividend: number): boolean => dividend < rate && rate < 0;

export function exerciseRegion(diffusion: Diffusion, years: number, tolerance: number): ExerciseRegion {
  const { rate, dividend } = diffusion;
  const mostGain = Math.max(rate, rate - dividend);
  if (mostGain * years < NEGLIGIBLE) return { integrals: [], lowest: Infinity, highest: -Infinity, error: NEGLIGIBLE };
  if (hasTwoBoundaries(rate, dividend)) return regionBetween(diffusion, years, tolerance);
  const { boundary, error } = findBoundary(diffusion, 1, years, tolerance);
  const integral = new PremiumIntegral(boundary, years, years);
  return { integrals: [integral], lowest: -Infinity, highest: integral.level, error };
}

/**
 * Neither boundary feels the other until they meet, and with more time left than that the put is not exercised (Andersen
 * and Lake 2021). The upper one ceases to exist soon after, so the horizon grows towards the meeting from below.
 */
function regionBetween(diffusion: Diffusion, years: number, tolerance: number): ExerciseRegion {
  const width = -startOf(diffusion, -1);
  let open = { rootYears: 0, gap: width };
  let rootYears = width / (7 * diffusion.sigma);
  for (let tries = 0; tries < MOST_HORIZONS; tries++) {
    const horizon = Math.min(rootYears * rootYears, years);
    rootYears = Math.sqrt(horizon);
    const upper = findBoundary(diffusion, 1, horizon, tolerance / 2);
    const lower = findBoundary(diffusion, -1, horizon, tolerance / 2);
    const error = upper.error + lower.error;
    const gapAt = (root: number): number => levelAt(upper.boundary, root) - levelAt(lower.boundary, root);
    const gap = gapAt(1);
    if (!(error <= 20 * tolerance)) rootYears = (open.rootYears + rootYears) / 2;
    else if (gap > 0 && horizon < years) {
      const meeting = rootYears + (gap * (rootYears - open.rootYears)) / Math.max(open.gap - gap, 0);
      open = { rootYears, gap };
      rootYears = Math.min(1.02 * meeting, 4 * rootYears);
    } else {
      const span = gap > 0 ? years : horizon * findRoot(gapAt, 0, 1, 1e-12) ** 3;
      const integrals = [upper, lower].map(({ boundary }) => new PremiumIntegral(boundary, years, span));
      const [highest, lowest] = gap > 0 ? integrals.map(({ level }) => level) : [-Infinity, Infinity];
      return { integrals, lowest, highest, error };
    }
  }
  return { integrals: [], lowest: Infinity, highest: -Infinity, error: Infinity };
}
