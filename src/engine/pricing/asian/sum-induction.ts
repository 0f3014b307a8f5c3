// Puts of every strike on R = exp(Z₁)·(w₁ + exp(Z₂)·(w₂ + …)), for independent moves Z: Carverhill and Clewlow's
// recursion, on the put in place of the density. Each step is centred on the path that only drifts, where a pure-jump
// law is nearly an atom, so one mesh that is graded towards 0 serves every date.
import type { Steps } from "../../core/steps";
import { realCumulant } from "../../models/law";
import { clamp } from "../../numerics/clamp";
import { Blurs } from "../induction/blur";
import { extentOf } from "../induction/extent";
import type { Grading } from "../induction/graded-mesh";
import { type Kernel, type KernelContour, kernelContour, kernelOf } from "../induction/kernel";
import { type Mesh, piecewiseAt, project, shortestOf } from "../induction/piecewise";
import type { Move, Process } from "../induction/process";
import { solvedOnce } from "../induction/shared-solves";
import type { Jet } from "../induction/spline";
import { matrixOf, type Operator, transition } from "../induction/transition";
import { addFixing } from "./add-fixing";

export interface SumLevel extends Grading {
  readonly order: number;
  readonly depth: number;
}

const LEVELS: readonly SumLevel[] = [
  { order: 6, widths: 0.9, growth: 1.3, leastWidth: 3e-5, depth: 16 },
  { order: 8, widths: 0.95, growth: 1.4, leastWidth: 1e-5, depth: 18 },
  { order: 10, widths: 0.8, growth: 0.9, leastWidth: 2e-6, depth: 20 },
  { order: 12, widths: 0.45, growth: 0.45, leastWidth: 5e-7, depth: 22 },
  { order: 12, widths: 0.2, growth: 0.2, leastWidth: 2e-7, depth: 24 },
];

/** A few long steps leave kinks away from 0, which the first two meshes would miss alike. They are cheap to do finely. */
const FEW_DATES = 16;

export const levelsFor = (dates: number): readonly SumLevel[] => LEVELS.slice(dates <= FEW_DATES ? 1 : 0);

const TAIL_DEPTH = 17;
/** On a longer cell, a polynomial cannot follow exp(−z). */
const WIDEST = 0.5;
/** So many equal steps repay the making of their matrix. */
const DATES_FOR_MATRIX = 24;
const DATES_PER_PAUSE = 16;

export interface Sum {
  readonly mean: number;
  /** At one level: E[(1 − R / k)⁺] for any k, with its derivatives in ln k. */
  puts(level: SumLevel): Steps<(strike: number) => Jet>;
}

const mirrored = (kernel: Kernel): Kernel => ({ ...kernel, centre: -kernel.centre, up: kernel.down, down: kernel.up });

/** The same operator through its matrix. Four rows at a time keep the processor's adders busy. */
function tabulated(operator: Operator, size: number): Operator {
  const matrix = new Float64Array((size + 3) * size);
  matrix.set(matrixOf(operator, size));
  const result = new Float64Array(size + 3);
  return (from, to) => {
    for (let row = 0; row < size; row += 4) {
      let a = 0;
      let b = 0;
      let c = 0;
      let d = 0;
      for (let column = 0, at = row * size; column < size; column++, at++) {
        const x = from[column];
        a += matrix[at] * x;
        b += matrix[at + size] * x;
        c += matrix[at + 2 * size] * x;
        d += matrix[at + 3 * size] * x;
      }
      result[row] = a;
      result[row + 1] = b;
      result[row + 2] = c;
      result[row + 3] = d;
    }
    for (let row = 0; row < size; row++) to[row] = result[row];
  };
}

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

  function meshOf({ widths, growth, leastWidth }: SumLevel): Mesh {
    const first = widths * clamp(width, leastWidth, WIDEST);
    function outwards(from: number, to: number): number[] {
      const next = from + first + growth * from;
      return next < 0.8 * to ? [next, ...outwards(next, to)] : [to];
    }
    const below = outwards(0, down).map((edge) => -edge);
    return [...below.reverse(), 0, ...outwards(0, up), ...outwards(up, up + down)];
  }

  function* puts(level: SumLevel): Steps<(strike: number) => Jet> {
    const { order } = level;
    const depth = level.depth + Math.log(moves.length);
    const mesh = meshOf(level);

    const added = project((z) => Math.max(-Math.expm1(-z), 0), 0, mesh, order).coefficients;
    const put = { mesh, order, coefficients: new Float64Array(added.length), linearFrom: up, mean: 0 };
    let step: Operator | undefined;
    for (let i = moves.length - 1; i >= 0; i--) {
      if (i % DATES_PER_PAUSE === DATES_PER_PAUSE - 1) yield { fraction: 1 - i / moves.length, label: "Stepping back" };
      if (step) addFixing(put, shares[i], added);
      if (!step || contours[i] !== contours[i + 1]) {
        const kernel = mirrored(kernelOf(moves[i], contours[i], depth, shortestOf(mesh)));
        step = transition(kernel, contours[i].centre + offset, mesh, mesh, order);
        if (contours[i - DATES_FOR_MATRIX] === contours[i]) step = tabulated(step, added.length);
      }
      step(added, put.coefficients);
      put.mean = means[i];
    }
    return (strike) => {
      const [z, part] = [Math.log(strike / size), mean / strike];
      return z < up ? piecewiseAt(put, z) : [1 - part, part, -part];
    };
  }
  return { mean, puts: solvedOnce(puts) };
}
