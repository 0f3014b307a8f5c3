import { stage, type Steps } from "../core/steps";
import type { Values } from "../models/family";
import type { SearchSpace } from "../models/search-space";
import { clamp } from "../numerics/clamp";
import { type Effort, type LeastSquares, levenbergMarquardt, type Minimum } from "../numerics/levenberg-marquardt";
import { nelderMead } from "../numerics/nelder-mead";
import type { Optimizer } from "../quotes/settings";
import { levelsAt, pointNear } from "./increments";
import { surfaceProblem, type Task } from "./surface-problem";
import { costOfMissingBy } from "./targets";

/** How hard to try. Prices are right to about exp(−depth). */
export interface Precision {
  readonly depth: number;
  readonly iterations: number;
  readonly tolerance: number;
}

export interface LocalFit extends Minimum {
  readonly values: Values;
}

/** A simplex step is far cheaper than a Levenberg–Marquardt one, and does far less. */
const SIMPLEX_STEPS_PER_ITERATION = 15;

/** Wu's choice of optimiser. Outside the box it sees the cost at the wall, raised by the distance. */
function* simplexSearch(problem: LeastSquares, start: readonly number[], effort: Effort): Steps<Minimum> {
  const inBox = (point: readonly number[]): number[] =>
    point.map((x, i) => clamp(x, problem.lowest[i], problem.highest[i]));
  const objective = (point: readonly number[]): number => {
    const inside = inBox(point);
    const overshoot = point.reduce((sum, x, i) => sum + (x - inside[i]) ** 2, 0);
    return Math.log(problem.cost(inside) + effort.negligibleCost) + overshoot;
  };
  const found = yield* nelderMead(objective, start, {
    maxEvaluations: SIMPLEX_STEPS_PER_ITERATION * effort.iterations,
    tolerance: effort.tolerance,
    label: "Fitting",
  });
  const point = inBox(found.point);
  return { point, cost: problem.cost(point), converged: found.converged };
}

function* minimise(
  task: Task,
  start: readonly number[],
  optimizer: Optimizer,
  { depth, iterations, tolerance }: Precision,
): Steps<Minimum> {
  const negligibleCost = costOfMissingBy(task.slices, task.objective, 30 * Math.exp(-Math.min(depth, 32)));
  const search = optimizer === "nelder-mead" ? simplexSearch : levenbergMarquardt;
  return yield* search(surfaceProblem(task, depth), start, { iterations, tolerance, negligibleCost });
}

/** The minimum nearest the given values, over all coordinates at once. */
export function* fitJointly(task: Task, start: Values, optimizer: Optimizer, precision: Precision): Steps<LocalFit> {
  const { coordinates, levelsOf, valuesAt } = task.space;
  const minimum = yield* minimise(task, pointNear(coordinates, levelsOf(start)), optimizer, precision);
  return { ...minimum, values: valuesAt(levelsAt(coordinates, minimum.point)) };
}

/** True where each expiry has coordinates of its own and shares none. */
export function isSeparable({ coordinates }: SearchSpace): boolean {
  return coordinates.every(({ expiry }) => expiry !== undefined);
}

/** Azzone's cascade for a separable space: each expiry in turn, bounded by the one before it. */
export function* fitExpiryByExpiry(
  task: Task,
  start: Values,
  optimizer: Optimizer,
  precision: Precision,
): Steps<Values> {
  const { coordinates, levelsOf, valuesAt } = task.space;
  const wanted = levelsOf(start);
  const point = pointNear(coordinates, wanted);
  for (const [expiry, slice] of task.slices.entries()) {
    const own = [...coordinates.keys()].filter((i) => coordinates[i].expiry === expiry);
    const place = (moved: readonly number[]): number[] => {
      own.forEach((i, k) => (point[i] = moved[k]));
      return levelsAt(coordinates, point);
    };
    const space: SearchSpace = {
      coordinates: own.map((i) => ({ lowest: coordinates[i].lowest, highest: coordinates[i].highest })),
      valuesAt: (moved) => valuesAt(place(moved)),
      levelsOf: () => own.map((i) => point[i]),
    };
    const search = minimise({ ...task, space, slices: [slice] }, space.levelsOf(start), optimizer, precision);
    const found = yield* stage(search, expiry / task.slices.length, (expiry + 1) / task.slices.length);
    place(found.point);
  }
  return valuesAt(levelsAt(coordinates, point));
}
