// At the best fit the cost's gradient is 0 in every coordinate that is off its bounds, and it stays 0 as the quotes
// shift. So Hessian · (change of the fit) = −(change of the gradient): one solve gives the response to every shift.
import { CholeskyDecomposition, Matrix } from "ml-matrix";
import { NoAnswerError, quote } from "../core/errors";
import { stage, type Steps } from "../core/steps";
import { ADDITIVE } from "../models/families/additive";
import { createModel, type Model } from "../models/model";
import type { Quadratic } from "../numerics/box-quadratic";
import type { Surface } from "../quotes/chain";
import { additiveResponses } from "./additive/responses";
import { fitSurface, noFit, taskOf } from "./calibrate";
import { costDerivatives } from "./fit-hessian";
import type { DifferentiatedFit, FitResponse, VolShift } from "./fit-response";
import { levelsAt } from "./increments";
import { fitJointly, type Precision } from "./local-fit";

/** The theorem holds only at the optimum itself, which a calibration stops a little short of. */
const EXACT: Precision = { depth: 26, iterations: 200, tolerance: 1e-8 };
/** A point that was on a bound comes back from a model's text a rounding away from it. */
const ON_BOUND = 1e-9;
/** Of a coordinate. */
const LINEAR_RANGE = 1e-3;
/** Shares of the diagonal. The first only settles a direction that no quote feels. */
const RIDGES = [1e-10, 1e-8, 1e-6, 1e-4, 1e-2];
const LEAST_RELATIVE_SCALE = 1e-6;

/** The Hessian of the free coordinates, factorised. Undefined where the point is no minimum. */
function factorise({ curvature }: Quadratic, free: readonly number[]): CholeskyDecomposition | undefined {
  const floor = LEAST_RELATIVE_SCALE * Math.max(...free.map((i) => curvature[i][i]));
  for (const ridge of RIDGES) {
    const entry = (i: number, j: number): number =>
      curvature[Math.min(i, j)][Math.max(i, j)] + (i === j ? ridge * Math.max(curvature[i][i], floor) : 0);
    const factors = new CholeskyDecomposition(new Matrix(free.map((i) => free.map((j) => entry(i, j)))));
    if (factors.isPositiveDefinite()) return factors;
  }
  return undefined;
}

function noResponse({ family }: Model, reason: string): NoAnswerError {
  return new NoAnswerError(
    `${quote("model", family.name)}: ${reason}, so it has no vegas. Change the parameters in fix, or try another model.`,
  );
}

/** Its kinds of jump follow the quotes, unless they are named. */
function* differentiateAdditive(
  start: Model,
  surface: Surface,
  heldNames: readonly string[],
  shifts: readonly VolShift[],
): Steps<DifferentiatedFit> {
  const values = Object.fromEntries(heldNames.map((name) => [name, start.values[name]]));
  const { model } = yield* stage(fitSurface({ ...start, values }, surface, start), 0, 0.8);
  return { model, responses: yield* stage(additiveResponses(model, surface, shifts), 0.8, 1) };
}

/** Refits a model that is already close. It holds the named parameters, and any that a fit never moves. */
export function* differentiateFit(
  start: Model,
  surface: Surface,
  heldNames: readonly string[],
  shifts: readonly VolShift[],
): Steps<DifferentiatedFit> {
  if (start.family === ADDITIVE) return yield* differentiateAdditive(start, surface, heldNames, shifts);
  const isHeld = (name: string): boolean =>
    heldNames.includes(name) || start.family.parameters.some((one) => one.name === name && one.isChosen);
  const held = Object.fromEntries(Object.entries(start.values).filter(([name]) => isHeld(name)));
  const task = taskOf({ ...start, values: held }, surface);
  const { point, cost, values } = yield* stage(fitJointly(task, start.values, "levenberg-marquardt", EXACT), 0, 0.5);
  if (cost === Infinity) throw noFit(task);
  const model = createModel({ ...start, values });

  const { coordinates, valuesAt } = task.space;
  const free = [...point.keys()].filter(
    (i) => Math.min(point[i] - coordinates[i].lowest, coordinates[i].highest - point[i]) > ON_BOUND,
  );
  if (free.length === 0) throw noResponse(model, "every parameter that may move rests on a bound");
  const { hessian, mixed } = yield* stage(costDerivatives(task, point, shifts), 0.5, 1);
  const factors = factorise(hessian, free);
  if (!factors) throw noResponse(model, "the quotes do not settle its fit");

  const solved = factors.solve(new Matrix(free.map((i) => mixed.map((gradient) => -gradient[i]))));
  const responses = shifts.map((_, k): FitResponse => {
    const direction = point.map(() => 0);
    free.forEach((i, row) => (direction[i] = solved.get(row, k)));
    const pointAt = (size: number): number[] => point.map((x, i) => x + size * direction[i]);
    return {
      at: (size) => ({ ...model, values: valuesAt(levelsAt(coordinates, pointAt(size))) }),
      reach: LINEAR_RANGE / Math.max(...direction.map(Math.abs)),
    };
  });
  return { model, responses };
}
