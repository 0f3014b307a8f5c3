// The premium at one x, from inductions that are refined in their nodes and in their dates until they agree.
import type { Steps } from "../../core/steps";
import { exerciseAt, type ExerciseToday, limitNear, type Reading, SPARE } from "./bermudan-limit";
import { type Holding, induceExercise, windowAt } from "./exercise-induction";
import type { ExerciseProblem } from "./exercise-problem";
import type { Extent } from "./extent";
import type { Jet } from "./spline";

/** Refining goes on to a share of the allowed error, which grows with the nodes times dates that it would take. */
const AIMS = [
  { work: 2e5, share: 0.3 },
  { work: 4e6, share: 0.7 },
];
const LAST_AIM = 0.9;
const FEWEST_NODES = 256;
const NODES_PER_DEVIATION = 12;
const MOST_NODES = 1 << 18;
const FIRST_DENSITY = 8;
/** In deviations: how far the boundary may be misplaced at the first density. */
const BOUNDARY_DOUBT = 0.005;
/** Nodes times dates in one induction: the most for a value, and the most for a gamma. */
const MOST_WORK = 1 << 26;
const MOST_WORK_FOR_GREEKS = 1 << 18;
/** The most by which doubling the nodes is believed to divide the error. */
const BEST_GAIN = 32;
/** The share by which two grids' gammas may differ, and the least gamma that this is a share of, times the deviation. */
const GAMMA_DOUBT = 0.03;
const SMALL_GAMMA = 0.02;

/** What the options that differ only in their spot or strike share. */
export interface Slice {
  readonly extent: Extent;
  readonly holdings: Map<string, Holding>;
}

/** A curvature or decay that did not settle is NaN. */
export interface Premium {
  readonly premium: Jet;
  readonly decay: number;
  readonly isExercised: boolean;
  readonly error: number;
}

type Limit = (at: number) => Reading;

/** The limits on a grid with this step between its nodes, and on one with half as many. */
interface Grids {
  readonly fine: Limit;
  readonly coarse: Limit;
  readonly step: number;
}

/** How far their premiums and their curvatures are apart. Errors ripple, so it looks a node to either side too. */
function compare({ fine, coarse, step }: Grids, x: number, deviation: number): { gap: number; hasGamma: boolean } {
  let [gap, gammaGap, gamma] = [0, 0, SMALL_GAMMA / deviation];
  for (const at of [x - step, x, x + step]) {
    const [one, other] = [fine(at), coarse(at)];
    gap = Math.max(gap, Math.abs(one.premium[0] - other.premium[0]));
    gammaGap = Math.max(gammaGap, Math.abs(one.premium[2] - other.premium[2]));
    gamma = Math.max(gamma, one.value[2] - one.value[1]);
  }
  return { gap, hasGamma: gammaGap <= GAMMA_DOUBT * gamma };
}

/** Gamma jumps at the exercise boundary, which blurs it for some nodes. It is then read as near as two grids agree. */
function nearestCurvature(grids: Grids, x: number, deviation: number): number {
  for (let distance = grids.step; distance < (SPARE * deviation) / 4; distance *= 1.5) {
    for (const at of [x + distance, x - distance]) {
      const { isExercised, premium } = grids.fine(at);
      if (!isExercised && compare(grids, at, deviation).hasGamma) return premium[2];
    }
  }
  return NaN;
}

/** Holding on beats exercising by a convex function, so at x by at least its tangent from where it is held. */
function leastLead({ value }: Reading, today: ExerciseToday, held: number, x: number): number {
  const [paid, slope] = exerciseAt(today, held);
  return value[0] - paid + (value[1] - slope) * (x - held);
}

/** In the problem's units, as `tolerance` is. `today.premium` is the one that exercising today amounts to. */
export function* refineExercise(
  problem: ExerciseProblem,
  { extent, holdings }: Slice,
  today: (ExerciseToday & { readonly premium: number }) | undefined,
  tolerance: number,
): Steps<Premium> {
  const { process, x, isLimit } = problem;
  const { deviation } = extent;
  const window = windowAt(x, extent, SPARE * deviation);
  let dates = 0;

  function* limitOf(density: number, size: number): Steps<Limit> {
    const found: Holding[] = [];
    for (const own of isLimit ? [density, density / 2, density / 4] : [1]) {
      const key = `${window.from} ${own} ${size}`;
      const holding = holdings.get(key) ?? (yield* induceExercise(process, problem.exercises(own), window, size));
      holdings.set(key, holding);
      found.push(holding);
      dates = Math.max(dates, holding.dates);
    }
    return limitNear(found, x, today, deviation);
  }
  const floor = today?.premium ?? -Infinity;
  const worthOf = ({ premium, isExercised }: Reading): number => (isExercised ? floor : Math.max(premium[0], floor));

  let density = FIRST_DENSITY;
  let size = FEWEST_NODES;
  while (size < MOST_NODES && window.length / size > deviation / NODES_PER_DEVIATION) size *= 2;
  for (;;) {
    const [fine, coarse] = [yield* limitOf(density, size), yield* limitOf(density, size / 2)];
    const others = [coarse, yield* limitOf(density, size / 4), yield* limitOf(density / 2, size)];
    const reading = fine(x);
    const isExercised = reading.isExercised || reading.premium[0] <= floor;
    const grids = { fine, coarse, step: window.length / size };
    // Just inside the boundary every induction may agree on exercising, and be wrong. Their error shows just outside it.
    const margin = Math.max(grids.step, (BOUNDARY_DOUBT * deviation * FIRST_DENSITY) / density);
    const held = isExercised ? [x + margin, x - margin].find((at) => !fine(at).isExercised) : x;
    const [worth, half, quarter, fewerDates] = [fine, ...others].map((limit) =>
      held === undefined ? worthOf(limit(x)) : limit(held).premium[0],
    );
    const compared = held === undefined ? undefined : compare(grids, held, deviation);
    const hasGamma = isExercised || compared?.hasGamma;
    // Any two may agree by chance, so each error has a second witness.
    const gridError = Math.max(compared?.gap ?? half - worth, Math.abs(half - quarter) / BEST_GAIN);
    const missed = today && held !== undefined ? leastLead(fine(held), today, held, x) : 0;
    // Doubling the dates divides the error by at least 3, which leaves half the difference.
    const stepError = Math.max(Math.abs(worth - fewerDates) / 2, isExercised ? missed : reading.doubt);
    const error = gridError + stepError;

    const nextWork = 2 * size * dates;
    const isSettled = error <= (AIMS.find(({ work }) => nextWork <= work)?.share ?? LAST_AIM) * tolerance;
    // A grid's ripples also differ from one density to the next, and more dates do not cure those.
    const needsDates = !isSettled && stepError > 2 * gridError;
    const goesOn = isSettled
      ? !hasGamma && nextWork <= MOST_WORK_FOR_GREEKS
      : nextWork <= MOST_WORK && error < Infinity;
    if (!goesOn || (!needsDates && size >= MOST_NODES)) {
      const { premium, decay } = reading;
      if (hasGamma) return { premium, decay, isExercised, error };
      return {
        premium: [premium[0], premium[1], nearestCurvature(grids, x, deviation)],
        decay: NaN,
        isExercised,
        error,
      };
    }
    if (needsDates) density *= 2;
    else size *= 2;
  }
}
