// Early-exercise premiums for a chain, from a coarse mesh and with no check of their error.
import type { Steps } from "../../core/steps";
import { dividendsAhead, escrowedSpot } from "../../curves/curves";
import type { OptionType } from "../../instruments/payoff";
import type { Market } from "../market";
import { dynamicsOf } from "./dynamics-of";
import { exerciseProblem, isNeverExercised } from "./early-exercise";
import { exerciseLevels } from "./exercise-grid";
import { lagrangeWeights } from "./lagrange";
import { readProfiles } from "./profile";

const LEVEL = 1;
/** Cash dividends are a different share of each strike. They are solved for at strikes so far apart, and interpolated. */
const STRIKE_RATIO = 1.2;

export interface AmericanSlice {
  readonly type: OptionType;
  readonly years: number;
  readonly strikes: readonly number[];
}

/** The American less the European at each strike, under HESTON or BATES. */
export function* twoFactorPremiums({ type, years, strikes }: AmericanSlice, market: Market): Steps<number[]> {
  const { curves } = market;
  if (years === 0 || isNeverExercised(type, curves, years)) return strikes.map(() => 0);
  const dynamics = dynamicsOf(market);
  const spot = escrowedSpot(curves, years);

  /** With the dividends the same share of the strike as they are of `unit`. */
  function* premium(strike: number, unit: number): Steps<number> {
    const scale = unit / strike;
    const scaled = { ...curves, spot: curves.spot + spot * (scale - 1) };
    const { problem, curves: read } = exerciseProblem({ type, strike: unit, years }, dynamics, scaled);
    const early = yield* exerciseLevels(problem).solve(LEVEL);
    const twin = yield* exerciseLevels({ ...problem, isTwin: true }).solve(LEVEL);
    return strike * Math.max(readProfiles(early, read, years).value - readProfiles(twin, read, years).value, 0);
  }

  const premiums: number[] = [];
  for (const strike of strikes) {
    if (dividendsAhead(curves, 0, years) === 0) {
      premiums.push(yield* premium(strike, strike));
      continue;
    }
    const nearest = Math.round(Math.log(strike / spot) / Math.log(STRIKE_RATIO));
    const units = Float64Array.of(-1, 0, 1).map((offset) => spot * STRIKE_RATIO ** (nearest + offset));
    const weights = lagrangeWeights(
      units.map((unit) => strike / unit),
      0,
      2,
      1,
    ).value;
    let sum = 0;
    for (let k = 0; k < units.length; k++) sum += weights[k] * (yield* premium(strike, units[k]));
    premiums.push(Math.max(sum, 0));
  }
  return premiums;
}
