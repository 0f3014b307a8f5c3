// What a backward induction knows of a market: how the logarithm of the escrowed price moves between two times.
import { type Curves, growthAt } from "../../curves/curves";
import { zeroRate } from "../../curves/zero-curve";
import { incrementLaw } from "../../models/increment-law";
import { type Law, realCumulant } from "../../models/law";
import { Complex } from "../../numerics/complex";
import type { Market } from "../market";

/** A risk-neutral change, whose cumulant is `power`·K(s) + `drift`·s for the K of `law`. */
export interface Move {
  /** Under a Lévy model every move has the same one, so what was computed from it can be kept. */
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
}

/**
 * In `cash`, the process is the log price. In `shares` it is minus the log price, and values are in units of the
 * escrowed price. A call is then a put, and so is bounded.
 */
export type Unit = "cash" | "shares";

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
    slope: -law.slope,
    cone: law.cone,
    ripple: law.ripple && ((s) => law.ripple?.(mirror(s)) ?? 0),
  };
}

/** For a model with independent increments. */
export function processOf({ model, curves: given }: Market, unit: Unit = "cash"): Process {
  const curves = unit === "cash" ? given : { ...given, rates: given.yields, yields: given.rates };
  const lawBetween = (from: number, to: number): { law: Law; logMean: number } => {
    const own = incrementLaw(model, from, to);
    const law = unit === "cash" ? own : dualLaw(own);
    return { law, logMean: realCumulant(law, 1) };
  };
  const annual = model.family.levy && lawBetween(0, 1);
  return {
    curves,
    isLevy: annual !== undefined,
    move(from, to) {
      const { law, logMean } = annual ?? lawBetween(from, to);
      const power = annual ? to - from : 1;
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
