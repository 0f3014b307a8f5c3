// The chance of a touch at any time, from every distance: the same polynomials as on dates, moved by the generator.
import type { Steps } from "../../core/steps";
import { BS } from "../../models/families/bs";
import type { Law } from "../../models/law";
import type { Model } from "../../models/model";
import { Blurs } from "../induction/blur";

import { exponentialStep } from "../induction/exponential-steps";

import { addDiffusion, addDrift, jumpGenerator } from "../induction/generator";
import { gradedMesh, type Grading, refinedMesh } from "../induction/graded-mesh";
import { cellsOf, type Mesh, type Piecewise, transfer } from "../induction/piecewise";
import { brownianVariance, curveKnots, type Move, SAME_DATE } from "../induction/process";
import { beyondBarrier, logFactorOf, type TouchProblem } from "./touch-problem";

export interface ContinuousLevel extends Omit<Grading, "leastWidth"> {
  readonly order: number;
  /** How many times finer than the first level it is in time, and beside the barrier. */
  readonly fineness: number;
}

export const CONTINUOUS_LEVELS: readonly ContinuousLevel[] = [
  { order: 5, widths: 1.6, growth: 1.6, fineness: 1 },
  { order: 6, widths: 1.3, growth: 1.2, fineness: 2 },
  { order: 7, widths: 1, growth: 0.9, fineness: 4 },
  { order: 8, widths: 0.7, growth: 0.6, fineness: 8 },
  { order: 8, widths: 0.4, growth: 0.4, fineness: 16 },
];

/** Over the whole life, at a fineness of 1. */
const STEPS = 8;
/** Of the life: how often a process with jumps is watched, at a fineness of 1. */
const INSTANT = 1e-8;
/** Between dividends the barrier creeps along a curve. At a fineness of 1, it may lie this far from a period's chord. */
const LARGEST_BOW = { normal: 2e-6, withJumps: 1e-4 };
const MOST_PARTS = 2;
/** At a fineness of 1, the way of the front that the drift carries from the barrier has cells for so many widths. */
const WIDTHS_ON_THE_WAY = 6;
/** Shares of the life. An additive model changes fastest at its start. */
const EARLY_TIMES = [1 / 64, 1 / 16, 1 / 4, 1 / 2];
/** A level with more unknowns than this is not tried. */
const MOST_UNKNOWNS = 700;
const STEPS_PER_PAUSE = 8;

/** The market is taken as steady from each to the next, and the barrier as moving at one speed. */
function timesOf(problem: TouchProblem, model: Model, fineness: number): number[] {
  const { process, years, dividends } = problem;
  const knots = model.family.knots?.(model.values) ?? [];
  const early = EARLY_TIMES.map((share) => share * years).filter(
    (time) => !process.isSteady(time / 2, time) && time < (knots[0] ?? years),
  );
  const inner = [...curveKnots(process.curves, years), ...dividends, ...knots, ...early]
    .filter((time) => time > 0 && time < years - SAME_DATE)
    .sort((a, b) => a - b);
  const ends = [0, ...inner.filter((time, i) => i === 0 || time > inner[i - 1] + SAME_DATE), years];
  function within(to: number, i: number): number[] {
    const from = ends[i];
    const bow = Math.abs(problem.offsetAt((from + to) / 2) - (problem.offsetAt(from) + problem.offsetAt(to, true)) / 2);
    const forBarrier = Math.min(
      Math.sqrt(bow / (model.family === BS ? LARGEST_BOW.normal : LARGEST_BOW.withJumps)),
      MOST_PARTS,
    );
    const parts = Math.ceil(fineness * Math.max(forBarrier, process.isSteady(from, to) ? 0 : 1)) || 1;
    return Array.from({ length: parts }, (_, k) => to - ((to - from) * (parts - 1 - k)) / parts);
  }
  return [0, ...ends.slice(1).flatMap(within)];
}

function meshOf(problem: TouchProblem, isNormal: boolean, level: ContinuousLevel): Mesh {
  const { process, years, deviation, reach } = problem;
  const { fineness } = level;
  const move = process.move(0, years);
  // With jumps the chance falls from the barrier as a power of the distance. Without, only a strong drift makes it steep.
  const layer = Math.min(deviation, 1, deviation ** 2 / Math.abs(move.drift)) / (isNormal ? 8 : 40 * fineness);
  const grading = { ...level, leastWidth: Math.max(layer / fineness, 1e-9) };
  const graded = gradedMesh({ from: 0, to: reach, isBarrierBelow: true, isBarrierAbove: false }, 0, grading);
  const { shift, width } = new Blurs(process, years, [move]).between(0, 1);
  const front = Math.max(-shift, 0) + Math.max(problem.offsetAt(0), 0);
  const way = { from: 0, to: front, width: Math.max(width, front / (WIDTHS_ON_THE_WAY * Math.sqrt(fineness))) };
  return front > 0 ? refinedMesh(graded, [way], [way], grading) : graded;
}

/** The solution changes by generator·v + source over the move. `jumps` is for a power of 1, and reaches beyond the barrier. */
function equationOf(
  problem: TouchProblem,
  move: Move,
  { mesh, order }: Piecewise,
  jumps: Float64Array | undefined,
): { generator: Float64Array; source: Float64Array } {
  const { law, power, drift } = move;
  const size = cellsOf(mesh) * order;
  const generator = new Float64Array(size * size);
  addDiffusion(generator, mesh, order, power * brownianVariance(law));
  addDrift(generator, mesh, order, drift + power * law.slope);
  // So far it takes the solution at the barrier for 0. The source makes that 1, by leaving a constant unchanged.
  const source = new Float64Array(size);
  for (let row = 0; row < order; row++) source[row] = -generator[row * size] - generator[row * size + order];

  const { known } = beyondBarrier(problem, order);
  for (let row = 0; jumps && row < size; row++) {
    const start = (known.length + row) * (known.length + size);
    for (let k = 0; k < known.length; k++) source[row] += power * jumps[start + k] * known[k];
    for (let k = 0; k < size; k++) generator[row * size + k] += power * jumps[start + known.length + k];
  }
  const logFactor = logFactorOf(problem, move);
  for (let i = 0; i < size; i++) generator[i * size + i] += logFactor;
  return { generator, source };
}

/** The solution just before a dividend that adds `jump` to the distance. */
function beforeDividend(problem: TouchProblem, { mesh, order, coefficients }: Piecewise, jump: number): Piecewise {
  const { edges, known } = beyondBarrier(problem, order);
  const factor = problem.isHighest ? Math.exp(-jump) : 1;
  const extended = Float64Array.from([...known, ...coefficients], (coefficient) => factor * coefficient);
  return transfer({ mesh: [...edges, ...mesh].map((edge) => edge - jump), order, coefficients: extended }, mesh);
}

/** A level that would be too large gives undefined. */
export function* continuousTouches(
  problem: TouchProblem,
  model: Model,
  level: ContinuousLevel,
): Steps<Piecewise | undefined> {
  const { process, years } = problem;
  const { order, fineness } = level;
  const isNormal = model.family === BS;
  const mesh = meshOf(problem, isNormal, level);
  if (cellsOf(mesh) * order > MOST_UNKNOWNS) return undefined;
  const times = timesOf(problem, model, fineness);
  let values: Piecewise = { mesh, order, coefficients: new Float64Array(cellsOf(mesh) * order) };
  const extended = [...beyondBarrier(problem, order).edges, ...mesh];
  let law: Law | undefined;
  let jumps: Float64Array | undefined;
  for (let period = times.length - 1; period > 0; period--) {
    const [from, to] = [times[period - 1], times[period]];
    const jump = problem.offsetAt(to) - problem.offsetAt(to, true);
    if (Math.abs(jump) > SAME_DATE) values = beforeDividend(problem, values, jump);
    const own = process.move(from, to);
    const move = { ...own, drift: own.drift + problem.offsetAt(to, true) - problem.offsetAt(from) };
    if (!isNormal && move.law !== law) {
      const share = Math.min((INSTANT * years) / Math.min(fineness, 4) ** 2 / (to - from), 1);
      jumps = jumpGenerator(extended, order, move, share, brownianVariance(move.law)).map(
        (entry) => entry / move.power,
      );
      law = move.law;
    }
    const { generator, source } = equationOf(problem, move, values, jumps);
    const steps = Math.ceil((fineness * STEPS * (to - from)) / years) + 2;
    const step = exponentialStep(generator, source, steps);
    for (let done = 0; done < steps; done++) {
      if (done % STEPS_PER_PAUSE === 0) yield { fraction: 1 - to / years, label: "Stepping back" };
      step(values.coefficients);
    }
  }
  return values;
}
