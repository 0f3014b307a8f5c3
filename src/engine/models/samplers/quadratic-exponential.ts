import { expm1OverSelf } from "../../numerics/complex";
import type { Heston } from "../laws/heston";
import { normalQuantile } from "./normal-quantile";
import type { Sampler, Scheme, TimeGrid } from "./sampler";

/** Andersen's ψc: the ratio of variance to squared mean at which the exponential form takes over. */
const SWITCH = 1.5;
/** The scheme divides by xi, and has reached its limit by here. */
const SMALLEST_XI = 1e-9;
const FEWEST_STEPS = 32;
/** Steps taken for the variance's sake alone, where it clings to 0. */
const MOST_STEPS = 1000;

/**
 * Andersen's (2008) QE scheme with his martingale correction. Over a step the log price moves by
 * A·v′ − ln E[exp(A·v′)], plus a normal draw of variance w and mean −w/2.
 */
function sampler({ v0, kappa, theta, xi: givenXi, rho }: Heston, { step, steps }: TimeGrid): Sampler {
  const xi = Math.max(givenXi, SMALLEST_XI);
  const decay = Math.exp(-kappa * step);
  const memory = step * expm1OverSelf(-kappa * step);
  const inflow = kappa * theta * memory;
  // With this weight on both ends, for the trapezoid rule's step / 2, the integrated variance has its exact mean.
  const weight = memory / (1 + decay);
  const interior = theta * Math.max(step - 2 * weight, 0);
  const A = (rho * (1 + kappa * weight)) / xi - (rho * rho * weight) / 2;

  return {
    jumps: 0,
    sample({ steady, increments, variances }) {
      for (let i = 0, v = v0; i < steps; i++) {
        const chance = steady.uniform();
        const mean = v * decay + inflow;
        const psi = (xi * xi * memory * (v * decay + inflow / 2)) / (mean * mean);
        let next = 0;
        let move = 0;
        if (psi <= SWITCH) {
          // v′ = a·(b + z)², with the mean taken out of both terms of the move by hand.
          const share = Math.sqrt(1 - psi / 2);
          const a = (mean * psi) / (2 * (1 + share));
          const z = normalQuantile(chance);
          const surprise = 2 * Math.sqrt(a * mean * share) * z + a * z * z;
          const pull = 2 * A * a;
          next = Math.max(mean * share + surprise, 0);
          move = A * (surprise - (mean * share * pull) / (1 - pull)) + Math.log1p(-pull) / 2;
        } else if (psi < Infinity) {
          const alive = 2 / (psi + 1);
          const scale = mean / alive;
          if (1 - chance < alive) next = scale * Math.log(alive / (1 - chance));
          move = A * next - Math.log1p((A * mean) / (1 - A * scale));
        }
        const w = (1 - rho * rho) * weight * (v + next) + interior;
        increments[i] = move - w / 2 + Math.sqrt(w) * steady.normal();
        variances[i] = v = next;
      }
    },
  };
}

/** A step is short against the horizon, the mean reversion, and the time in which the variance can reach 0. */
function longestStep({ v0, kappa, theta, xi }: Heston, years: number): number {
  const meanVariance = theta + (v0 - theta) * expm1OverSelf(-kappa * years);
  const resolved = 0.25 * Math.min(1 / kappa, meanVariance / (xi * xi) || 0);
  // The last bound keeps E[exp(A·v′)] finite.
  return Math.min(years / FEWEST_STEPS, Math.max(resolved, years / MOST_STEPS), 0.25 / xi);
}

export const QUADRATIC_EXPONENTIAL: Scheme<Heston> = {
  name: "qe",
  initialVariance: ({ v0 }) => v0,
  longestStep,
  sampler,
};
