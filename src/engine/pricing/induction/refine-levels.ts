import type { Steps } from "../../core/steps";
import type { Solution } from "./knock-out-problem";
import type { Jet } from "./spline";

/** Refining goes on to this share of the allowed error, while it can. */
const AIM = 0.3;
/** Two levels whose slopes differ by more than so many times the allowed error may agree in value only by chance. */
const SLOPE_FACTOR = 300;
/** From this level on the slope is not waited for, since at a kink it never settles. */
const LAST_FOR_SLOPE = 2;

const UNSOLVED: Solution = { jet: [NaN, NaN, NaN], decay: () => NaN };

/** Cancels an error that falls to a quarter from one level to the next. */
function extrapolate(fine: Jet, coarse: Jet): Jet {
  const limit = (i: number): number => (4 * fine[i] - coarse[i]) / 3;
  return [limit(0), limit(1), limit(2)];
}

/** Solves at each level in turn until two agree. The error is their difference, which is the coarser one's error. */
export function* refineLevels<Level>(
  levels: readonly Level[],
  solve: (level: Level) => Steps<Solution | undefined>,
  tolerance: number,
  isSecondOrder = false,
): Steps<Solution & { error: number }> {
  let [last, best, error] = [UNSOLVED, UNSOLVED, NaN];
  for (const [index, level] of levels.entries()) {
    const solution = yield* solve(level);
    if (!solution) break;
    const jet = isSecondOrder ? extrapolate(solution.jet, last.jet) : solution.jet;
    const rough = solution.rough ?? best.jet;
    const slopeError = Math.abs(jet[1] - rough[1]) / Math.max(1, Math.abs(jet[1]));
    error = Math.abs(jet[0] - rough[0]);
    [last, best] = [solution, { ...solution, jet, rough }];
    if (error <= AIM * tolerance && (slopeError <= SLOPE_FACTOR * tolerance || index >= LAST_FOR_SLOPE)) break;
  }
  return { ...best, error };
}
