// A knock-out whose barriers are watched on dates: Galerkin's method, with each date's barriers at the ends of its mesh.
import type { Steps } from "../../core/steps";
import { zeroRate } from "../../curves/zero-curve";
import { realCumulant } from "../../models/law";
import { Complex } from "../../numerics/complex";
import { Blurs } from "./blur";
import { datedMeshes } from "./dated-meshes";
import { type Grading, pointAt, type Roughness } from "./graded-mesh";
import { type KernelContour, kernelContour, kernelOf, type Transform, unshiftedContour } from "./kernel";
import { corridorOf, type KnockOutProblem } from "./knock-out-problem";
import { movesBetween } from "./moves-between";
import { cellsOf, type Piecewise, piecewiseAt, project, shortestOf } from "./piecewise";
import type { Move } from "./process";
import { Roughnesses } from "./roughnesses";
import type { KnockOutSolver, Reader, Span } from "./spot-windows";
import { matrixOf, multiplyTwo, transition } from "./transition";

interface Level extends Grading {
  readonly order: number;
  readonly depth: number;
}

const LEVELS: readonly Level[] = [
  { order: 7, widths: 3.6, growth: 2.4, leastWidth: 1e-5, depth: 16 },
  { order: 9, widths: 2.6, growth: 1.6, leastWidth: 1e-6, depth: 18 },
  { order: 10, widths: 1.5, growth: 0.9, leastWidth: 2e-7, depth: 20 },
  { order: 12, widths: 1, growth: 0.55, leastWidth: 5e-8, depth: 22 },
];

/** The induction that checks a level shares its meshes and operators, and has this many fewer polynomials in a cell. */
const FEWER = 2;
/** Multiplications between two pauses. */
const WORK_PER_PAUSE = 3e6;

const grown = new Complex();
/** The transform's derivative in the logarithm of the time. */
const GROWTH: Transform = { of: (cumulant) => cumulant.times(grown.copy(cumulant).exp()), mass: 0, decays: true };

function dropHighest(coefficients: Float64Array, order: number): Float64Array {
  for (let end = order; end <= coefficients.length; end += order)
    for (let i = 1; i <= FEWER; i++) coefficients[end - i] = 0;
  return coefficients;
}

/** Discounts a value less its rebate. */
function discountLessRebate(coefficients: Float64Array, order: number, discount: number, rebate: number): void {
  for (let i = 0; i < coefficients.length; i++) coefficients[i] *= discount;
  for (let i = 0; i < coefficients.length; i += order) coefficients[i] += rebate * (discount - 1);
}

/** It is made apart from the induction, so that keeping it keeps nothing else. */
function readerOf(
  functions: readonly Piecewise[],
  { rate, drift, rebate }: Record<"rate" | "drift" | "rebate", number>,
): Reader {
  return (x) => {
    const [jet, rough, [growth]] = functions.map((one) => piecewiseAt(one, x));
    return { jet, rough, decay: rate * (jet[0] + rebate) - drift * jet[1] - growth };
  };
}

export function datedKnockOut(problem: KnockOutProblem, dates: readonly number[]): KnockOutSolver {
  const { process, rebate, kink } = problem;
  const times = [0, ...dates];
  const moves = movesBetween(process, times);
  const barriers = times.map((time) => problem.barriersAt(time));
  const blurs = new Blurs(process, problem.years, moves);
  const today: Roughness[] = [];
  for (let date = 1; date < times.length; date++) {
    const { shift, width } = blurs.between(0, date);
    for (const x of [barriers[date].from, barriers[date].to, date === dates.length ? kink : NaN])
      if (Number.isFinite(x)) today.push(pointAt(x - shift, width));
  }
  const contours = new Map<Move, KernelContour>();
  function contourOf(move: Move): KernelContour {
    const contour = contours.get(move) ?? unshiftedContour(move) ?? kernelContour(move);
    contours.set(move, contour);
    return contour;
  }

  function* solve(window: Span, index: number): Steps<Reader> {
    const level = LEVELS[index];
    const { order } = level;
    // Each step adds its own error, which the coarser induction shares and so cannot show.
    const depth = level.depth + Math.log(dates.length);
    const corridors = barriers.map((between) => corridorOf(between, window, problem.extent));
    const meshes = yield* datedMeshes(new Roughnesses(blurs, corridors, window, today, kink), level);
    const payoff = project(problem.payoff, kink, meshes[dates.length], order).coefficients;
    let values = [payoff, dropHighest(payoff.slice(), order)];
    let later = values;
    let work = WORK_PER_PAUSE;
    for (let date = dates.length; date > 0;) {
      const [move, mesh, earlier] = [moves[date - 1], meshes[date], meshes[date - 1]];
      const kernel = kernelOf(move, contourOf(move), depth, shortestOf(mesh, earlier));
      const step = transition(kernel, move.drift, mesh, earlier, order);
      let repeats = 1;
      while (mesh === earlier && meshes[date - 1 - repeats] === mesh && moves[date - 1 - repeats] === move) repeats++;
      const size = cellsOf(earlier) * order;
      const sweepWork = 12 * size * kernel.rates.length;
      const matrix = repeats * (sweepWork - size * size) > (size * sweepWork) / 6 ? matrixOf(step, size) : undefined;
      work += 3 * sweepWork;

      for (let left = repeats; left > 0; left--, date--) {
        [later, values] = [values, left < repeats ? later : values.map(() => new Float64Array(size))];
        if (matrix) multiplyTwo(matrix, later, values);
        else for (const run of [0, 1]) step(later[run], values[run]);
        for (const run of values) discountLessRebate(run, order, Math.exp(move.logDiscount), rebate);
        dropHighest(values[1], order);
        if ((work += matrix ? size * size : sweepWork) < WORK_PER_PAUSE) continue;
        work = 0;
        yield { fraction: 1 - date / dates.length, label: "Stepping back" };
      }
    }

    // Theta is the generator applied to the first move: its own growth, its drift and the interest.
    const [first] = moves;
    const growth = new Float64Array(values[0].length);
    if (process.isLevy) {
      const kernel = kernelOf(first, contourOf(first), depth, shortestOf(meshes[1], meshes[0]), GROWTH);
      transition(kernel, first.drift, meshes[1], meshes[0], order)(later[0], growth);
      discountLessRebate(growth, order, Math.exp(first.logDiscount) / first.power, 0);
    }
    const [rate, dividend] = [zeroRate(process.curves.rates, 0), zeroRate(process.curves.yields, 0)];
    const drift = rate - dividend - realCumulant(first.law, 1) + contourOf(first).centre / first.power;
    const functions = [...values, growth].map((coefficients) => ({ mesh: meshes[0], order, coefficients }));
    return readerOf(functions, { rate, drift, rebate });
  }
  return { today, levels: LEVELS.length, isSecondOrder: false, solve };
}
