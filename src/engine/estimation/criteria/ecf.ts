// The weighted distance between the empirical characteristic function and the model's (Mingot 2025, §4.2 and §6.1).
// Frequencies are for standardised returns: on raw daily ones they would see little beyond the first two moments.
import type { Steps } from "../../core/steps";
import { clamp } from "../../numerics/clamp";
import { Complex } from "../../numerics/complex";
import { hill } from "../sample/hill";
import type { Sample } from "../sample/sample";
import type { Criterion } from "./criterion";

export interface EcfDistance {
  readonly criterion: Criterion;
  /** Writes one return's part in the empirical function, laid out and weighted like the criterion's terms. */
  wavesOf(value: number, out: Float64Array): Float64Array;
}

const FREQUENCY_STEP = 0.1;
const RETURNS_A_STEP = 10_000;

export function* ecfDistance({ sorted, centre, bulkDeviation }: Sample): Steps<EcfDistance> {
  const highest = clamp(10 / hill(sorted), 1, 20);
  const weights = Float64Array.from({ length: Math.round(highest / FREQUENCY_STEP) }, (_, k) =>
    Math.sqrt((sorted.length * FREQUENCY_STEP) / (1 + ((k + 1) * FREQUENCY_STEP) ** 2)),
  );
  // One outlier must not set the unit.
  const step = FREQUENCY_STEP / bulkDeviation;
  const [wave, s] = [new Complex(), new Complex()];

  function wavesOf(value: number, out: Float64Array): Float64Array {
    const cosine = Math.cos(step * (value - centre));
    const sine = Math.sin(step * (value - centre));
    for (let k = 0, re = cosine, im = sine; k < weights.length; k++) {
      out[2 * k] = weights[k] * re;
      out[2 * k + 1] = weights[k] * im;
      const turned = re * cosine - im * sine;
      im = re * sine + im * cosine;
      re = turned;
    }
    return out;
  }

  const empirical = new Float64Array(2 * weights.length);
  const waves = empirical.slice();
  const share = 1 / sorted.length;
  for (let i = 0; i < sorted.length; i++) {
    wavesOf(sorted[i], waves);
    for (let k = 0; k < waves.length; k++) empirical[k] += share * waves[k];
    if (i % RETURNS_A_STEP === 0) yield { fraction: i / sorted.length, label: "Transforming the returns" };
  }

  const criterion: Criterion = ({ law, drift }) => {
    const terms = new Float64Array(empirical.length);
    let loss = 0;
    for (let k = 0; k < weights.length; k++) {
      s.set(0, (k + 1) * step);
      law
        .cumulant(s, wave)
        .add(s, drift - centre)
        .exp();
      terms[2 * k] = weights[k] * wave.re - empirical[2 * k];
      terms[2 * k + 1] = weights[k] * wave.im - empirical[2 * k + 1];
      loss += (terms[2 * k] ** 2 + terms[2 * k + 1] ** 2) / 2;
    }
    return { loss, terms };
  };
  return { criterion, wavesOf };
}
