// Starting points for the implied volatility, in the units of black.ts.
import { millsRatio, SQRT_TWO_PI } from "../numerics/normal";

const SPACING = 0.1;
const ENTRIES = 280;

/**
 * At a small vol Black's formula is Bachelier's, in which value / distance depends on the depth distance / vol alone.
 * Then vol / (distance + value) is a smooth function of √ln(1 + distance / value), which is tabulated here.
 */
function tabulate(): Float64Array {
  const table = new Float64Array(ENTRIES).fill(SQRT_TWO_PI);
  let [lastPlace, lastShare] = [0, SQRT_TWO_PI];
  for (let depth = 1e-3, i = 1; i < ENTRIES; depth *= 1.02) {
    const logOdds = (depth * depth) / 2 + Math.log((SQRT_TWO_PI * depth) / (1 - depth * millsRatio(-depth)));
    const inverseOdds = Math.exp(-logOdds);
    const place = Math.sqrt(logOdds + Math.log1p(inverseOdds)) / SPACING;
    const share = 1 / (depth * (1 + inverseOdds));
    for (; i <= place && i < ENTRIES; i++)
      table[i] = lastShare + ((share - lastShare) * (i - lastPlace)) / (place - lastPlace);
    [lastPlace, lastShare] = [place, share];
  }
  return table;
}

let shares: Float64Array | undefined;

export function guessFromTimeValue(distance: number, value: number): number {
  shares ??= tabulate();
  const place = Math.min(Math.sqrt(Math.log(1 + distance / value)) / SPACING, ENTRIES - 2);
  const i = place | 0;
  const vol = (distance + value) * (shares[i] + (place - i) * (shares[i + 1] - shares[i]));
  // The first correction from Bachelier's volatility to Black's.
  const depth = distance / vol;
  return vol * (1 + Math.min((vol * vol) / (24 + 8 * depth * depth), 0.5));
}

/** An upper bound: the vol at which the vega's exponential alone equals the gap to the price's bound. */
export function guessFromHeadroom(distance: number, headroom: number): number {
  const level = -Math.log(headroom);
  return 2 * Math.sqrt(level + Math.sqrt(Math.max(level * level - (distance * distance) / 4, 0)));
}
