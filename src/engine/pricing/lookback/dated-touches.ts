// The chance of a touch on dates, from every distance, by the barriers' Galerkin method.
import type { Steps } from "../../core/steps";
import { Blurs } from "../induction/blur";
import { gradedMesh, type Grading, isSameMesh, refinedMesh, type Roughness } from "../induction/graded-mesh";
import { type Kernel, kernelContour, kernelOf } from "../induction/kernel";
import { movesBetween } from "../induction/moves-between";
import { cellsOf, type Mesh, type Piecewise, shortestOf } from "../induction/piecewise";
import type { Move } from "../induction/process";
import { type Operator, transition } from "../induction/transition";
import { beyondBarrier, logFactorOf, type TouchProblem } from "./touch-problem";

export interface DatedLevel extends Grading {
  readonly order: number;
  readonly depth: number;
}

export const DATED_LEVELS: readonly DatedLevel[] = [
  { order: 6, widths: 1.6, growth: 1.3, leastWidth: 3e-5, depth: 15 },
  { order: 8, widths: 1.4, growth: 1.1, leastWidth: 1e-5, depth: 17 },
  { order: 10, widths: 1, growth: 0.8, leastWidth: 2e-6, depth: 19 },
  { order: 12, widths: 0.6, growth: 0.45, leastWidth: 5e-7, depth: 21 },
  { order: 12, widths: 0.25, growth: 0.2, leastWidth: 2e-7, depth: 23 },
];

/** The drift carries a front away from the barrier. A fixed mesh covers its way with cells for this many widths. */
const WIDTHS_ON_THE_WAY = 8;
/** With more dates, the fronts that all but the last leave are too low to need cells of their own. */
const MOST_FRONTS = 13;
const WIDEST = 0.5;
const DATES_PER_PAUSE = 16;

/** The moves of the distance. A barrier that only creeps takes equal steps while it stays within `slack` of its place. */
function withOffsets(problem: TouchProblem, moves: readonly Move[], times: readonly number[], slack: number): Move[] {
  const found: Move[] = [];
  let [placed, stride] = [problem.offsetAt(0), 0];
  moves.forEach((move, i) => {
    const wanted = problem.offsetAt(times[i + 1]) - placed;
    const isAsBefore = move === moves[i - 1] && Math.abs(wanted - stride) <= slack;
    if (!isAsBefore) stride = wanted;
    found.push(isAsBefore ? found[i - 1] : { ...move, drift: move.drift + stride });
    placed += stride;
  });
  return found;
}

/** One for each time, today first. */
function* meshesOf(problem: TouchProblem, moves: readonly Move[], level: DatedLevel): Steps<Mesh[]> {
  const count = moves.length;
  const blurs = new Blurs(problem.process, problem.years, moves);
  const last = blurs.between(count - 1, count);
  const corridor = { from: 0, to: problem.reach, isBarrierBelow: true, isBarrierAbove: false };
  const graded = gradedMesh(corridor, Math.min(Math.max(last.width, Math.abs(last.shift) / 4), WIDEST), level);
  const whole = blurs.between(0, count);
  const way = { from: 0, to: -whole.shift, width: Math.max(whole.width, -whole.shift / WIDTHS_ON_THE_WAY) };
  const base = way.to > 0 ? refinedMesh(graded, [way], [way], level) : graded;

  // A front costs accuracy only where the paths from today are as sharp, so its width is that from today to its date.
  const sources = (count <= MOST_FRONTS ? moves.map((_, i) => i + 1) : [count])
    .map((date) => ({ date, width: blurs.between(0, date).width }))
    .filter(({ width }) => width < way.width || way.to <= 0);
  const meshes: Mesh[] = [];
  for (let date = 0; date <= count; date++) {
    if (date % 256 === 255) yield { fraction: 0, label: "Laying out the grid" };
    const fronts = sources.flatMap(({ date: source, width }): Roughness[] => {
      const place = source > date ? -blurs.between(date, source).shift : 0;
      return place > 0 ? [{ from: place, to: place, width }] : [];
    });
    const mesh = refinedMesh(base, fronts, fronts, level);
    meshes.push(date > 0 && isSameMesh(mesh, meshes[date - 1]) ? meshes[date - 1] : mesh);
  }
  return meshes;
}

export function* datedTouches(problem: TouchProblem, dates: readonly number[], level: DatedLevel): Steps<Piecewise> {
  const { order } = level;
  const times = [0, ...dates];
  const moves = withOffsets(problem, movesBetween(problem.process, times), times, Math.exp(-level.depth));
  const meshes = yield* meshesOf(problem, moves, level);
  const shortest = [...new Set(meshes)].reduce((least, mesh) => Math.min(least, shortestOf(mesh)), 1);
  const { edges, known } = beyondBarrier(problem, order);
  let values = new Float64Array(cellsOf(meshes[dates.length]) * order);
  let [extended, factor] = [values, 1];
  let kernel: Kernel | undefined;
  let step: Operator | undefined;
  for (let i = moves.length - 1; i >= 0; i--) {
    if (i % DATES_PER_PAUSE === DATES_PER_PAUSE - 1) yield { fraction: 1 - i / moves.length, label: "Stepping back" };
    const [move, after] = [moves[i], moves[i + 1]];
    if (!kernel || move.law !== after.law || Math.abs(move.power / after.power - 1) > 1e-10)
      kernel = kernelOf(move, kernelContour(move), level.depth + Math.log(dates.length), shortest);
    if (!step || move !== after || meshes[i] !== meshes[i + 1] || meshes[i + 1] !== meshes[i + 2]) {
      step = transition(kernel, move.drift, [...edges, ...meshes[i + 1]], meshes[i], order);
      factor = Math.exp(logFactorOf(problem, move));
      extended = new Float64Array(known.length + values.length);
      extended.set(known);
    }
    extended.set(values, known.length);
    if (meshes[i] !== meshes[i + 1]) values = new Float64Array(cellsOf(meshes[i]) * order);
    step(extended, values);
    for (let k = 0; k < values.length; k++) values[k] *= factor;
  }
  return { mesh: meshes[0], order, coefficients: values };
}
