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
import { type Holding, induceExercise, windowAt } from "./exercise-induction";
import { type ExerciseProblem, exerciseProblem } from "./exercise-problem";
import { type Extent, extentOf } from "./extent";
import { earlyExercisePremiums } from "./premiums";
import { problemCache } from "./shared-solves";
import { type Jet, splineAt } from "./spline";
import { valuationOf } from "./valuation-of";

type Option = Instrument<EarlyExercise>;

/** The error allowed, as a share of the strike. */
const ON_DATES = 1e-6;
const AT_ANY_TIME = 1e-5;
/** Refining goes on to this share of the allowed error, while it can. */
const AIM = 0.4;
const TAIL_DEPTH = 16;
const FEWEST_NODES = 256;
const NODES_PER_DEVIATION = 8;
const MOST_NODES = 1 << 18;
/** Nodes times dates, in one induction. */
const MOST_WORK = 1 << 26;
const FIRST_DENSITY = 8;
/** Of the values at a density, its half and its quarter. They cancel errors in the step and in its power 3/2. */
const EXTRAPOLATION = [2 * Math.SQRT2 * 2, -2 * Math.SQRT2 - 2, 1].map((weight) => weight / (2 * Math.SQRT2 - 1));

/** What the options that differ only in their spot or strike share. */
interface Slice {
  readonly extent: Extent;
  readonly holdings: Map<string, Holding>;
}

const slices = problemCache<Slice>();

function sliceOf(option: Option, { model, curves }: Market, { process }: ExerciseProblem): Slice {
  const { kind, type, years, strike } = option;
  const dates = option.kind === "bermudan" ? [option.steps, option.interval] : [];
  const dividends = dividendsUpTo(curves, years).map((dividend) => [dividend.years, dividend.amount / strike]);
  const terms = [kind, type, years, dates, curves.rates, curves.yields, dividends];
  return slices(model, terms, () => ({ extent: extentOf(process, years, TAIL_DEPTH), holdings: new Map() }));
}

/** One induction's answer at today's x. */
interface Reading {
  readonly premium: Jet;
  readonly decay: number;
  /** By how much holding on beats exercising today. */
  readonly lead: number;
}

function extrapolate(readings: readonly Reading[]): Reading {
  const sum = (part: (reading: Reading) => number): number =>
    readings.reduce((total, reading, i) => total + EXTRAPOLATION[i] * part(reading), 0);
  const premium = [sum((one) => one.premium[0]), sum((one) => one.premium[1]), sum((one) => one.premium[2])] as const;
  return { premium, decay: sum(({ decay }) => decay), lead: readings[0].lead };
}

/** The premium in the problem's units, or `floor` where the option is exercised today, with its error. */
function* refine(
  problem: ExerciseProblem,
  { extent, holdings }: Slice,
  floor: number | undefined,
  exerciseValue: number,
  tolerance: number,
): Steps<{ reading: Reading; error: number }> {
  const { process, x, isLimit } = problem;
  const window = windowAt(x, extent);

  function* read(density: number, size: number): Steps<Reading> {
    const key = `${window.from} ${density} ${size}`;
    const holding = holdings.get(key) ?? (yield* induceExercise(process, problem.exercises(density), window, size));
    holdings.set(key, holding);
    const lead = floor === undefined ? Infinity : splineAt(holding.value, x)[0] - exerciseValue;
    return { premium: splineAt(holding.premium, x), decay: splineAt(holding.decay, x)[0], lead };
  }
  function* limit(density: number, size: number): Steps<Reading> {
    if (!isLimit) return yield* read(1, size);
    return extrapolate([yield* read(density, size), yield* read(density / 2, size), yield* read(density / 4, size)]);
  }
  const worth = ({ premium, lead }: Reading): number => (floor !== undefined && lead <= 0 ? floor : premium[0]);

  let density = FIRST_DENSITY;
  let size = FEWEST_NODES;
  while (size < MOST_NODES && window.length / size > extent.deviation / NODES_PER_DEVIATION) size *= 2;
  for (;;) {
    const reading = yield* limit(density, size);
    const gridError = Math.abs(worth(reading) - worth(yield* limit(density, size / 2)));
    const stepError = Math.abs(worth(reading) - worth(yield* limit(density / 2, size)));
    const error = gridError + stepError;
    if (error <= AIM * tolerance) return { reading, error };
    if (gridError >= stepError) size *= 2;
    else density *= 2;
    if (size > MOST_NODES || !(size * problem.exercises(density).length <= MOST_WORK && error < Infinity))
      return { reading, error };
  }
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
  const floor = option.kind === "american" && intrinsic > 0 ? (intrinsic - european.value) / unit : undefined;
  const allowed = option.kind === "american" ? AT_ANY_TIME : ON_DATES;
  const slice = sliceOf(option, market, problem);
  const { reading, error } = yield* refine(problem, slice, floor, intrinsic / unit, (allowed * strike) / unit);
  if (!(error * unit <= allowed * strike))
    throw new NoAnswerError(
      `${quote("model", model.family.name)}, ${quote("years", years)}: the value of exercising early did not settle to ` +
        `${allowed} of the strike. The law is nearly an atom, or its tails are too wide for a grid. Check the parameters.`,
    );
  const isExercised = floor !== undefined && floor >= 0 && (reading.lead <= 0 || reading.premium[0] <= floor);
  if (isExercised) return { value: intrinsic, error: error * unit, delta: signOf(type), gamma: 0, theta: 0 };

  const spot = escrowedSpot(curves, years);
  const premium = valuationOf(reading.premium, type === "call" ? "shares" : "cash", unit, spot);
  // At a fixed spot, the dividends ahead earn interest at the expense of the escrowed price.
  const escrowDecay = zeroRate(curves.rates, 0) * (curves.spot - spot) * premium.delta;
  const theta = process.isLevy ? unit * reading.decay - escrowDecay : undefined;
  const total = addValuations(european, { ...premium, value: Math.max(premium.value, 0), error: error * unit, theta });
  return floor === undefined ? total : { ...total, value: Math.max(total.value, intrinsic) };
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
