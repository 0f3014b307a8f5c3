// A knock-out whose barriers are watched at all times: the same polynomials as on dates, moved by the generator.
import type { Steps } from "../../core/steps";
import { dividendsUpTo } from "../../curves/curves";
import { BS } from "../../models/families/bs";
import type { Model } from "../../models/model";
import { type Blur, Blurs } from "./blur";
import { exponentialStep } from "./exponential-steps";
import { deviationOf } from "./extent";
import { generatorOf } from "./generator";
import { type Corridor, gradedMesh, type Grading, pointAt, refinedMesh, type Roughness } from "./graded-mesh";
import { corridorOf, type KnockOutProblem } from "./knock-out-problem";
import { movesBetween } from "./moves-between";
import { cellsOf, type Mesh, type Piecewise, piecewiseAt, project, transfer } from "./piecewise";
import { curveKnots, SAME_DATE } from "./process";
import { type KnockOutSolver, pathsFrom, type Reader, type Span } from "./spot-windows";

interface Level extends Omit<Grading, "leastWidth"> {
  readonly order: number;
  /** How many times finer than the first level it is in time, and beside the barriers. */
  readonly fineness: number;
}

const LEVELS: readonly Level[] = [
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
const LEAST_WIDTH = 1e-8;
/** The mesh is made to suit this many times. */
const SAMPLES = 16;
/** A level with more unknowns than this is not tried. */
const MOST_UNKNOWNS = 700;
const STEPS_PER_PAUSE = 8;

function sortedTimes(years: number, inner: readonly number[]): number[] {
  const sorted = inner.filter((time) => time > 0 && time < years - SAME_DATE).sort((a, b) => a - b);
  return [0, ...sorted.filter((time, i) => i === 0 || time > sorted[i - 1] * (1 + SAME_DATE)), years];
}

/** A model that changes with time is taken as steady over each period. Those in which paths first meet a barrier are short. */
function earlyTimes({ process, years }: KnockOutProblem, distance: number): number[] {
  const times = [years / 2, years / 4];
  for (let time = years / 16; time > EARLIEST * years; time /= 4) {
    times.push(time);
    if (process.isSteady(0, time) || deviationOf(process.move(0, time)) < distance / DEVIATIONS_TO_BARRIER) break;
  }
  return times;
}

/** One of the times that the mesh is made to suit. */
interface Sample {
  readonly value: readonly Roughness[];
  /** What has become of today's paths. */
  readonly blur: Blur;
  /** How far the drift has carried them since the sample before. */
  readonly sweep: number;
}

/** Today's comes first. The barriers step at each of `jumps`. */
function samplesOf(problem: KnockOutProblem, jumps: readonly number[]): Sample[] {
  const { process, years, kink } = problem;
  const times = sortedTimes(years, [...jumps, ...Array.from({ length: SAMPLES }, (_, i) => (years * i) / SAMPLES)]);
  const last = times.length - 1;
  const blurs = new Blurs(process, years, movesBetween(process, times));
  const edges = times.map((time, i) => {
    if (i < last && !jumps.includes(time)) return [];
    const barriers = [problem.barriersAt(time), problem.barriersAt(time, true)].flatMap(({ from, to }) => [from, to]);
    return [...new Set([...barriers, i === last ? kink : NaN])].filter(Number.isFinite);
  });
  return times.map((_, i) => {
    const value = edges.flatMap((places, later) => {
      if (later < i || places.length === 0) return [];
      const { shift, width } = blurs.between(i, later);
      return places.map((x) => pointAt(x - shift, width));
    });
    return { value, blur: blurs.between(0, i), sweep: i && Math.abs(blurs.between(i - 1, i).shift) };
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

function split(ends: readonly number[], parts: number): number[] {
  const inner = (end: number, i: number): number[] =>
    Array.from({ length: parts }, (_, k) => end - ((end - ends[i]) * (parts - 1 - k)) / parts);
  return [0, ...ends.slice(1).flatMap(inner)];
}

/** It is made apart from the induction, so that keeping it keeps nothing else. */
function readerOf(values: Piecewise, growth: Float64Array, creep: number, length: number): Reader {
  return (x) => {
    const jet = piecewiseAt(values, x);
    return { jet, decay: -(piecewiseAt({ ...values, coefficients: growth }, x)[0] + creep * jet[1]) / length };
  };
}

export function continuousKnockOut(problem: KnockOutProblem, model: Model): KnockOutSolver {
  const { process, years, rebate, extent } = problem;
  const { deviation } = extent;
  const isNormal = model.family === BS;
  const dividends = dividendsUpTo(process.curves, years).map((dividend) => dividend.years);
  const knots = sortedTimes(years, [
    ...curveKnots(process.curves, years),
    ...dividends,
    ...(model.family.knots?.(model.values) ?? []),
  ]);
  const isSteady = knots.slice(1).every((knot, i) => process.isSteady(knots[i], knot));
  const samples = samplesOf(problem, dividends);
  const barriers = problem.barriersAt(0);
  // Dividends move two barriers apart, which a mesh only follows from one period to the next.
  const isWidening = dividends.length > 0 && barriers.to - barriers.from < Infinity;
  // With jumps the value rises from a barrier as a power of the distance. Without, only a strong drift makes it steep.
  const layer = isNormal ? Math.min(deviation / 4, deviation ** 2 / Math.abs(process.move(0, years).drift)) : 0;
  const atBarriers = [barriers.from, barriers.to].filter(Number.isFinite).map((x) => pointAt(x, layer));

  function* solve(window: Span, index: number): Steps<Reader | undefined> {
    const level = LEVELS[index];
    const { order, fineness } = level;
    const distance = Math.max(Math.min(window.from - barriers.from, barriers.to - window.to), 100 * LEAST_WIDTH);
    const leastWidth = isNormal
      ? layer / (30 * fineness)
      : Math.max(Math.min(deviation / 300, distance / 10) / fineness ** 2, LEAST_WIDTH);
    const corridorAt = (time: number, isBefore = false): Corridor =>
      corridorOf(problem.barriersAt(time, isBefore), window, extent);
    function meshAt(time: number): Mesh {
      const corridor = corridorAt(time);
      const ends = [corridor.from, corridor.to].map((x) => pointAt(x, deviation));
      let mesh = gradedMesh(corridor, layer, { ...level, leastWidth });
      for (const { value, blur, sweep } of samples) {
        const grading = { ...level, leastWidth: Math.max(leastWidth, (2 * sweep) / fineness) };
        mesh = refinedMesh(mesh, [...value, ...ends], [pathsFrom(window, blur.shift, blur.width)], grading);
      }
      return mesh;
    }
    const early = isSteady ? [] : earlyTimes(problem, distance);
    const ends = sortedTimes(years, [
      ...knots,
      ...early,
      ...(isWidening ? [4, 16, 64, 256].map((by) => years / by) : []),
    ]);
    const parts = isSteady && dividends.length === 0 ? 1 : fineness;
    const times = split(ends, parts);

    let values = project(problem.payoff, problem.kink, meshAt(years), order);
    for (let period = times.length - 1; ; period--) {
      const [from, to] = [times[period - 1], times[period]];
      const move = process.move(from, to);
      // The mesh creeps with the barriers.
      const creep = creepOf(corridorAt(from), corridorAt(to, true));
      const mesh = meshAt((from + to) / 2);
      const [atStart, atEnd] = [-creep / 2, creep / 2].map((shift) => mesh.map((edge) => edge + shift));
      const size = cellsOf(mesh) * order;
      if (size > MOST_UNKNOWNS) return undefined;
      const { coefficients } = transfer(values, atEnd);
      const share = isNormal ? undefined : Math.min((INSTANT * to) / Math.min(fineness, 4) ** 2 / (to - from), 1);
      const generator = generatorOf(mesh, order, { ...move, drift: move.drift - creep }, share);
      const source = coefficients.map((_, i) => (i % order === 0 ? rebate * move.logDiscount : 0));
      const steps = Math.ceil(fineness * Math.max(2 / parts, (STEPS * (to - from)) / years)) + 1;
      const step = exponentialStep(generator, source, steps);
      for (let done = 0; done < steps; done++) {
        if (done % STEPS_PER_PAUSE === 0) yield { fraction: 1 - to / years, label: "Stepping back" };
        step(coefficients);
      }
      values = { mesh: atStart, order, coefficients };
      if (period > 1) continue;
      const growth = source.map((own, row) =>
        coefficients.reduce((sum, part, j) => sum + generator[row * size + j] * part, own),
      );
      return readerOf(values, growth, creep, to);
    }
  }
  return { today: [...samples[0].value, ...atBarriers], levels: LEVELS.length, isSecondOrder: !isSteady, solve };
}
