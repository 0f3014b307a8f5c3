import { check } from "../core/errors";
import { logRatio } from "../numerics/log-ratio";
import type { CurvePoint } from "./listed-forwards";
import type { Terms } from "./terms";
import { flatCurve, type ZeroCurve, zeroRate } from "./zero-curve";

export interface CashDividend {
  /** When the price goes ex. */
  readonly years: number;
  readonly amount: number;
}

/** All that a price needs of a market besides its model, as plain data. */
export interface Curves {
  readonly spot: number;
  readonly rates: ZeroCurve;
  /** The dividend yield or borrow cost, beyond any cash dividends. */
  readonly yields: ZeroCurve;
  /** In order of time. */
  readonly cashDividends: readonly CashDividend[];
}

export function flatCurves(
  { spot, rate, dividend }: Pick<Terms, "spot" | "rate" | "dividend">,
  cashDividends: readonly CashDividend[] = [],
): Curves {
  return { spot, rates: flatCurve(rate), yields: flatCurve(dividend), cashDividends };
}

/** The curves that CURVE gives for these expiries and this spot. */
export function curvesThrough(spot: number, points: readonly CurvePoint[]): Curves {
  const rates = points.map(({ years, discount }) => ({ years, rate: -Math.log(discount) / years }));
  const yields = points.map(({ years, discount, forward }) => ({
    years,
    rate: logRatio(spot, discount * forward) / years,
  }));
  return { spot, rates, yields, cashDividends: [] };
}

export function discountAt({ rates }: Curves, years: number): number {
  return Math.exp(-zeroRate(rates, years) * years);
}

/** The logarithm of the factor by which the escrowed spot is expected to grow. */
export function growthAt({ rates, yields }: Curves, years: number): number {
  return (zeroRate(rates, years) - zeroRate(yields, years)) * years;
}

/** The cash dividends after today, up to and on the given time. */
export function dividendsUpTo({ cashDividends }: Curves, years: number): CashDividend[] {
  return cashDividends.filter((dividend) => dividend.years > 0 && dividend.years <= years);
}

/** The value at the time `from` of the cash dividends after it, up to and on `to`. */
export function dividendsAhead(curves: Curves, from: number, to: number): number {
  let today = 0;
  for (const { years, amount } of curves.cashDividends)
    if (years > from && years <= to) today += amount * discountAt(curves, years);
  return today === 0 ? 0 : today / discountAt(curves, from);
}

/** The spot less the cash dividends up to an expiry: the part of the price that the model moves. */
export function escrowedSpot(curves: Curves, years: number): number {
  const { spot } = curves;
  const dividends = dividendsAhead(curves, 0, years);
  if (dividends === 0) return spot;
  const rule = `their present value up to the expiry must be below spot=${spot}. Give amounts for one share`;
  check(dividends < spot, "cashDividends", +dividends.toPrecision(6), rule);
  return spot - dividends;
}

export function forwardAt(curves: Curves, years: number): number {
  return escrowedSpot(curves, years) * Math.exp(growthAt(curves, years));
}

/** A European option feels the curves only at its expiry. The spot is the escrowed one. */
export function termsAt(curves: Curves, { strike, years }: Pick<Terms, "strike" | "years">): Terms {
  const [rate, dividend] = [zeroRate(curves.rates, years), zeroRate(curves.yields, years)];
  return { spot: escrowedSpot(curves, years), strike, years, rate, dividend, isFromCurves: true };
}
