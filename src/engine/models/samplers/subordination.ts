// A Brownian motion with drift, read at the ticks of a random clock (Azzone §1.10 and §1.11).
import type { Clocked } from "../laws/tempered-clock";
import { diffusion } from "./diffusion";
import { normalQuantile } from "./normal-quantile";
import type { Random } from "./random";
import type { Sampler, TimeGrid } from "./sampler";

/** Draws the clock's advance over each step, in units of its mean. Its variance is 1 / shape. */
interface Clock {
  /** How many uniforms a step has. The last is kept for the Brownian motion. */
  readonly stride: number;
  advance(shape: number, uniforms: Float64Array, spare: Random, out: Float64Array): void;
}

/** Beyond this shape the clock keeps time to the last digit. */
const LARGEST_SHAPE = 1e32;

/**
 * Marsaglia and Tsang (2000), for shape + 1, times a power of a uniform. One method thus serves every shape, and it
 * accepts at least 95% of its first tries, nearly the same ones when the shape moves.
 */
export const GAMMA_CLOCK: Clock = {
  stride: 4,
  advance(shape, uniforms, spare, out) {
    const d = shape + 2 / 3;
    const c = 1 / Math.sqrt(9 * d);
    for (let i = 0; i < out.length; i++) {
      let z = normalQuantile(uniforms[4 * i]);
      let chance = uniforms[4 * i + 1];
      let cube: number;
      for (; ; z = spare.normal(), chance = spare.uniform()) {
        const root = 1 + c * z;
        const square = z * z;
        cube = root * root * root;
        if (root <= 0) continue;
        if (chance < 1 - 0.0331 * square * square) break;
        if (Math.log(chance) < square / 2 + d * (1 - cube + Math.log(cube))) break;
      }
      out[i] = (d / shape) * cube;
    }
    for (let i = 0; i < out.length; i++) out[i] *= Math.exp(Math.log(uniforms[4 * i + 2]) / shape);
  },
};

/** Michael, Schucany and Haas (1976). The two roots multiply to 1, and the larger is the one that does not cancel. */
export const INVERSE_GAUSSIAN_CLOCK: Clock = {
  stride: 3,
  advance(shape, uniforms, _spare, out) {
    for (let i = 0; i < out.length; i++) {
      const z = normalQuantile(uniforms[3 * i]);
      const half = (z * z) / (2 * shape);
      const larger = 1 + half + Math.sqrt(half * (half + 2));
      out[i] = uniforms[3 * i + 1] * (1 + larger) < 1 ? larger : 1 / larger;
    }
  },
};

export function subordination(clock: Clock, { sigma, nu, theta }: Clocked, grid: TimeGrid): Sampler {
  const { step, steps } = grid;
  if (step / nu > LARGEST_SHAPE) return diffusion(sigma, grid, theta);
  const { stride } = clock;
  const uniforms = new Float64Array(stride * steps);
  return {
    jumps: 0,
    sample({ steady, spare, increments }) {
      steady.fillUniform(uniforms);
      clock.advance(step / nu, uniforms, spare, increments);
      for (let i = 0; i < steps; i++) {
        const time = step * increments[i];
        increments[i] = theta * time + sigma * Math.sqrt(time) * normalQuantile(uniforms[stride * (i + 1) - 1]);
      }
    },
  };
}
