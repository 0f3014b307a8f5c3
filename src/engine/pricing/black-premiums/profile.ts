import { cubic } from "./cubic";
import type { ExerciseTime } from "./schedule";

/** The premium against ln(forward / strike), as a share of the strike and in money at the expiry. */
export type PremiumProfile = (level: number) => number;

/** In deviations of the log price at expiry. */
const SPACING = 0.08;
const REACH = { outside: 3.5, inside: 4.5 };
const MOST_NODES_A_SIDE = 150;
/** In place of 0, from which the sweeps would leave subnormal numbers, which are slow. */
const WORTHLESS = 1e-30;

/** Working room, since allocating it would take a third of the time. The nodes run from out of the money to in. */
const [FORWARDS, EUROPEAN, AMERICAN, SWEPT_EUROPEAN, SWEPT_AMERICAN] = Array.from(
  { length: 5 },
  () => new Float64Array(2 * MOST_NODES_A_SIDE + 3),
);

/**
 * One Crank–Nicolson step of both options. The back substitution exercises (Brennan and Schwartz 1977).
 * `both` is the weight of a node's two neighbours, and `ratio` that of their forwards.
 */
function stepBack(last: number, both: number, ratio: number, share: number, cost: number): void {
  // These weights leave a forward unchanged.
  const next = both / (1 + ratio);
  const previous = both - next;
  // Away from the worthless end, the elimination's pivots have reached this limit.
  const perPivot = 2 / (1 + both + Math.sqrt((1 + both) * (1 + both) - 4 * next * previous));
  const carried = previous * perPivot;
  const passed = next * perPivot;
  let held = 0;
  let free = 0;
  for (let i = 1; i < last; i++) {
    held = previous * EUROPEAN[i - 1] + (1 - both) * EUROPEAN[i] + next * EUROPEAN[i + 1] + carried * held;
    free = previous * AMERICAN[i - 1] + (1 - both) * AMERICAN[i] + next * AMERICAN[i + 1] + carried * free;
    SWEPT_EUROPEAN[i] = held * perPivot;
    SWEPT_AMERICAN[i] = free * perPivot;
  }
  held = EUROPEAN[last];
  free = AMERICAN[last] = Math.max(AMERICAN[last], share * FORWARDS[last] - cost);
  for (let i = last - 1; i > 0; i--) {
    EUROPEAN[i] = held = SWEPT_EUROPEAN[i] + passed * held;
    const wait = SWEPT_AMERICAN[i] + passed * free;
    const exercise = share * FORWARDS[i] - cost;
    AMERICAN[i] = free = wait > exercise ? wait : exercise;
  }
}

/**
 * An American and its European twin on one grid, so that most of the grid's error cancels in their difference.
 * `sign` is 1 for a call. The strike matters only as the unit of the cash dividends.
 */
export function premiumProfile(
  schedule: readonly ExerciseTime[],
  sign: number,
  sigma: number,
  strike: number,
): PremiumProfile {
  const costOf = ({ cash, dividends }: ExerciseTime): number => cash * (1 - dividends / strike);
  const deviation = sigma * Math.sqrt(schedule[0].years);
  const today = schedule[schedule.length - 1];
  const drift = Math.abs(Math.log(Math.max(costOf(today) / today.share, 0.1)));
  const [outside, inside] = [REACH.outside * deviation + drift, REACH.inside * deviation + drift];
  const spacing = Math.max(SPACING * deviation, inside / MOST_NODES_A_SIDE);
  const middle = Math.ceil(outside / spacing);
  const last = middle + Math.ceil(inside / spacing);

  const ratio = Math.exp(sign * spacing);
  for (let i = 0, forward = ratio ** -middle; i <= last; i++, forward *= ratio) {
    FORWARDS[i] = forward;
    // The strike's own node takes the payoff's mean over its cell.
    AMERICAN[i] = EUROPEAN[i] = i === middle ? spacing / 8 : Math.max(sign * (forward - 1), WORTHLESS);
  }
  for (let k = 1; k < schedule.length; k++) {
    const both = (sigma * sigma * (schedule[k - 1].years - schedule[k].years)) / (2 * spacing * spacing);
    stepBack(last, both, ratio, sign * schedule[k].share, sign * costOf(schedule[k]));
  }
  const premiums: number[] = [];
  for (let i = 0; i <= last; i++) premiums.push(AMERICAN[i] - EUROPEAN[i]);

  return (level) => {
    const at = middle + (sign * level) / spacing;
    const i = Math.floor(at);
    if (i < 1) return 0;
    if (i < last - 1) return cubic(at - i, premiums[i - 1], premiums[i], premiums[i + 1], premiums[i + 2]);
    // Beyond the grid, the price all but follows its forward.
    const forward = Math.exp(level);
    const best = schedule.reduce((most, time) => Math.max(most, sign * (time.share * forward - costOf(time))), 0);
    return best - sign * (forward - 1);
  };
}
