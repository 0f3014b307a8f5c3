// Nzokem's extended Black–Scholes formula (§4.2): a call is F·P*(X > x) − K·P(X > x), where P* is the Esscher tilt by 1.
// Given the gamma clock both chances are normal, and the composite 12-point Newton–Cotes rule averages them over it.
// The rule runs in the clock's logarithm: in the clock itself the density is singular at 0 for a short expiry.
import gammaln from "@stdlib/math-base-special-gammaln";
import { check } from "../../core/errors";
import { outOfTheMoney, signOf } from "../../instruments/payoff";
import { type GammaMixture, type Law, realCumulant } from "../../models/law";
import { findRoot } from "../../numerics/find-root";
import { normalCdf } from "../../numerics/normal";
import { AIM, type ExpiryPricer } from "./method";

export const PANEL = 12;
/** Nzokem's own number. */
export const MOST_INTERVALS = 60_000;
const FIRST_INTERVALS = 16 * PANEL;
/** The first half of the closed rule's symmetric weights, in steps. */
const WEIGHTS = [1364651, 9903168, -7587864, 35725120, -51491295, 87516288, -87797136].map((one) => one / 5255250);
/** The clock's density is cut off this many powers of e below its peak. */
const DEPTH = 40;
/** On a clock this short, the price has not moved by a rounding error. */
const SHORTEST_LOG_CLOCK = -80;

interface Node {
  readonly clock: number;
  /** The rule's weight times the clock's density, under P and under P*. */
  readonly weight: number;
  readonly shareWeight: number;
}

/** The logarithm of the density of ln G at 0. For a large shape the direct form cancels, and Stirling's series serves. */
function logPeak(shape: number): number {
  if (shape < 100) return shape * (Math.log(shape) - 1) - gammaln(shape);
  return Math.log(shape / (2 * Math.PI)) / 2 - 1 / (12 * shape) + 1 / (360 * shape ** 3);
}

function nodesOf({ shape, drift, variance }: GammaMixture, intervals: number): Node[] {
  const fall = (logClock: number): number => shape * (Math.expm1(logClock) - logClock);
  const cutOff = (far: number): number =>
    fall(far) > DEPTH ? findRoot((logClock) => fall(logClock) - DEPTH, 0, far, 0) : far;
  // Under P* the clock has the same shape, and runs faster by this power of e.
  const shift = -Math.log1p(-(drift + variance / 2) / shape);
  const from = cutOff(SHORTEST_LOG_CLOCK) + Math.min(shift, 0);
  const step = (cutOff(-SHORTEST_LOG_CLOCK) + Math.max(shift, 0) - from) / intervals;
  const peak = Math.exp(logPeak(shape));
  return Array.from({ length: intervals + 1 }, (_, j) => {
    const place = j % PANEL;
    const panels = place === 0 && j > 0 && j < intervals ? 2 : 1;
    const height = panels * WEIGHTS[Math.min(place, PANEL - place)] * step * peak;
    const logClock = from + j * step;
    return {
      clock: Math.exp(logClock),
      weight: height * Math.exp(-fall(logClock)),
      shareWeight: height * Math.exp(-fall(logClock - shift)),
    };
  });
}

/** Without `intervals`, their number is doubled until three results agree. */
export function newtonCotesPricer(
  law: Law,
  isDigital: boolean,
  { intervals, tolerance }: { intervals?: number; tolerance: number },
): ExpiryPricer {
  const mixture = law.gammaMixture;
  const rule = "is for the VG family: VG, VG5, and NTS or ATS with alpha=0, with a random clock and no entropy";
  check(mixture !== undefined, "method", "newton-cotes", `${rule}. Leave method out, or use "lewis"`);
  const { drift, variance } = mixture;
  const logMean = realCumulant(law, 1);
  const rules = new Map<number, Node[]>();

  return (moneyness) => {
    const type = outOfTheMoney(moneyness);
    const sign = signOf(type);
    const x = moneyness + logMean;
    // The chance on a stopped clock is taken out, which leaves nothing to integrate where the clock is short.
    const stopped = (1 - sign * Math.sign(x)) / 2;
    const valueWith = (count: number): number => {
      const nodes = rules.get(count) ?? nodesOf(mixture, count);
      rules.set(count, nodes);
      let [chance, shareChance] = [stopped, stopped];
      for (const { clock, weight, shareWeight } of nodes) {
        const deviation = Math.sqrt(variance * clock);
        const distance = (drift * clock - x) / deviation;
        chance += weight * (normalCdf(sign * distance) - stopped);
        if (!isDigital) shareChance += shareWeight * (normalCdf(sign * (distance + deviation)) - stopped);
      }
      return isDigital ? chance : sign * (shareChance - Math.exp(moneyness) * chance);
    };
    if (intervals !== undefined) return { type, value: valueWith(intervals), error: 0 };

    let [value, change, error] = [valueWith(FIRST_INTERVALS), Infinity, Infinity];
    for (let count = 2 * FIRST_INTERVALS; count <= MOST_INTERVALS && error > AIM * tolerance; count *= 2) {
      const finer = valueWith(count);
      error = change + Math.abs(finer - value);
      [value, change] = [finer, Math.abs(finer - value)];
    }
    return { type, value, error };
  };
}
