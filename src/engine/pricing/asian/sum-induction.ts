// Puts of every strike on R = exp(Z₁)·(w₁ + exp(Z₂)·(w₂ + …)), for independent moves Z: Carverhill and Clewlow's
// recursion, on the put in place of the density. Each step is centred on the path that only drifts, where a pure-jump
// law is nearly an atom, so one mesh that is graded towards 0 serves every date.
import type { Steps } from "../../core/steps";
import { realCumulant } from "../../models/law";
import { Blurs } from "../induction/blur";
import { extentOf } from "../induction/extent";
import { gradedMesh, type Grading } from "../induction/graded-mesh";
import { type Kernel, type KernelContour, kernelContour, kernelOf } from "../induction/kernel";
import { type Mesh, piecewiseAt, project } from "../induction/piecewise";
import type { Move, Process } from "../induction/process";
import { solvedOnce } from "../induction/shared-solves";
import type { Jet } from "../induction/spline";
import { type Operator, transition } from "../induction/transition";
import { addFixing } from "./add-fixing";

export interface SumLevel extends Grading {
  readonly order: number;
  readonly depth: number;
}

export const SUM_LEVELS: readonly SumLevel[] = [
  { order: 6, widths: 1.2, growth: 1.2, leastWidth: 3e-5, depth: 14 },
  { order: 8, widths: 1.1, growth: 1.1, leastWidth: 1e-5, depth: 17 },
  { order: 10, widths: 0.8, growth: 0.8, leastWidth: 2e-6, depth: 19 },
  { order: 12, widths: 0.45, growth: 0.45, leastWidth: 5e-7, depth: 21 },
  { order: 12, widths: 0.2, growth: 0.2, leastWidth: 2e-7, depth: 23 },
];

const TAIL_DEPTH = 19;
/** On a longer cell, a polynomial cannot follow exp(−z). */
const WIDEST = 0.5;
const DATES_PER_PAUSE = 16;

export interface Sum {
  readonly mean: number;
  /** At one level: E[(1 − R / k)⁺] for any k, with its derivatives in ln k. */
  puts(level: SumLevel): Steps<(strike: number) => Jet>;
}

const mirrored = (kernel: Kernel): Kernel => ({ ...kernel, centre: -kernel.centre, up: kernel.down, down: kernel.up });

/** The moves make up the process's first `years`, in any order. Every weight is above 0. */
export function sumOf(process: Process, years: number, moves: readonly Move[], weights: readonly number[]): Sum {
  const contours: KernelContour[] = [];
  const isAsBefore = (i: number): boolean =>
    moves[i].law === moves[i - 1]?.law && Math.abs(moves[i].power / moves[i - 1].power - 1) < 1e-10;
  moves.forEach((move, i) => contours.push(isAsBefore(i) ? contours[i - 1] : kernelContour(move)));

  // Centring on the kernels halves the work, and will do unless the whole law is sharpest far from there.
  const { shift, width } = new Blurs(process, years, moves).between(0, moves.length);
  const miss = moves.reduce((left, move, i) => left - move.drift - contours[i].centre, shift);
  const offset = Math.abs(miss) > Math.max(width, 1e-7) ? miss / moves.length : 0;

  const [shares, means] = [new Float64Array(moves.length), new Float64Array(moves.length)];
  let [size, mean, lag, logMean] = [0, 0, 0, 0];
  for (let i = moves.length - 1; i >= 0; i--) {
    const { law, power, drift } = moves[i];
    if (law !== moves[i + 1]?.law) logMean = realCumulant(law, 1);
    shares[i] = size / (weights[i] + size);
    size = (weights[i] + size) * Math.exp(drift + contours[i].centre + offset);
    mean = (weights[i] + mean) * Math.exp(drift + power * logMean);
    means[i] = mean / size;
    lag += power * logMean - contours[i].centre - offset;
  }
  const extent = extentOf(process, years, TAIL_DEPTH);
  const [down, up] = [extent.down + Math.max(-lag, 0), extent.up + Math.max(lag, 0)];

  function meshOf(level: SumLevel): Mesh {
    const side = (from: number, to: number, first: number): Mesh =>
      gradedMesh({ from, to, isBarrierBelow: true, isBarrierAbove: false }, first, level).slice(1);
    const first = Math.min(width, WIDEST);
    const below = side(0, down, first).map((edge) => -edge);
    return [...below.reverse(), 0, ...side(0, up, first), ...side(up, up + down, up)];
  }

  function* puts(level: SumLevel): Steps<(strike: number) => Jet> {
    const { order } = level;
    const depth = level.depth + Math.log(moves.length);
    const mesh = meshOf(level);
    const shortest = Math.min(...mesh.slice(1).map((edge, i) => edge - mesh[i]));
    const linearFrom = mesh.find((edge) => edge >= up) ?? up;
    const added = project((z) => Math.max(-Math.expm1(-z), 0), 0, mesh, order).coefficients;
    const put = { mesh, order, coefficients: new Float64Array(added.length), linearFrom, mean: 0 };
    let step: Operator | undefined;
    for (let i = moves.length - 1; i >= 0; i--) {
      if (i % DATES_PER_PAUSE === DATES_PER_PAUSE - 1) yield { fraction: 1 - i / moves.length, label: "Stepping back" };
      if (step) addFixing(put, shares[i], added);
      if (!step || contours[i] !== contours[i + 1]) {
        const kernel = mirrored(kernelOf(moves[i], contours[i], depth, shortest));
        step = transition(kernel, contours[i].centre + offset, mesh, mesh, order);
      }
      step(added, put.coefficients);
      put.mean = means[i];
    }
    return (strike) => {
      const [z, part] = [Math.log(strike / size), mean / strike];
      return z < linearFrom ? piecewiseAt(put, z) : [1 - part, part, -part];
    };
  }
  return { mean, puts: solvedOnce(puts) };
}
