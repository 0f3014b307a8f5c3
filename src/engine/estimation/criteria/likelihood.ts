import { Inverter } from "../../inversion/inverter";
import { DENSITY } from "../../inversion/kernels";
import { FARTHEST } from "../../inversion/reach";
import type { Law } from "../../models/law";
import { Complex } from "../../numerics/complex";
import type { Estimate } from "../../numerics/estimate";
import type { Sample } from "../sample/sample";
import { meanOf } from "../search/fit-space";
import type { Criterion } from "./criterion";
import { interpolateLogDensity } from "./interpolate-log-density";

/** Densities to about eight digits, which is all a search can use. */
const SEARCH_DEPTH = 18;
const LARGEST_ERROR = 1e-5;
/** Interpolation needs about this many densities itself. */
const FEWEST_TO_INTERPOLATE = 80;
const LOG_NEGLIGIBLE_ATOM = -20;
const MOST_CAPPED = 10;
/** A return that is likelier than its neighbours by more than this power of e is under a spike. */
const TALLEST_CUSP = 1;

/** An atom keeps the characteristic function from dying out. Such a law has no density, and so no likelihood. */
function hasAtom(law: Law): boolean {
  return law.cumulant(new Complex(0, FARTHEST), new Complex()).re > LOG_NEGLIGIBLE_ATOM;
}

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

/** Lets the `count` highest values exceed the next by `allowance` at most, and takes off whatever a spike would add. */
function capHighest(values: Float64Array, count: number, allowance: number): void {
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
    const excess = values[i] - cap;
    if (excess > allowance) values[i] = cap + allowance - Math.max(excess - TALLEST_CUSP, 0);
  }
}

/**
 * Minus the log-likelihood. Most of these models could raise it without limit by a spike on one return, so a return
 * that stands far above the other likeliest ones counts for less.
 */
export function likelihood({ sorted, scale, deviation }: Sample, allowance = TALLEST_CUSP): Criterion {
  const capped = Math.min(Math.round(Math.sqrt(sorted.length)), MOST_CAPPED);
  return ({ law, drift }) => {
    if (hasAtom(law)) return { loss: Infinity, terms: new Float64Array() };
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
    capHighest(terms, capped, allowance);
    let loss = 0;
    for (let i = 0; i < terms.length; i++) loss -= terms[i];
    return { loss, terms };
  };
}

/** The likeliest returns all count alike, so that not even a cusp is drawn onto one of them. */
export function cappedLikelihood(sample: Sample): Criterion {
  return likelihood(sample, 0);
}

/** True where the density has no cusp or spike as narrow as the gaps between returns. */
export function isSmooth(law: Law, { sorted, scale }: Sample): boolean {
  const logSize = law.cumulant(new Complex(0, sorted.length / scale), new Complex()).re;
  return logSize < -2 * Math.log(sorted.length);
}
