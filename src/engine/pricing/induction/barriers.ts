// Barriers and touches under every model with independent increments, refined until two inductions agree.
import { checkPositive } from "../../core/checks";
import { NoAnswerError, quote } from "../../core/errors";
import type { Steps } from "../../core/steps";
import { dividendsUpTo, escrowedSpot } from "../../curves/curves";
import { zeroRate } from "../../curves/zero-curve";
import type { Barrier, Touch } from "../../instruments/instrument";
import { BS } from "../../models/families/bs";
import { hasIndependentIncrements } from "../../models/increment-law";
import { addValuations } from "../add-valuations";
import { barrierValue, type KnockOut } from "../knock-outs";
import type { Market } from "../market";
import type { Method, Valuation } from "../method";
import { checkDates } from "./check-dates";
import { continuousKnockOut } from "./continuous-knock-out";
import { datedKnockOut } from "./dated-knock-out";
import { type KnockOutPart, knockOutProblem, partsOf, placeOf } from "./knock-out-problem";
import { refineLevels } from "./refine-levels";
import { problemCache } from "./shared-solves";
import { type KnockOutSolver, type Reader, type Solution, windowAround } from "./spot-windows";
import { valuationOf } from "./valuation-of";

/** The error allowed, as a share of the strike. A touch may be off by ten times as much, of its payout. */
const USUAL = 1e-6;
const CONTINUOUS_WITH_JUMPS = 1e-4;
const TOUCH_FACTOR = 10;

/** What a part's values at all spots share. A solver itself is too large to keep. */
interface Solved extends Omit<KnockOutSolver, "solve"> {
  readonly deviation: number;
  readonly rebate: number;
  /** By window and level. */
  readonly readers: Map<string, Reader | undefined>;
}

const solvedParts = problemCache<Solved>();

function* valuePart(part: KnockOutPart, market: Market, allowed: number, isRough: boolean): Steps<Valuation> {
  const { claim, unit } = part;
  const { dates, years } = claim;
  const { model, curves } = market;
  let solver: KnockOutSolver | undefined;
  const solverOf = (problem = knockOutProblem(part, market)): KnockOutSolver =>
    dates ? datedKnockOut(problem, dates) : continuousKnockOut(problem, model);
  // Dates are equally spaced after the first.
  const terms = { ...claim, dates: dates && [dates.length, dates[0]] };
  const solved = solvedParts(model, [terms, unit, curves.rates, curves.yields, dividendsUpTo(curves, years)], () => {
    const problem = knockOutProblem(part, market);
    const { today, levels, isSecondOrder } = (solver = solverOf(problem));
    return {
      today,
      levels,
      isSecondOrder,
      deviation: problem.extent.deviation,
      rebate: problem.rebate,
      readers: new Map(),
    };
  });

  const spot = escrowedSpot(curves, years);
  const x = placeOf(part, spot);
  const window = windowAround(x, solved.today, solved.deviation);
  function* solve(level: number): Steps<Solution | undefined> {
    const key = `${window.from} ${level}`;
    if (!solved.readers.has(key)) solved.readers.set(key, yield* (solver ??= solverOf()).solve(window, level));
    return solved.readers.get(key)?.(x);
  }
  const size = unit === "cash" ? (claim.payoff?.strike ?? 1) : spot;
  const { jet, decay, error, hasCurvature } = yield* refineLevels(
    isRough && dates ? { ...solved, levels: 1 } : solved,
    solve,
    allowed / size,
  );

  const { value, delta, gamma } = valuationOf([jet[0] + solved.rebate, jet[1], jet[2]], unit, size, spot);
  // At a fixed spot, the dividends ahead earn interest at the expense of the escrowed price.
  const theta = size * decay - zeroRate(curves.rates, 0) * (curves.spot - spot) * delta;
  return {
    value,
    error: size * error,
    delta,
    gamma: hasCurvature ? gamma : undefined,
    theta: model.family.levy && theta,
  };
}

/** A rough value on dates has the first level alone. */
function* valueKnockOut(claim: KnockOut, market: Market, isRough = false): Steps<Valuation> {
  const { model, curves } = market;
  checkPositive("spot", curves.spot);
  const share = claim.dates || model.family === BS ? USUAL : CONTINUOUS_WITH_JUMPS;
  const allowed = share * (claim.payoff?.strike ?? TOUCH_FACTOR);
  const parts = partsOf(claim);
  let total: Valuation = { value: 0, error: 0, delta: 0, gamma: 0, theta: 0 };
  for (const part of parts)
    total = addValuations(total, yield* valuePart(part, market, allowed / parts.length, isRough));
  if (total.error <= allowed || (isRough && Number.isFinite(total.value))) return total;
  throw new NoAnswerError(
    `${quote("model", model.family.name)}, ${quote("spot", curves.spot)}: the value did not settle to within ` +
      `${+allowed.toPrecision(2)}. The law is nearly an atom, and its drift carries the spot almost exactly onto a ` +
      `barrier or the strike. Use EXOTIC${claim.dates ? "" : " on dates"}, which simulates.`,
  );
}

export const BARRIER_INDUCTION: Method<Barrier | Touch> = {
  covers: ({ kind }, { model }) => (kind === "barrier" || kind === "touch") && hasIndependentIncrements(model),
  value(option, market) {
    if (!option.isContinuous) checkDates(option, "steps=continuous");
    return barrierValue(option, market, (claim) => valueKnockOut(claim, market));
  },
  *roughValues(options, market) {
    const values = [];
    for (const option of options)
      values.push((yield* barrierValue(option, market, (claim) => valueKnockOut(claim, market, true))).value);
    return values;
  },
};
