// The American as the limit of three Bermudans on one grid, each with half the dates of the one before.
import { findRoot } from "../../numerics/find-root";
import type { Holding } from "./exercise-induction";
import { type Jet, splineAt } from "./spline";

/** Weights that cancel an error in the step, and one in its square or in its power 3/2. */
const WITH_SQUARE = [8 / 3, -2, 1 / 3];
const WITH_ROOT = [4 * Math.SQRT2, -2 * Math.SQRT2 - 2, 1].map((weight) => weight / (2 * Math.SQRT2 - 1));
/** Both errors are there, and the truth mostly lies between the two. Their difference is one sign of what is left. */
export const EXTRAPOLATION = WITH_SQUARE.map((weight, i) => (weight + WITH_ROOT[i]) / 2);
/** In deviations: how far from x an exercise boundary matters, and how far from that the Bermudans are lined up. */
const REACH = 0.25;
const ANCHOR = 0.04;
const ANCHOR_NODES = 3;
/** In deviations: all that is ever read lies this near x. */
export const SPARE = 0.75;

/** Exercising today pays cash − shares·exp(x). */
export interface ExerciseToday {
  readonly cash: number;
  readonly shares: number;
}

export interface Reading {
  readonly value: Jet;
  readonly premium: Jet;
  readonly decay: number;
  /** By how much either set of weights alone would change the value. */
  readonly doubt: number;
  readonly isExercised: boolean;
}

const plus = (a: Jet, b: Jet, weight = 1): Jet => [a[0] + weight * b[0], a[1] + weight * b[1], a[2] + weight * b[2]];

export function exerciseAt({ cash, shares }: ExerciseToday, x: number): Jet {
  const owed = -shares * Math.exp(x);
  return [cash + owed, owed, owed];
}

/**
 * A Bermudan's boundary lies further out than the American's, and between the two its value says nothing of the
 * limit. So beside a boundary each is read at the same distance from its own. This gives those shifts, or undefined.
 */
function shiftsAt(
  holdings: readonly Holding[],
  x: number,
  today: ExerciseToday,
  deviation: number,
): number[] | undefined {
  const lead = (holding: Holding, at: number): number => splineAt(holding.value, at)[0] - exerciseAt(today, at)[0];
  const coarsest = holdings[holdings.length - 1];
  const isHeld = (at: number): boolean => lead(coarsest, at) > 0;
  const reach = REACH * deviation;
  const other = [x + reach, x - reach].find((at) => isHeld(at) !== isHeld(x));
  if (other === undefined) return undefined;
  const outwards = Math.sign(isHeld(x) ? x - other : other - x);
  const boundary = findRoot((at) => lead(coarsest, at), x, other, 1e-3 * reach);
  const anchor =
    boundary + outwards * Math.min(Math.max(ANCHOR * deviation, ANCHOR_NODES * coarsest.value.step), reach);
  const [level, inside] = [lead(coarsest, anchor), boundary - outwards * reach];
  const places = holdings.map((holding) => {
    const excess = (at: number): number => lead(holding, at) - level;
    return excess(anchor) > 0 && excess(inside) < 0 ? findRoot(excess, inside, anchor, 1e-7 * reach) : anchor;
  });
  const limit = places.reduce((sum, place, i) => sum + EXTRAPOLATION[i] * place, 0);
  const shifts = places.map((place) => place - limit);
  return shifts.every((shift) => Math.abs(shift) < 2 * reach) ? shifts : undefined;
}

/** Reads the limit near x. One holding alone is its own limit. */
export function limitNear(
  holdings: readonly Holding[],
  x: number,
  today: ExerciseToday | undefined,
  deviation: number,
): (at: number) => Reading {
  const [weights, rivals] = holdings.length > 1 ? [EXTRAPOLATION, WITH_SQUARE] : [[1], [1]];
  const shifts = today && holdings.length > 1 ? shiftsAt(holdings, x, today, deviation) : undefined;
  return (at) => {
    const european = plus(splineAt(holdings[0].value, at), splineAt(holdings[0].premium, at), -1);
    let premium: Jet = [0, 0, 0];
    let [decay, doubt, isExercised] = [0, 0, false];
    holdings.forEach((holding, i) => {
      const place = at + (shifts?.[i] ?? 0);
      let own = splineAt(holding.premium, at);
      if (today && (shifts || i === 0)) {
        const lead = plus(splineAt(holding.value, place), exerciseAt(today, place), -1);
        if (i === 0) isExercised = lead[0] <= 0;
        if (shifts) own = plus(plus(lead, exerciseAt(today, at)), european, -1);
      }
      premium = plus(premium, own, weights[i]);
      decay += weights[i] * splineAt(holding.decay, place)[0];
      doubt += (weights[i] - rivals[i]) * own[0];
    });
    return { value: plus(european, premium), premium, decay, doubt: Math.abs(doubt), isExercised };
  };
}
