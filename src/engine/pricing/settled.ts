import { atOnce } from "../core/steps";
import { isTouched } from "../instruments/barriers";
import { dailySteps } from "../instruments/dates";
import type { EarlyExercise, Exotic, Instrument } from "../instruments/instrument";
import { payoffOf } from "../instruments/path-payoff";
import { signOf } from "../instruments/payoff";
import { barrierValue } from "./knock-outs";
import type { Method } from "./method";

/** Of the spot. */
const NUDGE = 1e-7;

function payoffAt(spot: number, option: Instrument<EarlyExercise | Exotic>): number {
  if (option.kind === "american" || option.kind === "bermudan")
    return Math.max(signOf(option.type) * (spot - option.strike), 0);
  const { steps = dailySteps(0) } = option;
  return payoffOf(option, spot, option.strike)({ steps, last: 1, lowest: 1, highest: 1, arithmetic: 1, geometric: 1 });
}

/** What needs no method of its own under any model: an option at its expiry, or one whose barrier has been touched. */
export const SETTLED: Method<EarlyExercise | Exotic> = {
  isQuick: true,
  covers: (option, { curves }) =>
    option.kind !== "forward" &&
    option.kind !== "european" &&
    (option.years === 0 || ((option.kind === "barrier" || option.kind === "touch") && isTouched(option, curves.spot))),
  value(option, market) {
    const { spot } = market.curves;
    const hasBarrier = option.kind === "barrier" || option.kind === "touch";
    if (hasBarrier && isTouched(option, spot))
      return barrierValue(option, market, () => atOnce({ value: 0, error: 0 }));
    const smooth = hasBarrier ? { ...option, lower: undefined, upper: undefined } : option;
    const [below, value, above] = [-NUDGE, 0, NUDGE].map((by) => payoffAt(spot * (1 + by), smooth));
    return atOnce({ value, error: 0, delta: (above - below) / (2 * NUDGE * spot) });
  },
};
