import { stage, type Steps } from "../../core/steps";
import { type Curves, dividendsUpTo, escrowedSpot } from "../../curves/curves";
import { zeroRate } from "../../curves/zero-curve";
import { datesOf } from "../../instruments/dates";
import type { EarlyExercise, Instrument } from "../../instruments/instrument";
import { type OptionType, signOf } from "../../instruments/payoff";
import type { Dynamics } from "../../models/dynamics";
import { clamp } from "../../numerics/clamp";
import { addValuations } from "../add-valuations";
import { europeanValuation, type Vanilla } from "../european-valuation";
import type { Market } from "../market";
import type { Valuation } from "../method";
import { type ExerciseProblem, exerciseLevels, lowestLogStrike } from "./exercise-grid";
import { isExercisedAt, type Profile, readProfiles } from "./profile";
import { refine } from "./refine";
import { marginFor, scalesOf } from "./scales";
import { inUnitsOf, inCurrency } from "./solutions";

/** As a share of the strike. */
const ERROR_ALLOWED = 5e-5;

/** True where holding is always better: no dividend to catch, and no interest to gain on either leg. */
export function isNeverExercised(type: OptionType, curves: Curves, years: number): boolean {
  if (dividendsUpTo(curves, years).some(({ amount }) => amount !== 0)) return false;
  const times = [
    0,
    ...[...curves.rates, ...curves.yields].map((knot) => knot.years).filter((time) => time < years),
    years,
  ];
  const [received, given] = type === "call" ? [curves.yields, curves.rates] : [curves.rates, curves.yields];
  return times
    .sort((a, b) => a - b)
    .slice(1)
    .every((to, k, later) => {
      const from = later[k - 1] ?? 0;
      const [gained, lost] = [received, given].map((curve) => zeroRate(curve, to) * to - zeroRate(curve, from) * from);
      return gained <= Math.min(lost, 0);
    });
}

/** The problem for a strike of 1, and the curves at which its solution is read. */
export function exerciseProblem(
  { type, strike, years }: Vanilla,
  dynamics: Dynamics,
  market: Curves,
  dates?: readonly number[],
): { problem: ExerciseProblem; curves: Curves } {
  const curves = inUnitsOf(strike, market, years);
  const logSpot = Math.log(escrowedSpot(market, years) / strike);
  const margin = marginFor(logSpot, lowestLogStrike(curves, years), 0, scalesOf(dynamics, curves, years));
  return { curves, problem: { dynamics, curves: { ...curves, spot: 1 }, type, years, dates, margin } };
}

/**
 * How far the grid's error in the European is also its error in an American: wholly where the premium is small beside
 * the value of waiting, and not at all near the exercise boundary.
 */
function likenessToEuropean(timeValue: number, premium: number): number {
  if (premium <= 0) return 1;
  const share = clamp((timeValue / premium - 1) / 4, 0, 1);
  return share * share * (3 - 2 * share);
}

export function* earlyExerciseValue(
  option: Instrument<EarlyExercise>,
  market: Market,
  dynamics: Dynamics,
): Steps<Valuation> {
  const { type, strike, years } = option;
  const european = europeanValuation(option, market);
  const dates = option.kind === "bermudan" ? datesOf(option) : undefined;
  if (years === 0 || dates?.length === 1 || isNeverExercised(type, market.curves, years)) return european;

  const sign = signOf(type);
  const exercised = dates
    ? undefined
    : { value: sign * (market.curves.spot - strike), error: 0, delta: sign, gamma: 0, theta: 0 };
  const { problem, curves } = exerciseProblem(option, dynamics, market.curves, dates);
  const [early, twin] = [exerciseLevels(problem), exerciseLevels({ ...problem, isTwin: true })];
  const read = (profiles: readonly Profile[]): Valuation => inCurrency(readProfiles(profiles, curves, years), strike);
  const logSpot = Math.log(escrowedSpot(curves, years));
  const floor = exercised && exercised.value > european.value ? exercised : european;
  function* value(level: number): Steps<Valuation> {
    const profiles = yield* stage(early.solve(level), 0, 0.5);
    if (isExercisedAt(profiles[0], logSpot)) return floor;
    let held = read(profiles);
    const weight = exercised ? likenessToEuropean(held.value - exercised.value, held.value - european.value) : 1;
    if (weight > 0)
      held = addValuations(held, addValuations(european, read(yield* stage(twin.solve(level), 0.5, 1)), -1), weight);
    return held.value <= floor.value ? floor : held;
  }
  const remedy = dates ? "Price it as an American, or with fewer steps" : "Use another model, such as NIG";
  return yield* refine({ dates, work: early.work, value }, ERROR_ALLOWED * strike, remedy);
}
