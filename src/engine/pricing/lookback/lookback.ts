// Lookbacks under every model with independent increments, refined until two levels agree.
import { BoundedCache } from "../../core/bounded-cache";
import type { Steps } from "../../core/steps";
import { discountAt, dividendsAhead, dividendsUpTo } from "../../curves/curves";
import { datesOf } from "../../instruments/dates";
import { type Instrument, type Lookback, readsHighest } from "../../instruments/instrument";
import { BS } from "../../models/families/bs";
import { hasIndependentIncrements } from "../../models/increment-law";
import { addValuations } from "../add-valuations";
import { checkDates } from "../induction/check-dates";
import { problemCache, refinedValues, type Refiner, solvedOnce } from "../induction/shared-solves";
import type { Market } from "../market";
import type { Method, Valuation } from "../method";
import { CONTINUOUS_LEVELS, continuousTouches } from "./continuous-touches";
import { DATED_LEVELS, datedTouches } from "./dated-touches";
import { dividendExcess, type Touches } from "./dividend-excess";
import { integrateTouches } from "./integrate-touches";
import { type Excess, levelToPass, lookbackValuation } from "./lookback-valuation";
import { touchProblem } from "./touch-problem";

/** The error allowed, as a share of the strike, or of the spot for a floating option. */
const USUAL = 1e-6;
const CONTINUOUS_WITH_JUMPS = 1e-4;
/** The share of it that interpolating between levels may take. */
const PANELS_SHARE = 0.3;

/** Takes the index of a level of refinement. */
type Solver = (refinement: number) => Steps<Touches | undefined>;

const solvers = problemCache<BoundedCache<number, Solver>>();

function solverOf(option: Instrument<Lookback>, market: Market, level: number): Solver {
  const problem = touchProblem(market, option.years, readsHighest(option), level);
  return solvedOnce(function* (refinement: number) {
    const solution = yield* option.isContinuous
      ? continuousTouches(problem, market.model, CONTINUOUS_LEVELS[refinement])
      : datedTouches(problem, datesOf(option), DATED_LEVELS[refinement]);
    return solution && { solution, offset: problem.offsetAt(0) };
  });
}

function* valueLookback(option: Instrument<Lookback>, market: Market, refine: Refiner): Steps<Valuation> {
  const { model, curves } = market;
  const { years, isContinuous } = option;
  checkDates(option, "steps=continuous");
  const level = levelToPass(option, market);
  const isHighest = readsHighest(option);
  const share = isContinuous && model.family !== BS ? CONTINUOUS_WITH_JUMPS : USUAL;
  const allowed = share * (option.isFloating ? curves.spot : option.strike);
  const dates = isContinuous ? "continuous" : [option.steps, option.interval];
  const key = [isHighest, years, dates, curves.rates, curves.yields, dividendsUpTo(curves, years)];
  const byLevel = solvers(model, key, () => new BoundedCache(128));
  const solverAt = (at: number): Solver => byLevel.get(at, () => solverOf(option, market, at));
  const [escrow, discount] = [dividendsAhead(curves, 0, years), discountAt(curves, years)];

  function* withoutDividends(refinement: number): Steps<Valuation | undefined> {
    const touches = yield* solverAt(Infinity)(refinement);
    if (!touches) return undefined;
    const weight = (distance: number): number => (isHighest ? 1 : Math.exp(-distance));
    const excess: Excess = (at, spot) =>
      spot * integrateTouches(touches.solution, Math.abs(Math.log(at / spot)), Infinity, weight);
    return lookbackValuation(option, market, excess);
  }

  function* withDividends(refinement: number): Steps<Valuation | undefined> {
    const terms = { isHighest, level, spot: curves.spot, escrow, tolerance: (PANELS_SHARE * allowed) / discount };
    const found = yield* dividendExcess(terms, (at) => solverAt(at)(refinement));
    return found && { ...lookbackValuation(option, market, found.excess), error: discount * found.error };
  }
  const valueAt = solvedOnce(escrow > 0 ? withDividends : withoutDividends);

  /** A model that changes with time is held steady over periods, whose error falls to a quarter at each level. */
  function* extrapolatedAt(refinement: number): Steps<Valuation | undefined> {
    const [coarse, fine] = [yield* valueAt(Math.max(refinement - 1, 0)), yield* valueAt(refinement)];
    return coarse && fine && { ...addValuations(fine, addValuations(fine, coarse, -1), 1 / 3), error: fine.error };
  }
  const refinements = [...(isContinuous ? CONTINUOUS_LEVELS : DATED_LEVELS).keys()];
  return yield* refine(refinements, isContinuous && !model.family.levy ? extrapolatedAt : valueAt, allowed, model);
}

export const LOOKBACK: Method<Lookback> = {
  covers: (option, { model }) => option.kind === "lookback" && hasIndependentIncrements(model),
  ...refinedValues(valueLookback),
};
