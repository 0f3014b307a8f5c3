// What a backward induction knows of a market: how the logarithm of the escrowed price moves between two times.
import { type Curves, growthAt } from "../../curves/curves";
import { zeroRate } from "../../curves/zero-curve";
import { incrementLaw } from "../../models/increment-law";
import { type Law, realCumulant } from "../../models/law";
import { Complex } from "../../numerics/complex";
import type { Market } from "../market";

/** Two times this near, in years, are one date with two roundings. */
export const SAME_DATE = 1e-9;

/** A risk-neutral change, whose cumulant is `power`·K(s) + `drift`·s for the K of `law`. */
export interface Move {
  /** The moves within a steady period have the same one, so what was computed from it can be kept. */
  readonly law: Law;
  readonly power: number;
  readonly drift: number;
  /** The logarithm of the discount factor. */
  readonly logDiscount: number;
}

export interface Process {
  move(from: number, to: number): Move;
  /** The curves as its unit of account sees them. */
  readonly curves: Curves;
  readonly isLevy: boolean;
  /** True where the model is a Lévy process between these times. */
  isSteady(from: number, to: number): boolean;
}

/**
 * In `cash`, the process is the log price. In `shares` it is minus the log price, and values are in units of the
 * escrowed price. A call is then a put, and so is bounded.
 */
export type Unit = "cash" | "shares";

/** The variance of the law's Brownian part, which is all that is left of its cumulant at the highest frequencies. */
export function brownianVariance(law: Law): number {
  const [far, farther] = [1e9, 1e12].map((u) => (-2 * law.cumulant(new Complex(0, u), new Complex()).re) / (u * u));
  return Math.abs(far - farther) < 1e-6 * farther ? farther : 0;
}

/** The law of −X under the measure that weighs each outcome by exp(X): K(1 − s) − K(1). */
function dualLaw(law: Law): Law {
  const logMean = realCumulant(law, 1);
  const point = new Complex();
  // A cumulant is only given above the real axis, and mirrors itself below.
  const mirror = (s: Complex): Complex => point.set(1 - s.re, s.im);
  return {
    cumulant(s, out) {
      law.cumulant(mirror(s), out);
      return out.set(out.re - logMean, -out.im);
    },
    lower: 1 - law.upper,
    upper: 1 - law.lower,
    slope: -law.slope - brownianVariance(law),
    cone: law.cone,
    ripple: law.ripple && ((s) => law.ripple?.(mirror(s)) ?? 0),
  };
}

interface Period {
  readonly law: Law;
  readonly logMean: number;
  readonly length: number;
}

const PROBES = [3, 100, 1e4];

/** True where the two cumulants are in proportion to the lengths. */
function isPartOf(part: Period, whole: Period): boolean {
  return PROBES.every((frequency) => {
    const [one, other] = [part, whole].map(({ law, length }) =>
      law.cumulant(new Complex(0, frequency), new Complex()).scale(1 / length),
    );
    return one.add(other, -1).squaredSize() <= 1e-20 * other.squaredSize();
  });
}

/** For a model with independent increments. */
export function processOf({ model, curves: given }: Market, unit: Unit = "cash"): Process {
  const curves = unit === "cash" ? given : { ...given, rates: given.yields, yields: given.rates };
  function periodOf(from: number, to: number): Period {
    const own = incrementLaw(model, from, to);
    const law = unit === "cash" ? own : dualLaw(own);
    return { law, logMean: realCumulant(law, 1), length: to - from };
  }
  const annual = model.family.levy && periodOf(0, 1);
  const knots = model.family.knots?.(model.values) ?? [];
  const steadyPeriods = new Map<number, Period | undefined>();
  function steadyPeriod(from: number, to: number): Period | undefined {
    if (annual || knots.length === 0) return annual;
    const index = knots.filter((knot) => knot <= (from + to) / 2).length;
    const [start, end = Infinity] = [knots[index - 1] ?? 0, knots[index]];
    if (from < start - SAME_DATE || to > end + SAME_DATE) return undefined;
    if (!steadyPeriods.has(index)) {
      const length = end < Infinity ? end - start : start;
      const whole = periodOf(start, start + length);
      steadyPeriods.set(index, isPartOf(periodOf(start, start + length / 3), whole) ? whole : undefined);
    }
    return steadyPeriods.get(index);
  }
  return {
    curves,
    isLevy: annual !== undefined,
    isSteady: (from, to) => steadyPeriod(from, to) !== undefined,
    move(from, to) {
      const { law, logMean, length } = steadyPeriod(from, to) ?? periodOf(from, to);
      const power = (to - from) / length;
      const drift = growthAt(curves, to) - growthAt(curves, from) - power * logMean;
      const logDiscount = zeroRate(curves.rates, from) * from - zeroRate(curves.rates, to) * to;
      return { law, power, drift, logDiscount };
    },
  };
}

/** True where two moves differ only by the rounding of their dates. */
export function isSameMove(one: Move, other: Move): boolean {
  const isNear = (a: number, b: number): boolean => Math.abs(a - b) <= 1e-10 * Math.abs(a) + 1e-15;
  return (
    one.law === other.law &&
    isNear(one.power, other.power) &&
    isNear(one.drift, other.drift) &&
    isNear(one.logDiscount, other.logDiscount)
  );
}

/** The times before `years` at which the forward rate or yield changes, in order. */
export function curveKnots({ rates, yields }: Curves, years: number): number[] {
  const times = [rates, yields].flatMap((curve) => (curve.length > 1 ? curve.map((point) => point.years) : []));
  return [...new Set(times)].filter((time) => time > 0 && time < years).sort((a, b) => a - b);
}
