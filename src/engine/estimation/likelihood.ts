import { Inverter } from "../inversion/inverter";
import { DENSITY } from "../inversion/kernels";
import type { Estimate } from "../inversion/trapezoid-rule";
import type { Law } from "../models/law";
import { Complex } from "../numerics/complex";
import type { Criterion } from "./criterion";
import { meanOf } from "./fit-space";
import { interpolateLogDensity } from "./interpolate-log-density";
import type { Sample } from "./sample";

/** Densities to about eight digits, which is all a search can use. */
const SEARCH_DEPTH = 18;
const LARGEST_ERROR = 1e-5;
/** Interpolation needs about this many densities itself. */
const FEWEST_TO_INTERPOLATE = 80;
const MOST_CAPPED = 10;
/** A return that is likelier than its neighbours by more than this power of e is under a spike. */
const TALLEST_CUSP = 1;

function logDensityOf(law: Law): (x: number) => number {
  if (law.logDensity) return law.logDensity;
  const quick = new Inverter(law, SEARCH_DEPTH);
  let thorough: Inverter | undefined;
  const logOf = ({ value, error }: Estimate): number | undefined =>
    error <= LARGEST_ERROR * value ? Math.log(value) : undefined;
  // Far out in a heavy tail the terms cancel, and take the first few digits with them.
  return (x) =>
    logOf(quick.integrateWhole(DENSITY, x, "above")) ??
    logOf((thorough ??= new Inverter(law)).integrate(DENSITY, x, "above")) ??
    -Infinity;
}

/** Lowers the `count` highest values to the next highest, and further by as much as they stood out beyond a cusp. */
function capHighest(values: Float64Array, count: number): void {
  const highest = new Float64Array(count + 1).fill(-Infinity);
  // The values rise to the peak and then fall, so starting from the middle keeps the insertions few.
  const insert = (value: number): void => {
    if (!(value > highest[0])) return;
    let place = 0;
    for (; place < count && highest[place + 1] < value; place++) highest[place] = highest[place + 1];
    highest[place] = value;
  };
  const middle = values.length >> 1;
  for (let i = middle; i < values.length; i++) insert(values[i]);
  for (let i = middle - 1; i >= 0; i--) insert(values[i]);
  const [cap] = highest;
  for (let i = 0; i < values.length; i++) {
    if (values[i] > cap) values[i] = cap - Math.max(values[i] - cap - TALLEST_CUSP, 0);
  }
}

/** Minus the log-likelihood, in which the `capped` likeliest returns count for no more than the next. */
export function likelihood({ sorted, scale, deviation }: Sample, capped = 0): Criterion {
  return ({ law, drift }) => {
    let logDensity = logDensityOf(law);
    if (sorted.length >= FEWEST_TO_INTERPOLATE) {
      // A cusp can only lie at the slope. Where that is far from the mean, the law is smooth.
      const mean = meanOf(law);
      logDensity = interpolateLogDensity(
        logDensity,
        Math.abs(mean - law.slope) < 3 * deviation ? law.slope : mean,
        scale,
      );
    }
    const terms = new Float64Array(sorted.length);
    for (let i = 0; i < terms.length; i++) terms[i] = logDensity(sorted[i] - drift);
    if (capped > 0) capHighest(terms, capped);
    let loss = 0;
    for (let i = 0; i < terms.length; i++) loss -= terms[i];
    return { loss, terms };
  };
}

/** Most of these models can raise the likelihood without limit by a spike on one return. Under the cap that gains nothing. */
export function cappedLikelihood(sample: Sample): Criterion {
  return likelihood(sample, Math.min(Math.round(Math.sqrt(sample.sorted.length)), MOST_CAPPED));
}

/** True where the density has no cusp or spike as narrow as the gaps between returns. */
export function isSmooth(law: Law, { sorted, scale }: Sample): boolean {
  const logSize = law.cumulant(new Complex(0, sorted.length / scale), new Complex()).re;
  return logSize < -2 * Math.log(sorted.length);
}
