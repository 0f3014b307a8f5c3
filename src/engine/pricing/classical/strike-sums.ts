// Two ways to take Re Σ term[j]·exp(−i·(j + offset)·step·k) at every k of an even grid at once.
import FFT from "fft.js";
import { BoundedCache } from "../../core/bounded-cache";
import { Complex } from "../../numerics/complex";

/** Real and imaginary parts in turn. */
export type Interleaved = Float64Array;

/** How a method gets from the terms to the strikes. */
export interface StrikeSums {
  /** The distance between the grid's log strikes. */
  spacing(count: number, step: number): number;
  /** The sum at k = index·spacing, for any whole index. */
  prepare(terms: Interleaved, step: number, offset: number): (index: number) => number;
}

/** Strikes in a period for each term, which makes interpolation as good as exact. Large grids must do with fewer. */
const AMPLE_DENSITY = 64;
const AMPLE_STRIKES = 16_384;
const LEAST_DENSITY = { fft: 2, fractional: 8 };

const plans = new Map<number, FFT>();
const filters = new BoundedCache<string, Interleaved>(4);
const [product, factor] = [new Complex(), new Complex()];

function fourier(data: Interleaved, direction: "transform" | "inverseTransform" = "transform"): Interleaved {
  const size = data.length / 2;
  const plan = plans.get(size) ?? new FFT(size);
  plans.set(size, plan);
  const out = new Float64Array(data.length);
  plan[direction](out, data);
  return out;
}

/** The entry times exp(i·angle). */
function turned(data: Interleaved, index: number, angle: number): Complex {
  return product.set(data[2 * index], data[2 * index + 1]).times(factor.set(Math.cos(angle), Math.sin(angle)));
}

function store(data: Interleaved, index: number, { re, im }: Complex): void {
  data[2 * index] = re;
  data[2 * index + 1] = im;
}

function strikesPerPeriod(count: number, leastDensity: number): number {
  return Math.max(leastDensity * count, Math.min(AMPLE_DENSITY * count, AMPLE_STRIKES));
}

/** One FFT, whose strikes span a whole period. Zeros after the terms bring them closer without changing the sum. */
export const BY_FFT: StrikeSums = {
  spacing: (count, step) => (2 * Math.PI) / (strikesPerPeriod(count, LEAST_DENSITY.fft) * step),
  prepare(terms, _step, offset) {
    const size = strikesPerPeriod(terms.length / 2, LEAST_DENSITY.fft);
    const padded = new Float64Array(2 * size);
    padded.set(terms);
    const sums = fourier(padded);
    return (index) => turned(sums, ((index % size) + size) % size, (-2 * Math.PI * offset * index) / size).re;
  },
};

function chirpFilter(count: number, turn: number): Interleaved {
  const chirp = new Float64Array(4 * count);
  for (let lag = 1 - count; lag < count; lag++)
    store(chirp, lag < 0 ? lag + 2 * count : lag, product.set(0, (turn * (lag - count / 2) ** 2) / 2).exp());
  return fourier(chirp);
}

/**
 * Bailey and Swarztrauber's fractional FFT, which frees the spacing from the step: since 2jm = j² + m² − (m − j)², the
 * sum is a convolution with a chirp. It gives as many strikes as there are terms, and others get a window of their own.
 */
export function byFractionalFft(givenSpacing: number | undefined): StrikeSums {
  const turnOf = (count: number, step: number): number =>
    givenSpacing === undefined
      ? (2 * Math.PI) / strikesPerPeriod(count, LEAST_DENSITY.fractional)
      : step * givenSpacing;
  function prepare(terms: Interleaved, step: number, offset: number): (index: number) => number {
    const count = terms.length / 2;
    const turn = turnOf(count, step);
    // Measuring m from the window's middle keeps the angles, and so their rounding, small for the largest terms.
    const middle = count / 2;
    const filter = filters.get(`${count} ${turn}`, () => chirpFilter(count, turn));

    function windowAround(centre: number): Float64Array {
      const data = new Float64Array(4 * count);
      for (let j = 0; j < count; j++) store(data, j, turned(terms, j, -turn * j * (centre + j / 2)));
      const spectrum = fourier(data);
      for (let j = 0; j < 2 * count; j++) {
        product.set(spectrum[2 * j], spectrum[2 * j + 1]).times(factor.set(filter[2 * j], filter[2 * j + 1]));
        store(spectrum, j, product);
      }
      const sums = fourier(spectrum, "inverseTransform");
      return new Float64Array(count).map((_, i) => {
        const m = i - middle;
        return turned(sums, i, -turn * ((m * m) / 2 + offset * (centre + m))).re;
      });
    }
    const windows = new BoundedCache<number, Float64Array>(8);
    return (index) => {
      const centre = count * Math.floor((index + middle) / count);
      return windows.get(centre, windowAround)[index - centre + middle];
    };
  }
  return { spacing: (count, step) => turnOf(count, step) / step, prepare };
}
