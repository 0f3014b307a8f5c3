import type { NormalJumps } from "../laws/normal-jumps";
import type { Random } from "./random";
import type { Sampler, TimeGrid } from "./sampler";

/**
 * Adds compound Poisson jumps, `rate` of them a year, at exponential waiting times. A small change of rate moves each
 * jump a little in time and leaves its size alone. `size` must take the same number of draws each time.
 */
export function withPoissonJumps(
  base: Sampler,
  rate: number,
  size: (random: Random) => number,
  { step, steps }: TimeGrid,
): Sampler {
  const wait = 1 / (rate * step);
  return {
    jumps: base.jumps + steps / wait,
    sample(draw) {
      base.sample(draw);
      const { spare, increments } = draw;
      for (let time = wait * spare.exponential(); time < steps; time += wait * spare.exponential())
        increments[Math.floor(time)] += size(spare);
    },
  };
}

export function withNormalPoissonJumps(base: Sampler, { lambda, muJ, sigmaJ }: NormalJumps, grid: TimeGrid): Sampler {
  return withPoissonJumps(base, lambda, (random) => muJ + sigmaJ * random.normal(), grid);
}

/** A jump that is up with chance p, and exponential on either side, from one uniform. */
export function doubleExponential(p: number, etaUp: number, etaDown: number): (random: Random) => number {
  return (random) => {
    const chance = random.uniform();
    return chance < p ? -Math.log(chance / p) / etaUp : Math.log((1 - chance) / (1 - p)) / etaDown;
  };
}
