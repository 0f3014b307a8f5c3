import type { Estimate } from "../../numerics/estimate";

/** A zero rate with its standard error, which is infinite where an expiry says nothing of it. */
export interface RateReading extends Estimate {
  readonly years: number;
}

/** How far zero rates a year apart usually differ. */
const RATE_WANDER = 0.004;
const REWEIGHTINGS = 5;
const UNKNOWN = { value: 0, error: 1e3 };

function combine(a: Estimate, b: Estimate): Estimate {
  const [ofA, ofB] = [a.error ** -2, b.error ** -2];
  return ofB > 0 ? { value: (ofA * a.value + ofB * b.value) / (ofA + ofB), error: (ofA + ofB) ** -0.5 } : a;
}

/** What the readings before each one say of its rate. */
function forecasts(readings: readonly RateReading[], first: Estimate): Estimate[] {
  const known = [first];
  for (let i = 1; i < readings.length; i++) {
    const { value, error } = combine(known[i - 1], readings[i - 1]);
    const wander = RATE_WANDER * Math.sqrt(Math.abs(readings[i].years - readings[i - 1].years));
    known.push({ value, error: Math.hypot(error, wander) });
  }
  return known;
}

/**
 * One smooth curve through the expiries' rates, since every premium depends on the whole curve: a Kalman smoother of a
 * random walk. A reading far from the others is trusted less. `guess` matters only where the readings say little.
 */
export function poolRates(given: readonly RateReading[], guess: Estimate): Estimate[] {
  let readings = given;
  for (let pass = 0; ; pass++) {
    const [before, after] = [forecasts(readings, guess), forecasts([...readings].reverse(), UNKNOWN).reverse()];
    const pooled = readings.map((reading, i) => combine(combine(before[i], after[i]), reading));
    if (pass === REWEIGHTINGS) return pooled;
    readings = given.map((one, i) => ({ ...one, error: Math.hypot(one.error, (one.value - pooled[i].value) / 2) }));
  }
}
