// A knock-out whose barriers are watched on dates: Galerkin's method, with each date's barriers at the ends of its mesh.
import type { Steps } from "../../core/steps";
import { zeroRate } from "../../curves/zero-curve";
import { realCumulant } from "../../models/law";
import { Complex } from "../../numerics/complex";
import { allowedLength, gradedMesh, type Grading, isSameMesh, refinedMesh, type Roughness } from "./graded-mesh";
import { type KernelContour, kernelContour, kernelOf, type Transform } from "./kernel";
import type { KnockOutProblem, Solution } from "./knock-out-problem";
import { cellsOf, type Mesh, piecewiseAt, project } from "./piecewise";
import { isSameMove, type Move } from "./process";
import { Roughnesses } from "./roughnesses";
import type { Jet } from "./spline";
import { matrixOf, matrixOperator, transition } from "./transition";

export interface DatedLevel extends Grading {
  readonly order: number;
  readonly depth: number;
}

export const DATED_LEVELS: readonly DatedLevel[] = [
  { order: 5, widths: 3, growth: 1.8, leastWidth: 3e-5, depth: 16 },
  { order: 7, widths: 3, growth: 1.7, leastWidth: 5e-6, depth: 19 },
  { order: 9, widths: 2.6, growth: 1.5, leastWidth: 1e-6, depth: 22 },
  { order: 10, widths: 1.7, growth: 1, leastWidth: 2e-7, depth: 24 },
  { order: 12, widths: 1.1, growth: 0.6, leastWidth: 5e-8, depth: 26 },
];

/** Of the longest cell that today's value allows: the half width of the one from which it is read. */
const READING_SHARE = 0.1;
const SPARE_CELLS = 4;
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
  const rough: [Roughness[], Roughness[]][] = [];
  const roughAt = (date: number): [Roughness[], Roughness[]] =>
    (rough[date] ??= [roughnesses.ofValue(date), roughnesses.ofDensity(date)]);
  const contours = new Map<Move, KernelContour>();
  const contourOf = (move: Move): KernelContour =>
    contours.get(move) ?? (contours.set(move, kernelContour(move)).get(move) as KernelContour);

  function* meshesAt(level: DatedLevel): Steps<Mesh[]> {
    const reach = READING_SHARE * Math.min(allowedLength(roughnesses.ofValue(0), 0, 0, level), problem.deviation);
    const meshes: Mesh[] = [[-reach, reach]];
    let base: Mesh = [];
    for (let date = 1; date < times.length; date++) {
      if (date % 256 === 0) yield { fraction: 0, label: "Laying out the grid" };
      const [corridor, before] = [corridors[date], corridors[date - 1]];
      const next = Math.min(date, dates.length - 1);
      if (date === 1 || corridor.from !== before.from || corridor.to !== before.to || moves[next] !== moves[date - 1]) {
        const { shift, width } = roughnesses.blurs.between(next, next + 1);
        base = gradedMesh(corridor, Math.max(width, Math.abs(shift) / 4), level);
        // A mesh that stays the same is far cheaper, and is worth a few cells that only some dates need.
        for (const sample of [Math.ceil(dates.length / 2), dates.length, 1]) {
          const finer = refinedMesh(base, ...roughAt(sample), level);
          if (finer.length <= base.length + SPARE_CELLS) base = finer;
        }
      }
      const mesh = refinedMesh(base, ...roughAt(date), level);
      meshes.push(isSameMesh(mesh, meshes[date - 1]) ? meshes[date - 1] : mesh);
    }
    return meshes;
  }

  /** Today's theta at a fixed x, from the generator applied to the first move. */
  function decayOf(jet: Jet, growth: number): number {
    const { law, power } = moves[0];
    const [rate, dividend] = [zeroRate(process.curves.rates, 0), zeroRate(process.curves.yields, 0)];
    const drift = rate - dividend - realCumulant(law, 1) + contourOf(moves[0]).centre / power;
    return rate * (jet[0] + rebate) - drift * jet[1] - growth / power;
  }

  return function* solve(level) {
    const { order, depth } = level;
    const meshes = yield* meshesAt(level);
    let values = project(problem.payoff, problem.kink, meshes[dates.length], order).coefficients;
    let later = values;
    let work = 0;
    for (let date = dates.length; date > 0;) {
      const [move, mesh, earlier] = [moves[date - 1], meshes[date], meshes[date - 1]];
      const kernel = kernelOf(move, contourOf(move), depth, shortestOf(mesh, earlier));
      const size = cellsOf(earlier) * order;
      const sweepWork = 8 * size * kernel.rates.length;
      let repeats = 1;
      while (mesh === earlier && meshes[date - 1 - repeats] === mesh && moves[date - 1 - repeats] === move) repeats++;
      let step = transition(kernel, move.drift, mesh, earlier, order);
      const isDense = repeats * (sweepWork - size * size) > (size * sweepWork) / 4;
      if (isDense) step = matrixOperator(matrixOf(step, size));
      work += 5 * sweepWork;

      const discount = Math.exp(move.logDiscount);
      for (let left = repeats; left > 0; left--, date--) {
        [later, values] = [values, left < repeats ? later : new Float64Array(size)];
        step(later, values);
        for (let i = 0; i < size; i++) values[i] *= discount;
        for (let i = 0; i < size; i += order) values[i] += rebate * (discount - 1);
        if ((work += isDense ? size * size : sweepWork) < WORK_PER_PAUSE) continue;
        work = 0;
        yield { fraction: 1 - date / dates.length, label: "Stepping back" };
      }
    }

    const read = (coefficients: Float64Array): Jet => piecewiseAt({ mesh: meshes[0], order, coefficients }, 0);
    const jet = read(values);
    function decay(): number {
      const [first] = moves;
      const growth = new Float64Array(order);
      transition(
        kernelOf(first, contourOf(first), depth, shortestOf(meshes[1], meshes[0]), GROWTH),
        first.drift,
        meshes[1],
        meshes[0],
        order,
      )(later, growth);
      return decayOf(jet, Math.exp(first.logDiscount) * read(growth)[0]);
    }
    return { jet, decay };
  };
}
