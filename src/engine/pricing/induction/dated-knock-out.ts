// A knock-out whose barriers are watched on dates: Galerkin's method, with each date's barriers at the ends of its mesh.
import type { Steps } from "../../core/steps";
import { zeroRate } from "../../curves/zero-curve";
import { realCumulant } from "../../models/law";
import { Complex } from "../../numerics/complex";
import { datedMeshes } from "./dated-meshes";
import type { Grading } from "./graded-mesh";
import { type KernelContour, kernelContour, kernelOf, type Transform, unshiftedContour } from "./kernel";
import type { KnockOutProblem, Solution } from "./knock-out-problem";
import { cellsOf, type Mesh, piecewiseAt, project } from "./piecewise";
import { isSameMove, type Move } from "./process";
import { Roughnesses } from "./roughnesses";
import type { Jet } from "./spline";
import { matrixOf, multiplyTwo, transition } from "./transition";

export interface DatedLevel extends Grading {
  readonly order: number;
  readonly depth: number;
}

export const DATED_LEVELS: readonly DatedLevel[] = [
  { order: 8, widths: 3.6, growth: 2.4, leastWidth: 1e-5, depth: 16 },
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

function shortestOf(...meshes: Mesh[]): number {
  let shortest = 1;
  for (const mesh of meshes) for (let i = 1; i < mesh.length; i++) shortest = Math.min(shortest, mesh[i] - mesh[i - 1]);
  return shortest;
}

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

/** Prepares what all levels share. */
export function datedKnockOut(
  problem: KnockOutProblem,
  dates: readonly number[],
): (level: DatedLevel) => Steps<Solution> {
  const { process, rebate } = problem;
  const times = [0, ...dates];
  const moves: Move[] = [];
  dates.forEach((date, i) => {
    const move = process.move(times[i], date);
    moves.push(i > 0 && isSameMove(move, moves[i - 1]) ? moves[i - 1] : move);
  });
  const corridors = times.map((time) => problem.corridorAt(time));
  const roughnesses = new Roughnesses(problem, corridors, moves);
  const contours = new Map<Move, KernelContour>();
  function contourOf(move: Move): KernelContour {
    const contour = contours.get(move) ?? unshiftedContour(move) ?? kernelContour(move);
    contours.set(move, contour);
    return contour;
  }

  /** Today's theta at a fixed x, given what the first move's own growth adds to the value. */
  function decayOf(jet: Jet, growth: number): number {
    const { law, power } = moves[0];
    const [rate, dividend] = [zeroRate(process.curves.rates, 0), zeroRate(process.curves.yields, 0)];
    const drift = rate - dividend - realCumulant(law, 1) + contourOf(moves[0]).centre / power;
    return rate * (jet[0] + rebate) - drift * jet[1] - growth / power;
  }

  return function* solve(level) {
    const { order } = level;
    // Each step adds its own error, which the coarser induction shares and so cannot show.
    const depth = level.depth + Math.log(dates.length);
    const meshes = yield* datedMeshes(corridors, roughnesses, problem.deviation, level);
    const payoff = project(problem.payoff, problem.kink, meshes[dates.length], order).coefficients;
    let values = [payoff, dropHighest(payoff.slice(), order)];
    let later = values;
    let work = 0;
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

    const read = (coefficients: Float64Array): Jet => piecewiseAt({ mesh: meshes[0], order, coefficients }, 0);
    const [jet, rough] = values.map(read);
    function decay(): number {
      const [first] = moves;
      const kernel = kernelOf(first, contourOf(first), depth, shortestOf(meshes[1], meshes[0]), GROWTH);
      const growth = new Float64Array(order);
      transition(kernel, first.drift, meshes[1], meshes[0], order)(later[0], growth);
      return decayOf(jet, Math.exp(first.logDiscount) * read(growth)[0]);
    }
    return { jet, rough, decay };
  };
}
