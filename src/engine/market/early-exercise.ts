import { robustParity, type Synthetic } from "./parity";

const FEWEST_PAIRS_A_SIDE = 4;
const SIGNIFICANT_ERRORS = 4;
/** Less of a bend than this would not move a price. */
const LEAST_BEND = 0.005;

/**
 * Whether parity bends as the right to exercise early bends it. European synthetics lie on one line. An American
 * put gains on its European twin as the strike rises, until it moves one for one with the strike.
 */
export function bendsLikeAmerican(synthetics: readonly Synthetic[]): boolean {
  const below = synthetics.filter(({ mid }) => mid > 0);
  const above = synthetics.filter(({ mid }) => mid <= 0);
  if (Math.min(below.length, above.length) < FEWEST_PAIRS_A_SIDE) return false;
  const [low, high] = [robustParity(below), robustParity(above)];
  const noise = SIGNIFICANT_ERRORS * Math.hypot(low.discountError, high.discountError);
  return high.discount > 1 - LEAST_BEND && high.discount - low.discount > Math.max(noise, LEAST_BEND);
}
