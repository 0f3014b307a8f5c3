// With cash dividends a fixing's logarithm is ln(F·exp(x) + D), which is not linear in the move x. The option on the
// tangents is priced exactly, and this adds the little that the curvature is worth. That is a Fourier integral of the
// difference between two transforms, each point of which is an induction on a small periodic grid in x.
import FFT from "fft.js";
import type { Steps } from "../../core/steps";
import { clamp } from "../../numerics/clamp";
import { Complex } from "../../numerics/complex";
import { extentOf } from "../induction/extent";
import { movesBetween } from "../induction/moves-between";
import type { Move, Process } from "../induction/process";

/** A fixing's part of the logarithm of the average, as a function of the process at its date. */
export interface Fixing {
  readonly date: number;
  /** How many dividends have gone ex by then. */
  readonly paid: number;
  /** The tangent's slope. Those from any date on add up to between 0 and 1. */
  readonly slope: number;
  /** The part less its tangent. */
  curvature(x: number): number;
}

export interface CorrectionLevel {
  readonly nodes: number;
  /** With more fixings than this, neighbours are taken together. The last fixing is always alone. */
  readonly groups: number;
  readonly depth: number;
}

export const CORRECTION_LEVELS: readonly CorrectionLevel[] = [
  { nodes: 64, groups: 16, depth: 11 },
  { nodes: 128, groups: 32, depth: 13 },
  { nodes: 256, groups: 64, depth: 15 },
  { nodes: 512, groups: 128, depth: 17 },
  { nodes: 1024, groups: 256, depth: 19 },
];

/** What the curvature adds to E[(1 − exp(Y − k))⁺] and to E[exp(Y − k)], where Y is the sum of the parts. */
export type Correction = (k: number) => { put: number; mean: number; error: number };

/** The share of the grid at each end over which the curvature fades, so that the ends join up. */
const MARGIN = 0.15;
const MOST_FREQUENCIES = 400;
/** The integral ends when so many terms running leave a tail under this. */
const QUIET_TERMS = 4;
const QUIET = 5e-8;

interface Step {
  readonly move: Move;
  /** Of the move, in the sum of the tangents. */
  readonly weight: number;
  readonly curvatures: Float64Array;
}

/** No group spans a dividend, at which the curvature steps. */
function groupsOf(fixings: readonly Fixing[], count: number): Fixing[][] {
  const groups: Fixing[][] = [];
  const placeOf = (i: number): number => Math.floor((i * count) / fixings.length);
  fixings.forEach((fixing, i) => {
    const isFirst =
      i === 0 || i === fixings.length - 1 || placeOf(i) > placeOf(i - 1) || fixing.paid > fixings[i - 1].paid;
    if (isFirst) groups.push([]);
    groups[groups.length - 1].push(fixing);
  });
  return groups;
}

const [point, term, product] = [new Complex(), new Complex(), new Complex()];

/** E[exp((s·weight + i·frequency)·move)], good until the next call. */
function transformOf({ move, weight }: Step, s: Complex, frequency: number): Complex {
  const im = s.im * weight + frequency;
  move.law
    .cumulant(point.set(s.re * weight, Math.abs(im)), term)
    .scale(move.power)
    .add(point, move.drift)
    .exp();
  return im < 0 ? term.set(term.re, -term.im) : term;
}

/** Gives E[exp(s·Y)] less the same for the tangents alone. The grid's first node is at 0. */
function differenceOn(steps: readonly Step[], nodes: number, length: number): (s: Complex) => Complex {
  const fft = new FFT(nodes);
  const [values, spectrum] = [new Float64Array(2 * nodes), new Float64Array(2 * nodes)];
  // A cubic spline's blend of each frequency with its alias keeps an unresolved tail from ringing across the grid.
  const shares = Float64Array.from({ length: nodes }, (_, k) => 1 / (1 + (k / (nodes - k)) ** 8));
  const spacing = (2 * Math.PI) / length;
  function multiply(all: Float64Array, index: number, by: Complex): void {
    const re = all[2 * index];
    all[2 * index] = re * by.re - all[2 * index + 1] * by.im;
    all[2 * index + 1] = re * by.im + all[2 * index + 1] * by.re;
  }
  return (s) => {
    const tangents = new Complex(1, 0);
    for (let i = 0; i < 2 * nodes; i++) values[i] = 1 - (i % 2);
    for (const step of steps) {
      tangents.times(transformOf(step, s, 0));
      for (let i = 0; i < nodes; i++) multiply(values, i, term.copy(s).scale(step.curvatures[i]).exp());
      fft.transform(spectrum, values);
      for (let k = 0; k < nodes; k++) {
        product.copy(transformOf(step, s, k * spacing)).scale(shares[k]);
        multiply(spectrum, k, product.add(transformOf(step, s, (k - nodes) * spacing), 1 - shares[k]));
      }
      fft.inverseTransform(values, spectrum);
    }
    return new Complex(values[0] - tangents.re, values[1] - tangents.im);
  };
}

/** Y moves by at most `scale` times what the process does. */
export function* dividendCorrection(
  process: Process,
  fixings: readonly Fixing[],
  scale: number,
  { nodes, groups: count, depth }: CorrectionLevel,
): Steps<Correction> {
  const { down, up, deviation } = extentOf(process, fixings[fixings.length - 1].date, depth);
  const length = (down + up) / (1 - 2 * MARGIN);
  const places = Float64Array.from({ length: nodes }, (_, i) => (i * length) / nodes).map((x) =>
    x > up + MARGIN * length ? x - length : x,
  );
  const fadeAt = (x: number): number =>
    Math.cos(
      (Math.PI / 2) * Math.sin((Math.PI / 2) * clamp(Math.max(x - up, -down - x) / (MARGIN * length), 0, 1)) ** 2,
    ) ** 2;
  const groups = groupsOf(fixings, count);
  const sumOver = (group: readonly Fixing[], part: (fixing: Fixing) => number): number =>
    group.reduce((sum, fixing) => sum + part(fixing), 0);
  const moves = movesBetween(process, [0, ...groups.map((group) => sumOver(group, ({ date }) => date / group.length))]);
  let weight = 0;
  const steps = groups.reverse().map((group, i) => ({
    move: moves[moves.length - 1 - i],
    weight: (weight += sumOver(group, ({ slope }) => slope)),
    curvatures: places.map((x) => fadeAt(x) * sumOver(group, (fixing) => fixing.curvature(x))),
  }));

  const differenceAt = differenceOn(steps, nodes, length);
  const mean = differenceAt(new Complex(1, 0)).re;
  const period = scale * (down + up);
  const spacing = (2 * Math.PI) / period;
  const terms: { u: number; term: Complex }[] = [];
  let tail = 0;
  for (let quiet = 0, u = spacing / 2; quiet < QUIET_TERMS && terms.length < MOST_FREQUENCIES; u += spacing) {
    yield { fraction: 0, label: "Adding the dividends" };
    const difference = differenceAt(new Complex(0, u));
    tail = Math.sqrt(difference.squaredSize()) / (Math.PI * u);
    quiet = tail > QUIET || u * scale * deviation < 2 ? 0 : quiet + 1;
    terms.push({ u, term: difference.over(new Complex(-u * u, -u)).scale(spacing / Math.PI) });
  }

  return (k) => {
    const found = { mean: mean * Math.exp(-k), error: tail };
    if (k < -scale * down || k > scale * up) return { ...found, put: k < 0 ? 0 : -found.mean };
    const sum = terms.reduce((total, { u, term }) => total + term.re * Math.cos(u * k) + term.im * Math.sin(u * k), 0);
    // The midpoint rule adds the puts whole periods away, with alternating signs. Those above are sure to pay.
    return { ...found, put: sum - found.mean / (1 + Math.exp(period)) };
  };
}
