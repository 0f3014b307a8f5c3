import type { Steps } from "../../core/steps";
import type { Jet } from "./spline";
import type { KnockOutSolver, Solution } from "./spot-windows";

/** Refining goes on to this share of the allowed error, while it can. */
const AIM = 0.3;
/** Two levels whose slopes differ by more than so many times the allowed error may agree in value only by chance. */
const SLOPE_FACTOR = 300;
/** A curvature that the coarser induction misses by more than this share is not to be trusted. */
const CURVATURE_DOUBT = 0.1;
/** From this level on the Greeks are not waited for, since at a kink they never settle. */
const LAST_FOR_GREEKS = 2;

const UNKNOWN: Jet = [NaN, NaN, NaN];

/** Cancels an error that falls to a quarter from one level to the next. */
function extrapolate(fine: Jet, coarse: Jet): Jet {
  const limit = (i: number): number => (4 * fine[i] - coarse[i]) / 3;
  return [limit(0), limit(1), limit(2)];
}

export interface Refined extends Omit<Solution, "rough"> {
  readonly error: number;
  /** False where the law is so near an atom that the value is too jagged for a second derivative. */
  readonly hasCurvature: boolean;
}

/** Solves at each level in turn until one agrees with a coarser induction, which is its own or the level before. */
export function* refineLevels(
  {
    levels,
    isSecondOrder,
    deviation,
  }: Pick<KnockOutSolver, "levels" | "isSecondOrder"> & { readonly deviation: number },
  solve: (level: number) => Steps<Solution | undefined>,
  tolerance: number,
): Steps<Refined> {
  let last = UNKNOWN;
  let best: Refined = { jet: UNKNOWN, decay: NaN, error: NaN, hasCurvature: false };
  for (let level = 0; level < levels; level++) {
    const solution = yield* solve(level);
    if (!solution) break;
    const jet = isSecondOrder ? extrapolate(solution.jet, last) : solution.jet;
    const [error, slopeError, curvatureError] = (solution.rough ?? best.jet).map((part, i) => Math.abs(part - jet[i]));
    const hasSlope = slopeError <= SLOPE_FACTOR * tolerance * Math.max(1, Math.abs(jet[1]));
    const hasCurvature = curvatureError <= CURVATURE_DOUBT * Math.max(Math.abs(jet[2]), 1 / deviation);
    [last, best] = [solution.jet, { jet, decay: solution.decay, error, hasCurvature }];
    if (error <= AIM * tolerance && ((hasSlope && hasCurvature) || level >= LAST_FOR_GREEKS)) break;
  }
  return best;
}
