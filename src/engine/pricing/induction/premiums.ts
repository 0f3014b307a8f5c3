// Early-exercise premiums for a whole expiry, as a calibration needs them: quick, and with no check of their error.
import type { Steps } from "../../core/steps";
import { dividendsUpTo } from "../../curves/curves";
import type { OptionType } from "../../instruments/payoff";
import type { Market } from "../market";
import { induceExercise, windowOver } from "./exercise-induction";
import { EXTRAPOLATION } from "./bermudan-limit";
import { type ExerciseProblem, exerciseProblem } from "./exercise-problem";
import { extentOf } from "./extent";
import { splineAt } from "./spline";

const TAIL_DEPTH = 11;
const NODES_PER_DEVIATION = 8;
const FEWEST_NODES = 128;
const MOST_NODES = 4096;
const DENSITY = 4;
/** With cash dividends, the strikes that have an induction of their own are at most this far apart in logarithm. */
const STRIKE_SPACING = 0.1;

/** The premium, in the problem's units, at each of these values of its x. */
function* premiumsAt(
  problem: ExerciseProblem,
  years: number,
  places: readonly number[],
  fineness: number,
): Steps<number[]> {
  const { process, isLimit } = problem;
  const extent = extentOf(process, years, TAIL_DEPTH);
  const window = windowOver(Math.min(...places), Math.max(...places), extent);
  let size = FEWEST_NODES;
  while (size < MOST_NODES && window.length / size > extent.deviation / NODES_PER_DEVIATION / fineness) size *= 2;
  const premiums = places.map(() => 0);
  for (const [halvings, weight] of (isLimit ? EXTRAPOLATION : [1]).entries()) {
    const { premium } = yield* induceExercise(
      process,
      problem.exercises((fineness * DENSITY) / 2 ** halvings),
      window,
      size,
    );
    places.forEach((x, i) => (premiums[i] += weight * splineAt(premium, x)[0]));
  }
  return premiums.map((premium) => Math.max(premium, 0));
}

/**
 * The American's value less the European's at each strike, for a model with independent increments. Without cash
 * dividends all strikes share their inductions. With them, the dividends' share of the strike is interpolated. The work
 * grows as the square of `fineness`, a whole number.
 */
export function* earlyExercisePremiums(
  market: Market,
  { type, years }: { readonly type: OptionType; readonly years: number },
  strikes: readonly number[],
  fineness = 1,
): Steps<number[]> {
  const problemAt = (strike: number): ExerciseProblem =>
    exerciseProblem({ kind: "american", type, strike, years }, market);
  const problems = strikes.map(problemAt);
  const premiums = strikes.map(() => 0);
  if (strikes.length === 0 || years === 0 || !problems[0].hasPremium) return premiums;

  const [lowest, highest] = [Math.min(...strikes), Math.max(...strikes)];
  const span = Math.log(highest / lowest);
  const gaps = dividendsUpTo(market.curves, years).length > 0 ? Math.ceil(span / STRIKE_SPACING) : 0;
  for (let knot = 0; knot <= gaps; knot++) {
    const weights = strikes.map((strike) =>
      gaps ? 1 - Math.abs((gaps * Math.log(strike / lowest)) / span - knot) : 1,
    );
    const served = strikes.map((_, i) => i).filter((i) => weights[i] > 0);
    if (served.length === 0) continue;
    const problem = problemAt(gaps ? lowest * Math.exp((span * knot) / gaps) : lowest);
    const found = yield* premiumsAt(
      problem,
      years,
      served.map((i) => problems[i].x),
      fineness,
    );
    served.forEach((i, j) => (premiums[i] += weights[i] * problems[i].unit * found[j]));
  }
  return premiums;
}
