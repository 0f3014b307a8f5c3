import { check, NoAnswerError, quote } from "../core/errors";
import { interpolate } from "./zero-curve";

export interface CurvePoint {
  readonly years: number;
  readonly discount: number;
  readonly forward: number;
}

export const CURVE_VALUES = ["forward", "discount", "rate", "dividend"] as const;
export type CurveValue = (typeof CURVE_VALUES)[number];

/** The zero rate: flat before the first point and after the last, with log-linear discount factors between. */
export function rateAt(points: readonly Omit<CurvePoint, "forward">[], years: number): number {
  const time = Math.min(Math.max(years, points[0].years), points[points.length - 1].years);
  return -interpolate(points, time, ({ discount }) => Math.log(discount)) / time;
}

/** `points` are in order of time. Between them the forward is log-linear, and beyond them it grows as it does along them. */
export function curveAt(points: readonly CurvePoint[], years: number, what: CurveValue, spot?: number): number {
  const rate = rateAt(points, years);
  if (what === "rate") return rate;
  if (what === "discount") return Math.exp(-rate * years);
  if (what === "forward") return forwardAt(points, years, spot);
  check(spot !== undefined, "what", what, "a dividend yield needs the spot; give it as the fourth argument");
  // The yield is constant up to the first expiry, which also gives its limit at 0.
  const time = Math.max(years, points[0].years);
  return rate - Math.log(forwardAt(points, time, spot) / spot) / time;
}

function forwardAt(points: readonly CurvePoint[], years: number, spot: number | undefined): number {
  const listed = points.find((point) => point.years === years);
  if (listed) return listed.forward;
  const knots = spot === undefined ? points : [{ years: 0, forward: spot }, ...points];
  if (knots.length === 1) {
    throw new NoAnswerError(
      `${quote("years", years)}: one expiry gives no forward at another time; give the spot too.`,
    );
  }
  const [first, last] = [knots[0], knots[knots.length - 1]];
  const span = years < first.years || years > last.years ? [first, last] : knots;
  return Math.exp(interpolate(span, years, ({ forward }) => Math.log(forward)));
}
