import { expm1OverSelf } from "../../numerics/complex";
import type { Bns } from "../families/bns";
import type { Sampler, TimeGrid } from "./sampler";

/**
 * The variance decays between exponential jumps, so it and its integral follow exactly from their times and sizes
 * (Nzokem §2.2). Given both, the log price is normal (Azzone §5.4).
 */
export function gammaOu({ v0, lambda, a, b, rho }: Bns, { step, steps }: TimeGrid): Sampler {
  const wait = 1 / (a * lambda * step);
  const decay = Math.exp(-lambda * step);
  const memoryOver = (years: number): number => years * expm1OverSelf(-lambda * years);
  const memory = memoryOver(step);
  return {
    jumps: steps / wait,
    sample({ steady, spare, increments, variances }) {
      let arrival = wait * spare.exponential();
      for (let i = 0, v = v0; i < steps; i++) {
        let integral = v * memory;
        let jumped = 0;
        v *= decay;
        for (; arrival < i + 1; arrival += wait * spare.exponential()) {
          const size = spare.exponential() / b;
          const left = (i + 1 - arrival) * step;
          v += size * Math.exp(-lambda * left);
          integral += size * memoryOver(left);
          jumped += size;
        }
        increments[i] = rho * jumped - integral / 2 + Math.sqrt(integral) * steady.normal();
        variances[i] = v;
      }
    },
  };
}
