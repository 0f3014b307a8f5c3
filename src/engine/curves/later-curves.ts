import type { Curves } from "./curves";
import { flatCurve, type ZeroCurve } from "./zero-curve";

/** Times that differ by less are one time: far under a second, and far over rounding. */
export const SAME_TIME = 1e-10;

/** The points that are still ahead after a time, counted from then. */
export function stillAhead<Point extends { readonly years: number }>(
  points: readonly Point[],
  elapsed: number,
): Point[] {
  return points
    .filter(({ years }) => years - elapsed > SAME_TIME)
    .map((point) => ({ ...point, years: point.years - elapsed }));
}

export function laterCurve(curve: ZeroCurve, elapsed: number): ZeroCurve {
  const ahead = stillAhead(curve, elapsed);
  return ahead.length > 1 ? ahead : flatCurve(curve[curve.length - 1].rate);
}

/** The curves after a time, at the same spot. Each date keeps its zero rate, its yield and its cash dividend. */
export function laterCurves({ spot, rates, yields, cashDividends }: Curves, elapsed: number): Curves {
  return {
    spot,
    rates: laterCurve(rates, elapsed),
    yields: laterCurve(yields, elapsed),
    cashDividends: stillAhead(cashDividends, elapsed),
  };
}
