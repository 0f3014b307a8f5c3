// The logarithm of a geometric average is a weighted sum of independent moves, so one inversion prices it.
import { discountAt, forwardAt } from "../../curves/curves";
import { datesOf } from "../../instruments/dates";
import type { Asian, Instrument } from "../../instruments/instrument";
import { ABSOLUTE, Inverter } from "../../inversion/inverter";
import { DENSITY, SHARE_TAIL, type Side, VANILLA } from "../../inversion/kernels";
import { trusted } from "../../inversion/trusted";
import type { Law } from "../../models/law";
import { Complex } from "../../numerics/complex";
import { movesBetween } from "../induction/moves-between";
import { type Move, processOf } from "../induction/process";
import { problemCache } from "../induction/shared-solves";
import type { Market } from "../market";
import type { Valuation } from "../method";

/** As a share of the strike, or of the spot for a floating option. */
const ALLOWED = 1e-6;

const averages = problemCache<{ inverter: Inverter; drift: number }>();

/** The law of the sum of each move times its weight, without the drifts. */
function weightedLaw(terms: readonly { move: Move; weight: number }[]): Law {
  const [point, part] = [new Complex(), new Complex()];
  const least = (of: (law: Law, weight: number) => number): number =>
    terms.reduce((found, { move, weight }) => Math.min(found, of(move.law, weight)), Infinity);
  const ripple = (s: Complex): number =>
    terms.reduce(
      (sum, { move, weight }) => sum + move.power * (move.law.ripple?.(point.copy(s).scale(weight)) ?? 0),
      0,
    );
  return {
    cumulant(s, out) {
      let [re, im] = [0, 0];
      for (const { move, weight } of terms) {
        move.law.cumulant(point.copy(s).scale(weight), part);
        re += move.power * part.re;
        im += move.power * part.im;
      }
      return out.set(re, im);
    },
    lower: -least((law, weight) => -law.lower / weight),
    upper: least((law, weight) => law.upper / weight),
    slope: terms.reduce((sum, { move, weight }) => sum + weight * move.power * move.law.slope, 0),
    cone: least((law) => law.cone ?? Infinity),
    ripple: terms.some(({ move }) => move.law.ripple) ? ripple : undefined,
    isSlow: true,
  };
}

/** Without cash dividends. A floating option is a fixed one on the average over the last price, in units of that price. */
export function geometricAsian(option: Instrument<Asian>, market: Market): Valuation {
  const { model, curves } = market;
  const { spot } = curves;
  const { years, isFloating } = option;
  const dates = datesOf(option);
  const { fixings, average } = option.past ?? { fixings: 0, average: spot };
  const count = dates.length + fixings;
  if (isFloating && count === 1) return { value: 0, error: 0, delta: 0, gamma: 0 };
  const key = [isFloating, years, dates.length, option.interval, fixings, curves.rates, curves.yields];
  const { inverter, drift } = averages(model, key, () => {
    const terms = movesBetween(processOf(market, isFloating ? "shares" : "cash"), [0, ...dates])
      .map((move, i) => ({ move, weight: (isFloating ? fixings + i : dates.length - i) / count }))
      .filter(({ weight }) => weight > 0);
    const drifts = terms.reduce((sum, { move, weight }) => sum + weight * move.drift, 0);
    return { inverter: new Inverter(weightedLaw(terms)), drift: drifts };
  });

  const pastShare = fixings / count;
  const x = Math.log(isFloating ? 1 : option.strike / spot) - pastShare * Math.log(average / spot) - drift;
  const side: Side = (option.type === "call") !== isFloating ? "above" : "below";
  const size = discountAt(curves, years) * (isFloating ? forwardAt(curves, years) : option.strike);
  const [price, tail, density] = [VANILLA, SHARE_TAIL, DENSITY].map((kernel) =>
    inverter.integrate(kernel, x, side, ABSOLUTE),
  );
  const value = size * Math.max(trusted(price, ALLOWED, "price"), 0);

  // The derivatives in ln(spot). The average moves as this power of the spot, in the option's unit.
  const power = isFloating ? -pastShare : 1 - pastShare;
  const slope = size * power * tail.value;
  const curvature = size * power * power * (tail.value + density.value);
  return {
    value,
    error: size * price.error,
    delta: tail.error <= ALLOWED ? (slope + (isFloating ? value : 0)) / spot : undefined,
    gamma:
      tail.error + density.error <= ALLOWED * (1 + Math.abs(density.value))
        ? (curvature + (isFloating ? slope : -slope)) / (spot * spot)
        : undefined,
  };
}
