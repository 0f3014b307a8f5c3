// The derivatives of a fit's cost that the implicit function theorem needs. Each expiry feels only a few coordinates,
// so they are found one expiry at a time.
import { NoAnswerError, quote } from "../core/errors";
import type { Steps } from "../core/steps";
import { blackVega } from "../curves/black";
import type { Quadratic } from "../numerics/box-quadratic";
import type { VolShift } from "./fit-response";
import { levelsAt, sumOverLaterLevels } from "./increments";
import { surfaceProblem, type Task } from "./surface-problem";
import type { TargetSlice } from "./targets";

/** Prices are right to about exp(−DEPTH). */
const DEPTH = 28;
/** Of a coordinate. The gradient is itself a difference, so a shorter step would show its rounding. */
const STEP = 3e-4;
/** The gradient is linear in the quotes, so any size of shift will do. */
const SHIFT = 0.01;

export interface CostDerivatives {
  /** The cost's gradient and its whole Hessian. Gauss–Newton's part alone is far off where the model misses the quotes. */
  readonly hessian: Quadratic;
  /** For each shift, the derivative of the gradient in it. */
  readonly mixed: readonly Float64Array[];
}

function shifted({ market, targets }: TargetSlice, shift: VolShift): TargetSlice {
  const { discount, forward, years } = market;
  return {
    market,
    targets: targets.map((target) => {
      const { strike, mid, impliedVol } = target.quote;
      const by = SHIFT * shift(market, strike);
      const vega = discount * Math.sqrt(years) * blackVega(forward, strike, impliedVol * Math.sqrt(years));
      return { ...target, quote: { ...target.quote, mid: mid + by * vega, impliedVol: impliedVol + by } };
    }),
  };
}

/** Gives the gradient of one expiry's cost in the levels that it feels. A step may break a condition between expiries. */
function gradientIn(task: Task, levels: readonly number[], felt: readonly number[]) {
  const family = { ...task.family, check: undefined };
  const space = {
    coordinates: felt.map((i) => {
      const { highest, isIncrement } = task.space.coordinates[i];
      return { lowest: -Infinity, highest: isIncrement ? Infinity : highest };
    }),
    valuesAt: (own: readonly number[]) => task.space.valuesAt(levels.map((level, i) => own[felt.indexOf(i)] ?? level)),
    levelsOf: () => felt.map((i) => levels[i]),
  };
  return (slice: TargetSlice, moved?: number, by = 0): Float64Array => {
    const at = felt.map((i) => levels[i] + (i === moved ? by : 0));
    const found = surfaceProblem({ ...task, family, space, slices: [slice] }, DEPTH).linearise(at);
    if (found) return found.gradient;
    throw new NoAnswerError(
      `${quote("model", family.name)}: it cannot price the quotes near its best fit, so it has no vegas. Try another model.`,
    );
  };
}

/** At a point of the task's box, and in its coordinates. */
export function* costDerivatives(
  task: Task,
  point: readonly number[],
  shifts: readonly VolShift[],
): Steps<CostDerivatives> {
  const { coordinates } = task.space;
  const levels = levelsAt(coordinates, point);
  const zeros = (): Float64Array => new Float64Array(point.length);
  const hessian = { gradient: zeros(), curvature: point.map(zeros) };
  const mixed = shifts.map(zeros);

  for (const [expiry, slice] of task.slices.entries()) {
    yield { fraction: expiry / task.slices.length, label: "Differentiating the fit" };
    const felt = [...point.keys()].filter((i) => (coordinates[i].expiry ?? expiry) === expiry);
    const gradientAt = gradientIn(task, levels, felt);
    const here = gradientAt(slice);
    felt.forEach((i, a) => {
      hessian.gradient[i] += here[a];
      const { lowest, highest, isIncrement } = coordinates[i];
      const [down, up] = [-STEP, STEP].map((by) =>
        isIncrement || (point[i] + by >= lowest && point[i] + by <= highest) ? by : 0,
      );
      const [below, above] = [down, up].map((by) => (by === 0 ? here : gradientAt(slice, i, by)));
      felt.forEach((j, b) => {
        const half = (above[b] - below[b]) / (up - down) / 2;
        hessian.curvature[i][j] += half;
        hessian.curvature[j][i] += half;
      });
    });
    shifts.forEach((shift, k) => {
      if (slice.targets.every(({ quote: { strike } }) => shift(slice.market, strike) === 0)) return;
      const there = gradientAt(shifted(slice, shift));
      felt.forEach((i, a) => (mixed[k][i] += (there[a] - here[a]) / SHIFT));
    });
  }
  sumOverLaterLevels(coordinates, hessian);
  for (const gradient of mixed)
    for (let i = point.length - 1; i > 0; i--) if (coordinates[i].isIncrement) gradient[i - 1] += gradient[i];
  return { hessian, mixed };
}
