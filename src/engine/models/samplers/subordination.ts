// A Brownian motion with drift, read at the ticks of a random clock (Azzone §1.10 and §1.11).
import type { Clocked } from "../laws/tempered-clock";
import { diffusion } from "./diffusion";
import type { Random } from "./random";
import type { Sampler, TimeGrid } from "./sampler";

/** Draws the clock's advance over one step, in units of its mean. Its variance is 1 / shape. */
type Clock = (shape: number) => (steady: Random, spare: Random) => number;

/** Beyond this shape the clock keeps time to the last digit. */
const LARGEST_SHAPE = 1e32;

/**
 * Marsaglia and Tsang (2000), for shape + 1, times a power of a uniform. One method thus serves every shape, and it
 * accepts at least 95% of its first tries, nearly the same ones when the shape moves.
 */
export const GAMMA_CLOCK: Clock = (shape) => {
  const d = shape + 2 / 3;
  const c = 1 / Math.sqrt(9 * d);
  return (steady, spare) => {
    for (let random = steady; ; random = spare) {
      const z = random.normal();
      const chance = random.uniform();
      const root = 1 + c * z;
      const cube = root * root * root;
      const square = z * z;
      if (root <= 0) continue;
      if (chance < 1 - 0.0331 * square * square || Math.log(chance) < square / 2 + d * (1 - cube + Math.log(cube)))
        return (d / shape) * cube * Math.exp(-steady.exponential() / shape);
    }
  };
};

/** Michael, Schucany and Haas (1976). The two roots multiply to 1, and the larger is the one that does not cancel. */
export const INVERSE_GAUSSIAN_CLOCK: Clock = (shape) => (steady) => {
  const z = steady.normal();
  const half = (z * z) / (2 * shape);
  const larger = 1 + half + Math.sqrt(half * (half + 2));
  return steady.uniform() * (1 + larger) < 1 ? larger : 1 / larger;
};

export function subordination(clock: Clock, { sigma, nu, theta }: Clocked, grid: TimeGrid): Sampler {
  const { step, steps } = grid;
  if (step / nu > LARGEST_SHAPE) return diffusion(sigma, grid, theta);
  const advance = clock(step / nu);
  return {
    jumps: 0,
    sample({ steady, spare, increments }) {
      for (let i = 0; i < steps; i++) {
        const time = step * advance(steady, spare);
        increments[i] = theta * time + sigma * Math.sqrt(time) * steady.normal();
      }
    },
  };
}
