import { xoroshiro128plusFromState } from "pure-rand/generator/xoroshiro128plus";
import { normalQuantile } from "./normal-quantile";

/** Half the gap between two uniforms, and so the smallest of them. */
export const SMALLEST_UNIFORM = 2 ** -33;

/** MurmurHash3's finaliser: a shuffle of the 32-bit integers in which neighbours land far apart. */
function scramble(value: number): number {
  const once = Math.imul(value ^ (value >>> 16), 0x85ebca6b);
  const twice = Math.imul(once ^ (once >>> 13), 0xc2b2ae35);
  return twice ^ (twice >>> 16);
}

/** A stream of random numbers, fixed by a seed and its own number. Each draw uses exactly one uniform. */
export class Random {
  private readonly generator: { next(): number };

  constructor(seed: number, stream: number) {
    const first = scramble(seed ^ 0x9e3779b9);
    const second = scramble(first + scramble(stream + 1));
    const third = scramble(second + 0x7f4a7c15);
    this.generator = xoroshiro128plusFromState([scramble(third ^ first), second, third, scramble(second - first)]);
  }

  /** Never 0 or 1. */
  uniform(): number {
    return (2 * (this.generator.next() >>> 0) + 1) * SMALLEST_UNIFORM;
  }

  /** Far faster than as many calls from a loop that has much else to do. */
  fillUniform(out: Float64Array): void {
    for (let i = 0; i < out.length; i++) out[i] = this.uniform();
  }

  normal(): number {
    return normalQuantile(this.uniform());
  }

  exponential(): number {
    return -Math.log(this.uniform());
  }
}
