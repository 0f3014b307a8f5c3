import { check } from "../../core/errors";
import { discountAt } from "../../curves/curves";
import { inverterOf } from "../../inversion/inverter-of";
import type { Model } from "../../models/model";
import type { GreekName } from "../../pricing/fourier/greeks";
import type { Market } from "../../pricing/market";
import { laterCurves } from "../../curves/later-curves";

/** The expected sum of squared log returns. With independent increments that is the second cumulant. */
function expectedVariation(model: Model, years: number): number {
  return model.family.expectedVariation?.(model.values, years) ?? inverterOf(model, years).cumulants[1];
}

/** The fair strike of a variance swap that starts today, as a volatility. Returns are taken as sampled continuously. */
export function fairVolatility(model: Model, years: number): number {
  check(years > 0, "expiry", years, "a variance swap needs time to run");
  return Math.sqrt(expectedVariation(model, years) / years);
}

/** It pays the annual realised variance less the square of its strike. */
export function varianceSwapValue({ model, curves }: Market, strike: number, years: number): number {
  return discountAt(curves, years) * (fairVolatility(model, years) ** 2 - strike ** 2);
}

/** Of the swap's life. */
const TIME_STEP = 1e-4;

/** Volatility is the fair strike. For theta, time passes with the spot at rest, so no variance is realised. */
export function varianceSwapGreek(name: GreekName, market: Market, strike: number, years: number): number {
  const { model, curves } = market;
  const discount = discountAt(curves, years);
  const value = varianceSwapValue(market, strike, years);
  if (name === "vega") return 2 * discount * fairVolatility(model, years);
  if (name === "volga") return 2 * discount;
  if (name === "rho") return -years * value;
  if (name !== "theta") return 0;
  const step = TIME_STEP * years;
  const after = (elapsed: number): number =>
    discountAt(laterCurves(curves, elapsed), years - elapsed) *
    (expectedVariation(model, years - elapsed) / years - strike ** 2);
  return (4 * after(step) - 3 * value - after(2 * step)) / (2 * step);
}
