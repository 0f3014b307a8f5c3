// The premium at one x, from inductions that are refined in their nodes and in their dates until they agree.
import type { Steps } from "../../core/steps";
import { findRoot } from "../../numerics/find-root";
import { type Holding, induceExercise, windowAt } from "./exercise-induction";
import type { ExerciseProblem } from "./exercise-problem";
import type { Extent } from "./extent";
import { type Jet, splineAt } from "./spline";

/** Refining goes on to this share of the allowed error, or once it is much work to the second. */
const AIM = 0.4;
const LAST_AIM = 0.8;
const FEWEST_NODES = 256;
const NODES_PER_DEVIATION = 8;
const MOST_NODES = 1 << 18;
/** Nodes times dates in one induction: the most for a value, what counts as much, and the most for a gamma. */
const MOST_WORK = 1 << 26;
const MUCH_WORK = 1 << 22;
const MOST_WORK_FOR_GREEKS = 1 << 20;
/** The most by which doubling the nodes is believed to divide the error. */
const BEST_GAIN = 16;
/** The share by which two grids' gammas may differ, and the least gamma that this is a share of, times the deviation. */
const GAMMA_DOUBT = 0.03;
const SMALL_GAMMA = 0.2;
const FIRST_DENSITY = 8;
/** In deviations: no exercise boundary at the first density is this far from the American's. */
const BOUNDARY_REACH = 0.1;
/** The gaps between the boundaries at two densities that still lie between the finer one and the American's. */
const GAPS_TO_GO = 3;
/** Of the values at a density, its half and its quarter. They cancel errors in the step and in its power 3/2. */
export const EXTRAPOLATION = [4 * Math.SQRT2, -2 * Math.SQRT2 - 2, 1].map((weight) => weight / (2 * Math.SQRT2 - 1));

/** What the options that differ only in their spot or strike share. */
export interface Slice {
  readonly extent: Extent;
  readonly holdings: Map<string, Holding>;
}

/** What exercising today gives, for an option that allows it. */
export interface ExerciseToday {
  valueAt(x: number): number;
  /** The premium that this amounts to at today's x. */
  readonly premium: number;
}

/** A curvature or decay that did not settle is NaN. */
export interface Premium {
  readonly premium: Jet;
  readonly decay: number;
  readonly isExercised: boolean;
  readonly error: number;
}

const leadOf = (holding: Holding, today: ExerciseToday, x: number): number =>
  splineAt(holding.value, x)[0] - today.valueAt(x);

/** From one induction, or the limit of three. */
function limitOf(holdings: readonly Holding[], name: "value" | "premium" | "decay", x: number): Jet {
  const jets = holdings.map((holding) => splineAt(holding[name], x));
  if (jets.length === 1) return jets[0];
  const sum = (part: number): number => jets.reduce((total, jet, i) => total + EXTRAPOLATION[i] * jet[part], 0);
  return [sum(0), sum(1), sum(2)];
}

/** The premium, or what exercising today makes it. */
function worthOf(holdings: readonly Holding[], x: number, today: ExerciseToday | undefined): number {
  if (today && leadOf(holdings[0], today, x) <= 0) return today.premium;
  return Math.max(limitOf(holdings, "premium", x)[0], today?.premium ?? -Infinity);
}

/**
 * A Bermudan is exercised a little sooner than the American, and there its values say nothing of their limit. This
 * is the most that the finer one can then be short: its lead at the coarser one's boundary.
 */
function boundaryError([fine, coarse]: readonly Holding[], x: number, today: ExerciseToday, reach: number): number {
  if (leadOf(coarse, today, x) > 0) return 0;
  const outside = [x + reach, x - reach].find((place) => leadOf(coarse, today, place) > 0);
  if (outside === undefined) return 0;
  const boundaryOf = (holding: Holding): number =>
    leadOf(holding, today, x) > 0 ? x : findRoot((place) => leadOf(holding, today, place), x, outside, 1e-4 * reach);
  const [near, far] = [boundaryOf(fine), boundaryOf(coarse)];
  return Math.abs(near - x) > GAPS_TO_GO * Math.abs(far - near) ? 0 : Math.abs(leadOf(fine, today, far));
}

/** The limits on a grid, and on one with half its nodes. */
type Grids = readonly [fine: readonly Holding[], coarse: readonly Holding[]];

/** How far their premiums, or a derivative of them, are apart. Errors ripple, so it looks a node to either side too. */
function gapBetween([fine, coarse]: Grids, x: number, derivative: 0 | 2): number {
  const { step } = fine[0].premium;
  const at = (place: number): number =>
    Math.abs(limitOf(fine, "premium", place)[derivative] - limitOf(coarse, "premium", place)[derivative]);
  return Math.max(at(x - step), at(x), at(x + step));
}

function haveSameGamma(grids: Grids, x: number, deviation: number): boolean {
  const [, slope, curvature] = limitOf(grids[0], "value", x);
  return gapBetween(grids, x, 2) <= GAMMA_DOUBT * Math.max(curvature - slope, SMALL_GAMMA / deviation);
}

/** Gamma jumps at the exercise boundary, which blurs it for some nodes. It is then read as near as two grids agree. */
function nearestCurvature(grids: Grids, x: number, today: ExerciseToday | undefined, deviation: number): number {
  for (let share = 1 / 64; share <= 1; share *= 2) {
    for (const side of [1, -1]) {
      const place = x + side * share * BOUNDARY_REACH * deviation;
      const isHeld = !today || leadOf(grids[0][0], today, place) > 0;
      if (isHeld && haveSameGamma(grids, place, deviation)) return limitOf(grids[0], "premium", place)[2];
    }
  }
  return NaN;
}

/** In the problem's units, as `tolerance` is. */
export function* premiumOf(
  problem: ExerciseProblem,
  { extent, holdings }: Slice,
  today: ExerciseToday | undefined,
  tolerance: number,
): Steps<Premium> {
  const { process, x, isLimit } = problem;
  const { deviation } = extent;
  const window = windowAt(x, extent, BOUNDARY_REACH * deviation);

  function* inductions(density: number, size: number): Steps<Holding[]> {
    const found: Holding[] = [];
    for (const own of isLimit ? [density, density / 2, density / 4] : [1]) {
      const key = `${window.from} ${own} ${size}`;
      const holding = holdings.get(key) ?? (yield* induceExercise(process, problem.exercises(own), window, size));
      holdings.set(key, holding);
      found.push(holding);
    }
    return found;
  }

  let density = FIRST_DENSITY;
  let size = FEWEST_NODES;
  while (size < MOST_NODES && window.length / size > deviation / NODES_PER_DEVIATION) size *= 2;
  for (;;) {
    const fine = yield* inductions(density, size);
    const grids = [fine, yield* inductions(density, size / 2)] as const;
    const others = [grids[1], yield* inductions(density, size / 4), yield* inductions(density / 2, size)];
    const [worth, half, quarter, fewerDates] = [fine, ...others].map((one) => worthOf(one, x, today));
    const isExercised = worth === today?.premium;

    // Two grids may also agree by chance, where the error changes its sign as the nodes double.
    const gridError = Math.max(
      isExercised ? Math.abs(worth - half) : gapBetween(grids, x, 0),
      Math.abs(half - quarter) / BEST_GAIN,
    );
    const reach = BOUNDARY_REACH * deviation * Math.sqrt(FIRST_DENSITY / density);
    const stepError = Math.max(
      Math.abs(worth - fewerDates),
      today && isLimit ? boundaryError(fine, x, today, reach) : 0,
    );
    const error = gridError + stepError;
    const hasGamma = isExercised || haveSameGamma(grids, x, deviation);

    const nextWork = 2 * size * fine[0].dates;
    const isSettled = error <= (nextWork > MUCH_WORK ? LAST_AIM : AIM) * tolerance;
    const needsDates = !isSettled && stepError > gridError;
    const goesOn = isSettled
      ? !hasGamma && nextWork <= MOST_WORK_FOR_GREEKS
      : nextWork <= MOST_WORK && error < Infinity;
    if (!goesOn || (!needsDates && size >= MOST_NODES)) {
      const premium = limitOf(fine, "premium", x);
      if (hasGamma) return { premium, decay: limitOf(fine, "decay", x)[0], isExercised, error };
      return {
        premium: [premium[0], premium[1], nearestCurvature(grids, x, today, deviation)],
        decay: NaN,
        isExercised,
        error,
      };
    }
    if (needsDates) density *= 2;
    else size *= 2;
  }
}
