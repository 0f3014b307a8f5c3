import type { Sampler, TimeGrid } from "./sampler";

export function diffusion(sigma: number, { step, steps }: TimeGrid, drift = 0): Sampler {
  const deviation = sigma * Math.sqrt(step);
  return {
    jumps: 0,
    sample({ steady, increments }) {
      for (let i = 0; i < steps; i++) increments[i] = drift * step + deviation * steady.normal();
    },
  };
}
