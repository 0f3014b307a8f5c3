import { Complex } from "../../numerics/complex";
import type { Jumps } from "../law";
import { type JumpSpan, sampleJumps } from "./entropy-samples";

/** Enough for |s·x| up to 1. */
const TAYLOR_TERMS = 18;
/** Once its logarithm has fallen to this, the tilt is taken as 0: farther along the ray it would turn and revive. */
export const DEAD_TILT = -42;
const DEAD_SQUARED_SIZE = 1e-70;

const series = new Complex();

/** What the nodes before the start of an octave give. */
interface Octave {
  /** The Taylor coefficients, from the first power of s up, of their share of the integral. */
  readonly coefficients: readonly Complex[];
  /** The total weight of all the other nodes. */
  readonly laterWeight: Complex;
}

/**
 * ∫ (exp(s·x) − 1)·(exp(β·(exp(x) − 1)) − 1) ν(dx) over one side of 0. Nodes where |s·x| is below 1 come from a Taylor
 * series. The rest double in size from one octave to the next, so squaring carries exp(s·x) outward until it dies.
 */
export class EntropyRay {
  /** The expected number of tilted jumps a year, where that is finite. */
  readonly tiltedCount: number;
  private readonly edge: number;
  private readonly nearest: number;
  private readonly sizes: readonly Complex[];
  /** Real and imaginary parts of each weight times exp(edge·x), which keeps the other factor from overflowing. */
  private readonly swollen: Float64Array;
  private readonly octaves: Octave[] = [];

  constructor(
    jumps: Jumps,
    span: JumpSpan,
    beta: number,
    angle: number,
    private readonly nodesPerOctave: number,
  ) {
    const { sizes, logMasses, tailFactor } = sampleJumps(jumps, span, angle, Math.LN2 / nodesPerOctave);
    this.edge = span.edge;
    this.nearest = span.nearest;
    this.sizes = sizes;
    this.swollen = new Float64Array(2 * sizes.length);

    let isDead = false;
    let tiltedCount = 0;
    const [change, mass] = [new Complex(), new Complex()];
    const weights = sizes.map((x, j) => {
      isDead ||= change.copy(x).expm1().scale(beta).re < DEAD_TILT && span.side > 0;
      if (isDead) change.set(-1, 0);
      else change.expm1();
      mass.copy(logMasses[j]).add(x, span.edge).exp().times(change);
      this.swollen[2 * j] = mass.re;
      this.swollen[2 * j + 1] = mass.im;
      const weight = new Complex().copy(mass.copy(logMasses[j]).exp()).times(change);
      tiltedCount += mass.re + weight.re;
      return weight;
    });
    this.tiltedCount = tiltedCount;
    this.sumOctaves(weights, tailFactor);
  }

  private sumOctaves(weights: readonly Complex[], tailFactor: (order: number) => number): void {
    const { sizes, nodesPerOctave } = this;
    const sums = Array.from({ length: TAYLOR_TERMS }, () => new Complex());
    const term = new Complex();
    const addNode = (j: number, factor: (order: number) => number): void => {
      term.copy(weights[j]);
      // The tilt's change is itself of the order of x.
      for (let k = 0; k < TAYLOR_TERMS; k++) sums[k].add(term.times(sizes[j]).scale(1 / (k + 1)), factor(k + 2));
    };
    const once = (): number => 1;
    addNode(0, tailFactor);
    for (let start = 0; start < sizes.length + nodesPerOctave; start += nodesPerOctave) {
      this.octaves.push({ coefficients: sums.map((sum) => new Complex(sum.re, sum.im)), laterWeight: new Complex() });
      for (let j = start; j < Math.min(start + nodesPerOctave, sizes.length); j++) addNode(j, once);
    }
    term.set(0, 0);
    for (let j = sizes.length - 1; j >= 0; j--) {
      term.add(weights[j]);
      if (j % nodesPerOctave === 0) this.octaves[j / nodesPerOctave].laterWeight.copy(term);
    }
  }

  /** Adds the integral to `out`. */
  addTo(out: Complex, s: Complex): Complex {
    const { sizes, swollen, nodesPerOctave, octaves } = this;
    const octavesBelowOne = Math.floor(-Math.log2(Math.sqrt(s.squaredSize()) * this.nearest));
    const index = Math.min(Math.max(octavesBelowOne, 0), octaves.length - 1);
    const { coefficients, laterWeight } = octaves[index];
    series.set(0, 0);
    // Farther out, the jumps below the first node are lost in the rounding of the untilted cumulant.
    if (octavesBelowOne >= 0) for (let k = TAYLOR_TERMS - 1; k >= 0; k--) series.add(coefficients[k]).times(s);

    const start = index * nodesPerOctave;
    const across = s.re - this.edge;
    let sumRe = 0;
    let sumIm = 0;
    for (let first = start; first < Math.min(start + nodesPerOctave, sizes.length); first++) {
      const x = sizes[first];
      const size = Math.exp(across * x.re - s.im * x.im);
      if (size === 0) break;
      const phase = across * x.im + s.im * x.re;
      let re = size * Math.cos(phase);
      let im = size * Math.sin(phase);
      for (let j = first; j < sizes.length && re * re + im * im > DEAD_SQUARED_SIZE; j += nodesPerOctave) {
        sumRe += swollen[2 * j] * re - swollen[2 * j + 1] * im;
        sumIm += swollen[2 * j] * im + swollen[2 * j + 1] * re;
        const squaredRe = re * re - im * im;
        im *= 2 * re;
        re = squaredRe;
      }
    }
    return out.add(series.set(series.re + (sumRe - laterWeight.re), series.im + (sumIm - laterWeight.im)));
  }
}
