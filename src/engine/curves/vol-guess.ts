// Starting points for the implied volatility, in the units of black.ts.
import { log } from "../numerics/elementary";
import { millsRatio, SQRT_TWO_PI } from "../numerics/normal";

const SPACING = 0.025;
const ENTRIES = 1100;

/**
 * At a small vol Black's formula is Bachelier's, in which value / distance depends on the depth distance / vol alone.
 * So two things are smooth functions of √ln(1 + distance / value), and are tabulated in turn: Bachelier's
 * vol / (distance + value), and the coefficient of vol² in the ratio of Black's vol to his.
 */
function tabulate(): Float64Array {
  const table = new Float64Array(2 * ENTRIES);
  let last = { place: 0, pair: [SQRT_TWO_PI, 1 / 24] };
  for (let depth = 1e-5, i = 0; i < ENTRIES; depth *= depth < 0.05 ? 1.1 : 1.01) {
    const overVega = 1 - depth * millsRatio(-depth);
    const logOdds = (depth * depth) / 2 + Math.log((SQRT_TWO_PI * depth) / overVega);
    const inverseOdds = Math.exp(-logOdds);
    const place = Math.sqrt(logOdds + Math.log1p(inverseOdds)) / SPACING;
    const pair = [1 / (depth * (1 + inverseOdds)), (1 - depth * depth * overVega) / 24];
    for (; i <= place && i < ENTRIES; i++) {
      const share = (i - last.place) / (place - last.place);
      for (const k of [0, 1]) table[2 * i + k] = last.pair[k] + share * (pair[k] - last.pair[k]);
    }
    last = { place, pair };
  }
  return table;
}

let table: Float64Array | undefined;

/** Usually near enough that one step finishes. */
export function guessFromTimeValue(distance: number, value: number): number {
  table ??= tabulate();
  const place = Math.min(Math.sqrt(log(1 + distance / value)) / SPACING, ENTRIES - 2);
  const share = place - (place | 0);
  const i = 2 * (place | 0);
  const vol = (distance + value) * (table[i] + share * (table[i + 2] - table[i]));
  const first = Math.min(vol * vol * (table[i + 1] + share * (table[i + 3] - table[i + 1])), 0.3);
  // The second-order term is the one at the money.
  return vol * (1 + first + 2.1 * first * first);
}

/** An upper bound: the vol at which the vega's exponential alone equals the gap to the price's bound. */
export function guessFromHeadroom(distance: number, headroom: number): number {
  const level = -Math.log(headroom);
  return 2 * Math.sqrt(level + Math.sqrt(Math.max(level * level - (distance * distance) / 4, 0)));
}
