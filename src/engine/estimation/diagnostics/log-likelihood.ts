import type { Steps } from "../../core/steps";
import { density } from "../../inversion/trusted";
import type { Distribution } from "../../risk/distribution";

const RETURNS_A_STEP = 250;

/** Exact: nothing is interpolated, capped or spread. Infinite where a density is 0 or infinite. */
export function* logLikelihood({ inverter, drift }: Distribution, returns: Float64Array): Steps<number> {
  const logDensity = inverter.law.logDensity ?? ((x: number): number => Math.log(density(inverter, x)));
  let sum = 0;
  for (let i = 0; i < returns.length; i++) {
    sum += logDensity(returns[i] - drift);
    if (i % RETURNS_A_STEP === 0) yield { fraction: i / returns.length, label: "Measuring the fit" };
  }
  return sum;
}
