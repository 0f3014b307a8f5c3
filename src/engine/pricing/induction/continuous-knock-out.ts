// A knock-out whose barriers are watched at all times: the same polynomials as on dates, moved by the generator.
import type { Steps } from "../../core/steps";
import { dividendsUpTo } from "../../curves/curves";
import { BS } from "../../models/families/bs";
import type { Model } from "../../models/model";
import { Blurs } from "./blur";
import { SAME_DATE } from "./exercise-dates";
import { exponentialStep } from "./exponential-steps";
import { deviationOf } from "./extent";
import { addDrift, diffusionGenerator, driftOf, jumpGenerator } from "./generator";
import { type Corridor, gradedMesh, type Grading, pointAt, refinedMesh, type Roughness } from "./graded-mesh";
import type { KnockOutProblem, Solution } from "./knock-out-problem";
import { cellsOf, type Mesh, type Piecewise, piecewiseAt, project, transfer } from "./piecewise";
import { curveKnots } from "./process";

export interface ContinuousLevel extends Omit<Grading, "leastWidth"> {
  readonly order: number;
  /** How many times finer than the first level it is in time, and beside the barriers. */
  readonly fineness: number;
}

export const CONTINUOUS_LEVELS: readonly ContinuousLevel[] = [
  { order: 4, widths: 1.6, growth: 1.6, fineness: 1 },
  { order: 5, widths: 1.3, growth: 1.2, fineness: 2 },
  { order: 6, widths: 1, growth: 0.9, fineness: 4 },
  { order: 7, widths: 0.7, growth: 0.6, fineness: 8 },
  { order: 7, widths: 0.4, growth: 0.4, fineness: 16 },
];

/** Over the whole life, at a fineness of 1. */
const STEPS = 8;
/** Of the time so far: how often a process with jumps is watched. Any more often, rounding would outweigh the gain. */
const INSTANT = 2e-8;
/** The first period ends when a barrier is still so many deviations away, or at this share of the life. */
const DEVIATIONS_TO_BARRIER = 10;
const EARLIEST = 1e-11;
const KERNEL_DEPTH = 20;
/** The mesh is made to suit this many times. */
const SAMPLES = 16;
/** A level with more unknowns than this is not tried. */
const MOST_UNKNOWNS = 700;
const STEPS_PER_PAUSE = 8;

function sortedTimes(years: number, inner: readonly number[]): number[] {
  const sorted = inner.filter((time) => time > 0 && time < years - SAME_DATE).sort((a, b) => a - b);
  return [0, ...sorted.filter((time, i) => i === 0 || time > sorted[i - 1] * (1 + SAME_DATE)), years];
}

/** The market is taken as steady over each period. One that is not needs short ones while paths first meet a barrier. */
function earlyTimes(problem: KnockOutProblem, hasDividends: boolean): number[] {
  const { process, years } = problem;
  const { from, to, isBarrierBelow, isBarrierAbove } = problem.corridorAt(0);
  if (process.isLevy)
    return hasDividends && isBarrierBelow && isBarrierAbove ? [4, 16, 64, 256].map((by) => years / by) : [];
  const times = [years / 2, years / 4];
  for (let time = years / 16; time > EARLIEST * years; time /= 4) {
    times.push(time);
    if (deviationOf(process.move(0, time)) < Math.min(-from, to) / DEVIATIONS_TO_BARRIER) break;
  }
  return times;
}

interface Sample {
  readonly value: readonly Roughness[];
  readonly density: readonly Roughness[];
  /** How far the drift carries them between samples. */
  readonly sweep: number;
}

/** Where the value and the density are rough, at times from today on. The barriers step at each of `jumps`. */
function samplesOf(problem: KnockOutProblem, jumps: readonly number[]): Sample[] {
  const { process, years, kink } = problem;
  const times = sortedTimes(years, [...jumps, ...Array.from({ length: SAMPLES }, (_, i) => (years * i) / SAMPLES)]);
  const last = times.length - 1;
  const moves = times.slice(1).map((time, i) => process.move(times[i], time));
  const blurs = new Blurs(process, years, moves);
  const edges = times.map((time, i) => {
    if (i < last && !jumps.includes(time)) return [];
    const corridors = [problem.corridorAt(time), problem.corridorAt(time, true)];
    const barriers = corridors.flatMap(({ from, to }) => [from, to]);
    return [...new Set([...barriers, i === last ? kink : NaN])].filter(Number.isFinite);
  });
  return times.map((_, i) => {
    const value = edges.flatMap((places, later) => {
      if (later < i || places.length === 0) return [];
      const { shift, width } = blurs.between(i, later);
      return places.map((x) => pointAt(x - shift, width));
    });
    const { shift, width } = blurs.between(0, i);
    return { value, density: [pointAt(shift, width)], sweep: i && Math.abs(blurs.between(i - 1, i).shift) };
  });
}

/** How far the barriers move on average. Between dividends they creep, as the dividends ahead earn interest. */
function creepOf(start: Corridor, end: Corridor): number {
  const moves = [
    ...(start.isBarrierBelow && end.isBarrierBelow ? [end.from - start.from] : []),
    ...(start.isBarrierAbove && end.isBarrierAbove ? [end.to - start.to] : []),
  ];
  return moves.reduce((sum, move) => sum + move / moves.length, 0);
}

/** Prepares what all levels share. A level that would be too large gives undefined. */
export function continuousKnockOut(
  problem: KnockOutProblem,
  model: Model,
): (level: ContinuousLevel) => Steps<Solution | undefined> {
  const { process, years, rebate, deviation } = problem;
  const isNormal = model.family === BS;
  const dividends = dividendsUpTo(process.curves, years).map((dividend) => dividend.years);
  const knots = [...curveKnots(process.curves, years), ...dividends, ...(model.family.knots?.(model.values) ?? [])];
  const ends = sortedTimes(years, [...knots, ...earlyTimes(problem, dividends.length > 0)]);
  const samples = samplesOf(problem, dividends);
  const today = problem.corridorAt(0);
  // With jumps the value rises from a barrier as a power of the distance. Without, only a strong drift makes it steep.
  const layer = isNormal
    ? Math.min(deviation / 4, deviation ** 2 / Math.abs(process.move(0, years).drift))
    : Math.min(deviation / 300, -today.from / 10, today.to / 10);

  function meshOf(corridor: Corridor, level: ContinuousLevel): Mesh {
    const { fineness } = level;
    const leastWidth = Math.max(layer / (isNormal ? 30 * fineness : fineness ** 2), 1e-9);
    const base = gradedMesh(corridor, isNormal ? layer : 0, { ...level, leastWidth });
    return samples.reduce(
      (mesh, { value, density, sweep }) =>
        refinedMesh(mesh, value, density, { ...level, leastWidth: Math.max(leastWidth, (2 * sweep) / fineness) }),
      base,
    );
  }

  return function* solve(level) {
    const { order, fineness } = level;
    const parts = process.isLevy && dividends.length === 0 ? 1 : fineness;
    const times = [
      0,
      ...ends
        .slice(1)
        .flatMap((end, i) =>
          Array.from({ length: parts }, (_, k) => end - ((end - ends[i]) * (parts - 1 - k)) / parts),
        ),
    ];
    let values: Piecewise | undefined;
    let decay = 0;
    for (let period = times.length - 1; period > 0; period--) {
      const [from, to] = [times[period - 1], times[period]];
      const move = process.move(from, to);
      // The mesh creeps with the barriers.
      const creep = creepOf(problem.corridorAt(from), problem.corridorAt(to, true));
      const mesh = meshOf(problem.corridorAt((from + to) / 2), level);
      const [atStart, atEnd] = [-creep / 2, creep / 2].map((shift) => mesh.map((edge) => edge + shift));
      const size = cellsOf(mesh) * order;
      if (size > MOST_UNKNOWNS) return undefined;
      values ??= project(problem.payoff, problem.kink, meshOf(problem.corridorAt(years), level), order);
      const { coefficients } = transfer(values, atEnd);

      const share = Math.min((INSTANT * to) / fineness / (to - from), 1);
      const generator = isNormal
        ? diffusionGenerator(mesh, order, deviationOf(move) ** 2)
        : jumpGenerator(mesh, order, move, share, KERNEL_DEPTH);
      addDrift(generator, mesh, order, driftOf(move, isNormal) - creep);
      for (let i = 0; i < size; i++) generator[i * size + i] += move.logDiscount;
      const source = coefficients.map((_, i) => (i % order === 0 ? rebate * move.logDiscount : 0));
      const steps = Math.ceil(fineness * Math.max(2 / parts, (STEPS * (to - from)) / years)) + 1;
      const step = exponentialStep(generator, source, steps);
      for (let done = 0; done < steps; done++) {
        if (done % STEPS_PER_PAUSE === 0) yield { fraction: 1 - to / years, label: "Stepping back" };
        step(coefficients);
      }
      values = { mesh: atStart, order, coefficients };
      if (period > 1) continue;
      const growth = coefficients.map((_, row) =>
        coefficients.reduce((sum, part, j) => sum + generator[row * size + j] * part, 0),
      );
      const change = piecewiseAt({ ...values, coefficients: growth }, 0)[0] + rebate * move.logDiscount;
      decay = -(change + creep * piecewiseAt(values, 0)[1]) / to;
    }
    return values && { jet: piecewiseAt(values, 0), decay: () => decay };
  };
}
