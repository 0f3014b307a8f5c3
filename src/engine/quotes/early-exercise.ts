import { mostly } from "../core/mostly";
import { robustParity, type Synthetic } from "./parity";

const FEWEST_PAIRS_A_SIDE = 4;
const SIGNIFICANT_ERRORS = 4;
/** Less of a bend than this would not move a price. */
const LEAST_BEND = 0.005;
/** Early exercise shows in the longest expiries, and within a week it cannot be told from noise. */
const EXPIRIES_TESTED = 5;
const FEWEST_YEARS = 0.02;

/**
 * Whether parity bends as the right to exercise early bends it. European synthetics lie on one line. An American
 * put gains on its European twin as the strike rises, until it moves one for one with the strike.
 */
export function looksAmerican(expiries: readonly { years: number; synthetics: readonly Synthetic[] }[]): boolean {
  const halves = expiries
    .filter(({ years }) => years > FEWEST_YEARS)
    .map(({ synthetics }) => [synthetics.filter(({ mid }) => mid > 0), synthetics.filter(({ mid }) => mid <= 0)])
    .filter((sides) => sides.every(({ length }) => length >= FEWEST_PAIRS_A_SIDE));
  return mostly(halves.slice(-EXPIRIES_TESTED), ([below, above]) => {
    const [low, high] = [robustParity(below), robustParity(above)];
    const noise = SIGNIFICANT_ERRORS * Math.hypot(low.discountError, high.discountError);
    return high.discount > 1 - LEAST_BEND && high.discount - low.discount > Math.max(noise, LEAST_BEND);
  });
}
