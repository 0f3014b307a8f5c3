// Americans and Bermudans: the European's exact value, plus a premium from inductions that are refined until they agree.
import { checkPositive } from "../../core/checks";
import { NoAnswerError, quote } from "../../core/errors";
import type { Steps } from "../../core/steps";
import { dividendsUpTo, escrowedSpot, termsAt } from "../../curves/curves";
import { zeroRate } from "../../curves/zero-curve";
import type { EarlyExercise, Instrument } from "../../instruments/instrument";
import { signOf } from "../../instruments/payoff";
import { hasIndependentIncrements } from "../../models/increment-law";
import { addValuations } from "../add-valuations";
import { europeanValuation } from "../european-valuation";
import { europeanPrice } from "../fourier/price";
import type { Market } from "../market";
import type { Method, Valuation } from "../method";
import { checkDates } from "./check-dates";
import { refineExercise, type Slice } from "./refine-exercise";
import { type ExerciseProblem, exerciseProblem } from "./exercise-problem";
import { extentOf } from "./extent";
import { earlyExercisePremiums } from "./premiums";
import { problemCache } from "./shared-solves";
import { valuationOf } from "./valuation-of";

type Option = Instrument<EarlyExercise>;

/** The error allowed, as a share of the strike. */
const ON_DATES = 1e-6;
const AT_ANY_TIME = 1e-5;
/** Paths leave the grid with a chance under this share of that error. */
const TAIL_SHARE = 0.1;

const slices = problemCache<Slice>();

function sliceOf(option: Option, { model, curves }: Market, { process }: ExerciseProblem, allowed: number): Slice {
  const { kind, type, years, strike } = option;
  const dates = option.kind === "bermudan" ? [option.steps, option.interval] : [];
  const dividends = dividendsUpTo(curves, years).map((dividend) => [dividend.years, dividend.amount / strike]);
  const terms = [kind, type, years, dates, curves.rates, curves.yields, dividends];
  return slices(model, terms, () => ({
    extent: extentOf(process, years, -Math.log(TAIL_SHARE * allowed)),
    holdings: new Map(),
  }));
}

function* valueEarlyExercise(option: Option, market: Market): Steps<Valuation> {
  const { type, strike, years } = option;
  const { curves, model } = market;
  checkPositive("spot", curves.spot);
  if (option.kind === "bermudan") checkDates(option, `"american ${type}"`);
  const european = europeanValuation(option, market);
  if (years === 0) return european;
  const problem = exerciseProblem(option, market);
  if (!problem.hasPremium) return european;

  const { unit, process } = problem;
  const intrinsic = signOf(type) * (curves.spot - strike);
  const spot = escrowedSpot(curves, years);
  // Today's strike, less the dividends that the price still holds.
  const share = 1 - (curves.spot - spot) / strike;
  const today = {
    cash: type === "call" ? 1 : share,
    shares: type === "call" ? share : 1,
    premium: (intrinsic - european.value) / unit,
  };
  const canExercise = option.kind === "american" && today.premium > 0;
  const allowed = option.kind === "american" ? AT_ANY_TIME : ON_DATES;
  const slice = sliceOf(option, market, problem, allowed);
  const found = yield* refineExercise(problem, slice, canExercise ? today : undefined, (allowed * strike) / unit);
  const error = unit * found.error;
  if (!(error <= allowed * strike))
    throw new NoAnswerError(
      `${quote("model", model.family.name)}, ${quote("spot", curves.spot)}: the value did not settle to ${allowed} of the ` +
        "strike. The law is nearly an atom or very wide, or the spot lies almost exactly on the exercise boundary. " +
        "Try a spot 0.1% away.",
    );
  if (found.isExercised) return { value: intrinsic, error, delta: signOf(type), gamma: 0, theta: 0 };

  const { value, delta, gamma } = valuationOf(found.premium, type === "call" ? "shares" : "cash", unit, spot);
  // At a fixed spot, the dividends ahead earn interest at the expense of the escrowed price.
  const theta = unit * found.decay - zeroRate(curves.rates, 0) * (curves.spot - spot) * delta;
  return addValuations(european, {
    value: Math.max(value, 0),
    error,
    delta,
    gamma: Number.isNaN(gamma) ? undefined : gamma,
    theta: process.isLevy && !Number.isNaN(theta) ? theta : undefined,
  });
}

/** It leaves an American's vegas within about 0.5% of their total. */
const ROUGH_FINENESS = 3;

/** A Bermudan's dates are its own, so it has no coarser form. */
function* roughValues(options: readonly Option[], market: Market): Steps<number[]> {
  const values: number[] = [];
  if (options[0].kind === "bermudan") {
    for (const option of options) values.push((yield* valueEarlyExercise(option, market)).value);
    return values;
  }
  const strikes = options.map(({ strike }) => strike);
  const premiums = yield* earlyExercisePremiums(market, options[0], strikes, ROUGH_FINENESS);
  return options.map((option, i) => {
    const european = europeanPrice(
      market.model,
      { type: option.type, isDigital: false },
      termsAt(market.curves, option),
    );
    return Math.max(european + premiums[i], signOf(option.type) * (market.curves.spot - option.strike));
  });
}

export const EXERCISE_INDUCTION: Method<EarlyExercise> = {
  covers: ({ kind }, { model }) => (kind === "american" || kind === "bermudan") && hasIndependentIncrements(model),
  value: valueEarlyExercise,
  roughValues,
};
