// Barriers and touches under every model with independent increments, refined until two levels agree.
import { checkPositive } from "../../core/checks";
import { NoAnswerError, quote } from "../../core/errors";
import type { Steps } from "../../core/steps";
import { escrowedSpot } from "../../curves/curves";
import { zeroRate } from "../../curves/zero-curve";
import type { Barrier, Touch } from "../../instruments/instrument";
import { BS } from "../../models/families/bs";
import { hasIndependentIncrements } from "../../models/increment-law";
import { addValuations } from "../add-valuations";
import { barrierValue, type KnockOut } from "../knock-outs";
import type { Market } from "../market";
import type { Method, Valuation } from "../method";
import { CONTINUOUS_LEVELS, continuousKnockOut } from "./continuous-knock-out";
import { DATED_LEVELS, datedKnockOut } from "./dated-knock-out";
import { type KnockOutProblem, knockOutProblems } from "./knock-out-problem";
import { refineLevels } from "./refine-levels";
import { valuationOf } from "./valuation-of";

/** The error allowed, as a share of the strike. A touch may be off by ten times as much, of its payout. */
const USUAL = 1e-6;
const CONTINUOUS_WITH_JUMPS = 1e-4;
const TOUCH_FACTOR = 10;
/** A gamma that the coarser induction misses by more than this share is left out. */
const GAMMA_DOUBT = 0.1;

function* valueProblem(
  problem: KnockOutProblem,
  claim: KnockOut,
  { model, curves }: Market,
  allowed: number,
  isRough: boolean,
): Steps<Valuation> {
  const { unit, size, rebate, process } = problem;
  const levels = isRough ? DATED_LEVELS.slice(0, 1) : DATED_LEVELS;
  const {
    jet,
    rough = jet,
    decay,
    error,
  } = yield* claim.dates
    ? refineLevels(levels, datedKnockOut(problem, claim.dates), allowed / size)
    : refineLevels(CONTINUOUS_LEVELS, continuousKnockOut(problem, model), allowed / size, !process.isLevy);
  const spot = escrowedSpot(curves, claim.years);
  const valuation = valuationOf([jet[0] + rebate, jet[1], jet[2]], unit, size, spot);
  // Where the law is nearly an atom, the value may be too jagged for a polynomial's second derivative.
  const hasGamma = Math.abs(jet[2] - rough[2]) <= GAMMA_DOUBT * Math.max(Math.abs(jet[2]), 1 / problem.deviation);
  const escrowDecay = zeroRate(curves.rates, 0) * (curves.spot - spot) * valuation.delta;
  return {
    ...valuation,
    error: error * size,
    gamma: hasGamma ? valuation.gamma : undefined,
    theta: process.isLevy ? size * decay() - escrowDecay : undefined,
  };
}

/** A rough value on dates has the first level alone. */
function* valueKnockOut(claim: KnockOut, market: Market, isRough = false): Steps<Valuation> {
  checkPositive("spot", market.curves.spot);
  const share = claim.dates || market.model.family === BS ? USUAL : CONTINUOUS_WITH_JUMPS;
  const allowed = share * (claim.payoff?.strike ?? TOUCH_FACTOR);
  const problems = knockOutProblems(claim, market);
  let total: Valuation = { value: 0, error: 0, delta: 0, gamma: 0, theta: 0 };
  for (const problem of problems)
    total = addValuations(total, yield* valueProblem(problem, claim, market, allowed / problems.length, isRough));
  if (total.error <= allowed || (isRough && Number.isFinite(total.value))) return total;
  throw new NoAnswerError(
    `${quote("model", market.model.family.name)}, ${quote("spot", market.curves.spot)}: the value did not settle to within ` +
      `${+allowed.toPrecision(2)}. The law is nearly an atom, and its drift carries the spot almost exactly onto a ` +
      "barrier or the strike. Move the spot a little, or use EXOTIC, which simulates.",
  );
}

export const BARRIER_INDUCTION: Method<Barrier | Touch> = {
  covers: (option, { model }) =>
    (option.kind === "barrier" || option.kind === "touch") && hasIndependentIncrements(model),
  value: (option, market) => barrierValue(option, market, (claim) => valueKnockOut(claim, market)),
  *roughValues(options, market) {
    const values = [];
    for (const option of options)
      values.push((yield* barrierValue(option, market, (claim) => valueKnockOut(claim, market, true))).value);
    return values;
  },
};
