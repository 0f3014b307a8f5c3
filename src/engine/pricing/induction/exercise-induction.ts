// One backward induction for a put on exp(x), in units of its strike. In shares, a call is such a put.
import type { Steps } from "../../core/steps";
import type { Extent } from "./extent";
import { movesBetween } from "./moves-between";
import type { Process } from "./process";
import { realFft } from "./real-fft";
import { momentsOfLarger, type Spline } from "./spline";
import { multiplySpectrum, SplineConvolution } from "./spline-convolution";

/** Exercising at this time pays cash − shares·exp(x). */
export interface Exercise {
  readonly years: number;
  readonly cash: number;
  readonly shares: number;
}

/** The values of x today that one induction serves, and the periodic grid around them. */
export interface Window {
  readonly from: number;
  readonly to: number;
  readonly start: number;
  readonly length: number;
}

/** Today's functions of x, over a window. */
export interface Holding {
  readonly dates: number;
  /** The value of not exercising today. */
  readonly value: Spline;
  /** That less the European's value on the same grid, which cancels most of the grid's error. */
  readonly premium: Spline;
  /** The premium's change per year as today moves on. It only means that under a Lévy model. */
  readonly decay: Spline;
}

/** Nodes times steps between two pauses. */
const WORK_PER_PAUSE = 1 << 15;
/** Of the first step, for the difference that gives theta. */
const INSTANT = 1e-5;
/** The nodes that a window keeps on either side, for its splines' ends. */
const SPARE_NODES = 4;

/** A small change in the market mostly leaves the grid as it is, so that its error cancels in a difference. */
const rounded = (distance: number): number => 2 ** (Math.ceil(4 * Math.log2(distance)) / 4);

/** The window that holds x, and reaches `spare` beyond it. Windows tile the line, so a value never depends on what else was asked. */
export function windowAt(x: number, extent: Extent, spare: number): Window {
  const [down, up] = [rounded(extent.down), rounded(extent.up)];
  const width = (down + up) / 3;
  const [centre, half] = [width * Math.round(x / width), width / 2 + rounded(spare)];
  // What is read in the spare part is only a check, so it needs no room of its own for the tails.
  const room = (distance: number): number => Math.max(distance - rounded(spare), distance / 2);
  return windowOver(centre - half, centre + half, { down: room(down), up: room(up) });
}

export function windowOver(from: number, to: number, { down, up }: Pick<Extent, "down" | "up">): Window {
  const length = to - from + down + up;
  // The ends of the grid join up, and the splines ring for some nodes on either side of the join.
  const margin = Math.max(0.1 * length - Math.min(down, up), 0);
  return { from, to, start: from - down - (down < up ? margin : 0), length: length + margin };
}

/** `size` is the number of nodes, a power of 2. The last exercise is at the expiry. */
export function* induceExercise(
  process: Process,
  exercises: readonly Exercise[],
  window: Window,
  size: number,
): Steps<Holding> {
  const step = window.length / size;
  const fft = realFft(size);
  const convolution = new SplineConvolution(size, step);
  const [holding, larger, moments, prices] = Array.from({ length: 4 }, () => new Float64Array(size));
  const [american, european] = [new Float64Array(size + 2), new Float64Array(size + 2)];
  // The coefficients of the spline nearest to exp(x).
  const shrink = (step / 2 / Math.sinh(step / 2)) ** 4;
  for (let j = 0; j < size; j++) prices[j] = shrink * Math.exp(Math.min(window.start + j * step, 200));

  function exercise({ cash, shares }: Omit<Exercise, "years">, spectrum: Float64Array): void {
    momentsOfLarger(holding, { level: cash, weight: shares, shape: prices }, larger, moments);
    fft.forward(moments, spectrum);
  }

  function today(spectrum: Float64Array, multiplier: Float64Array): Spline {
    const product = spectrum.slice();
    multiplySpectrum(product, multiplier);
    convolution.damp(product);
    fft.inverse(product, holding);
    const first = Math.floor((window.from - window.start) / step) - SPARE_NODES;
    const last = Math.ceil((window.to - window.start) / step) + SPARE_NODES;
    return { start: window.start + first * step, step, coefficients: holding.slice(first, last + 1) };
  }

  exercise({ cash: 1, shares: 1 }, european);
  const stepsPerPause = Math.ceil(WORK_PER_PAUSE / size);
  const moves = movesBetween(
    process,
    exercises.map(({ years }) => years),
  );
  for (let date = moves.length, repeats = 1; date > 0; date--, repeats++) {
    if ((moves.length - date) % stepsPerPause === 0)
      yield { fraction: 1 - date / exercises.length, label: "Stepping back" };
    exercise(exercises[date], american);
    multiplySpectrum(american, convolution.multiplier(moves[date - 1]));
    fft.inverse(american, holding);
    if (moves[date - 2] === moves[date - 1]) continue;
    convolution.repeat(european, repeats);
    repeats = 0;
  }
  exercise(exercises[0], american);

  const { years } = exercises[0];
  const now = convolution.multiplier(process.move(0, years)).slice();
  const later = process.isLevy ? convolution.multiplier(process.move(INSTANT * years, years)) : now;
  const [excess, rate] = [european, new Float64Array(size + 2)];
  for (let i = 0; i < rate.length; i++) {
    excess[i] = american[i] - european[i];
    rate[i] = (later[i] - now[i]) / (INSTANT * years);
  }
  return {
    dates: exercises.length,
    value: today(american, now),
    premium: today(excess, now),
    decay: today(excess, rate),
  };
}
