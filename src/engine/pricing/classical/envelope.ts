// Bounds that follow from the size of the integrand. Azzone's (2025) Theorems 2.7 and 2.8 integrate an assumed power or
// exponential decay. Here the model's own decay is summed from above, and Theorem 2.7 covers what lies beyond.
import type { DampedTransform } from "./damped-transform";

const FIRST_FREQUENCY = 0.01;
const RATIO = 2 ** 0.25;
const LAST_FREQUENCY = 1e10;
/** Of the integral so far. */
const NEGLIGIBLE = 1e-25;

export class Envelope {
  /** From each of these frequencies on, the integrand is no larger than the height of the same index. */
  private readonly frequencies = [0];
  private readonly heights: number[];
  /** The integral from each frequency on. */
  private readonly tails: number[] = [];

  constructor(transform: DampedTransform, line: number) {
    const { frequencies, tails } = this;
    const heights = (this.heights = [transform.envelope(line, 0)]);
    for (let u = FIRST_FREQUENCY; u < LAST_FREQUENCY; u *= RATIO) {
      const height = transform.envelope(line, u);
      frequencies.push(u);
      heights.push(height);
      if (height * u < NEGLIGIBLE * heights[0] * FIRST_FREQUENCY) break;
    }
    const last = heights.length - 1;
    const decay = Math.log(heights[last - 1] / heights[last]) / Math.log(RATIO);
    tails[last] = heights[last] && (heights[last] * frequencies[last]) / Math.max(decay - 1, 0);
    for (let i = last - 1; i >= 0; i--) {
      heights[i] = Math.max(heights[i], heights[i + 1]);
      tails[i] = tails[i + 1] + heights[i] * (frequencies[i + 1] - frequencies[i]);
    }
  }

  /** What a sum that stops at this frequency leaves out. */
  truncation(frequency: number): number {
    const next = this.frequencies.findIndex((one) => one > frequency);
    if (next < 0) return this.tails[this.tails.length - 1];
    return this.tails[next] + this.heights[next - 1] * (this.frequencies[next] - frequency);
  }

  /** The frequency at which the truncation is down to `error`. Infinite where it never is. */
  frequencyFor(error: number): number {
    return this.frequencies[this.tails.findIndex((tail) => tail <= error)] ?? Infinity;
  }

  /** The integral up to this frequency, weighted by a function that does not fall. */
  upTo(frequency: number, weightAt: (frequency: number) => number = () => 1): number {
    const { frequencies, heights } = this;
    let total = 0;
    for (let i = 1; i < frequencies.length && frequencies[i - 1] < frequency; i++) {
      const end = Math.min(frequencies[i], frequency);
      total += heights[i - 1] * (end - frequencies[i - 1]) * weightAt(end);
    }
    return total;
  }
}
