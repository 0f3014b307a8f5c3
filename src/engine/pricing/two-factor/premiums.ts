// Early-exercise premiums for a chain, from a coarse mesh and with no check of their error.
import type { Steps } from "../../core/steps";
import { dividendsAhead, escrowedSpot } from "../../curves/curves";
import type { OptionType } from "../../instruments/payoff";
import type { Market } from "../market";
import { dynamicsOf } from "./dynamics-of";
import { exerciseProblem, isNeverExercised } from "./early-exercise";
import { exerciseLevels } from "./exercise-grid";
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
    const power = Math.floor(Math.log(strike / spot) / Math.log(STRIKE_RATIO));
    const [below, above] = [spot * STRIKE_RATIO ** power, spot * STRIKE_RATIO ** (power + 1)];
    const share = (1 / below - 1 / strike) / (1 / below - 1 / above);
    premiums.push((1 - share) * (yield* premium(strike, below)) + share * (yield* premium(strike, above)));
  }
  return premiums;
}
