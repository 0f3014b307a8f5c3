import type { Inverter } from "../../inversion/inverter";
import type { Law } from "../../models/law";
import { normalLogDensity } from "../../models/laws/gaussian";
import { Complex } from "../../numerics/complex";
import type { FitMethod, FittedParameters } from "../estimate";
import type { Sample } from "../sample/sample";
import { heavyTie } from "../sample/ties";
import { gainToBeatNormal } from "../search/regularise";

const FEW_RETURNS = 100;
/** An outlier carries more of the variance than this, and lies this many robust deviations out. */
const OUTLIER_SHARE = 0.25;
const OUTLIER_DISTANCE = 8;
const LARGEST_MISMATCH = 1.25;
const SUSPECT_VOLATILITY = 1.5;
/** Standard errors, as a share of the value, beyond which simulated fits miss by more of them than chance allows. */
const LOOSE_ERROR: Readonly<Record<FitMethod, number>> = { mle: 0.5, ecf: 0.2 };

const rounded = (value: number): number => Number(value.toPrecision(4));

/** What is wrong with the returns, whatever the model. */
export function sampleWarnings(sample: Sample, periodsPerYear: number): string[] {
  const { sorted, mean, centre, deviation, scale } = sample;
  const { length } = sorted;
  const warnings: string[] = [];
  if (length < FEW_RETURNS) warnings.push(`Only ${length} returns: the estimates are rough, and the tails a guess.`);
  const tie = heavyTie(sample);
  if (tie) {
    warnings.push(
      `${tie.count} of the ${length} returns are exactly ${rounded(sorted[tie.start])}, as with stale or rounded prices. ` +
        "The fit spreads them over a small interval; do not rank models by likelihood.",
    );
  }
  const farthest = mean - sorted[0] > sorted[length - 1] - mean ? sorted[0] : sorted[length - 1];
  const share = ((farthest - mean) / deviation) ** 2 / length;
  if (share > OUTLIER_SHARE && Math.abs(farthest - centre) > OUTLIER_DISTANCE * scale) {
    warnings.push(
      `One outlier, ${rounded(farthest)}, makes up ${Math.round(100 * share)}% of the variance; check it for a split or a bad price.`,
    );
  }
  const volatility = scale * Math.sqrt(periodsPerYear);
  if (volatility > SUSPECT_VOLATILITY) {
    warnings.push(
      `The volatility is over ${Math.floor(100 * volatility)}% a year; check periodsPerYear, and that the returns are not percentages.`,
    );
  }
  return warnings;
}

/** True where the characteristic function falls no faster than 1/u, so that the density has a pole or an atom. */
export function isUnbounded(law: Law, deviation: number): boolean {
  const [near, far] = [1e4, 1e5].map((times) => law.cumulant(new Complex(0, times / deviation), new Complex()).re);
  return far > -30 && near - far <= Math.LN10;
}

/** What is doubtful about a fitted model, whose law for one period is the inverter's. */
export function estimateWarnings(
  { model, converged, onBounds, freeParameters, isUndetermined }: FittedParameters,
  { law, cumulants }: Inverter,
  logLikelihood: number | undefined,
  sample: Sample,
): string[] {
  const { sorted, deviation } = sample;
  const warnings: string[] = [];
  const gain = (logLikelihood ?? NaN) - sorted.length * normalLogDensity(deviation, deviation ** 2);
  if (freeParameters > 2 && gain < gainToBeatNormal(freeParameters, sample)) {
    warnings.push("A normal law (BS) fits these returns as well, with fewer parameters.");
  }
  if (isUndetermined)
    warnings.push("The returns do not determine every parameter; consider holding some, or a simpler model.");
  else if (!converged) warnings.push("The search stopped before it converged, so a better fit may exist.");
  for (const name of onBounds) {
    warnings.push(
      `${name}=${rounded(Number(model.values[name]))} is at the edge of its range, and has no standard error; ` +
        "the others take it as known, and can be far too small.",
    );
  }
  const ratio = Math.sqrt(cumulants[1]) / deviation;
  if (Math.max(ratio, 1 / ratio) > LARGEST_MISMATCH) {
    const effect = ratio < 1 ? "understate" : "overstate";
    warnings.push(`The model's deviation is ${Math.round(100 * ratio)}% of the sample's, so it may ${effect} risk.`);
  }
  if (isUnbounded(law, deviation)) {
    warnings.push("The model's density is infinite at its peak, so its likelihood is no guide for ranking.");
  }
  return warnings;
}

/**
 * A pure number, such as NTS's alpha, trades off against the rates and scales along a curved valley. Standard errors
 * see only the valley's tangent, so where it is long they shrink with an estimate that happens to be low.
 */
export function errorWarnings({ model, standardErrors }: FittedParameters, method: FitMethod): string[] {
  const fitted = model.family.parameters.filter(({ name }) => name in standardErrors);
  const pure = fitted.find(({ domain }) => domain.max < Infinity);
  const loose = fitted.filter(
    ({ name, domain }) =>
      domain.min >= 0 &&
      domain.max === Infinity &&
      standardErrors[name] > LOOSE_ERROR[method] * Number(model.values[name]),
  );
  if (!pure || loose.length === 0) return [];
  const names = loose.map(({ name }) => name).join(", ");
  const remedy = method === "ecf" ? 'try method "mle"' : "give more returns";
  return [
    `With ${pure.name} free, these returns fix ${names} only loosely, and the standard errors can be several times ` +
      `too small; hold ${pure.name}, or ${remedy}.`,
  ];
}
