import { check, NoAnswerError, quote } from "../core/errors";
import { type OptionType, signOf } from "../instruments/payoff";
import { exp, log } from "../numerics/elementary";
import { logRatio } from "../numerics/log-ratio";
import { SQRT_TWO_PI } from "../numerics/normal";
import { headroomOverVega, timeValueOverVega } from "./black";
import { checkTerms, logMoneyness, type Terms } from "./terms";
import { guessFromHeadroom, guessFromTimeValue } from "./vol-guess";

const ROUNDING = 4 * Number.EPSILON;
/** The iteration is of fourth order, so a step this small leaves an error below the last digit. */
const LAST_STEP = 2e-4;
const MOST_STEPS = 100;

/** Inverts `timeValue` in black.ts, for a value above 0 and below its bound exp(−distance / 2). */
export function totalVolOfTimeValue(distance: number, value: number): number {
  // Householder's method on the logarithm of the value, or of its gap to the bound: the smaller holds the digits.
  const headroom = exp(-distance / 2) - value;
  const isHigh = headroom < value;
  const target = SQRT_TWO_PI * (isHigh ? headroom : value);
  let vol = isHigh ? guessFromHeadroom(distance, headroom) : guessFromTimeValue(distance, value);

  for (let steps = 0; steps < MOST_STEPS; steps++) {
    const overVega = isHigh ? headroomOverVega(distance, vol) : timeValueOverVega(distance, vol);
    const overVol = 1 / vol;
    const squaredDepth = distance * overVol * (distance * overVol);
    const ratio = overVega / target;
    const logOfRatio = ratio < Infinity ? log(ratio) : Math.log(overVega) - Math.log(target);
    const miss = logOfRatio - squaredDepth / 2 - (vol * vol) / 8;

    // The first derivative of the logarithm, and the second and third over the first.
    const slope = (isHigh ? -1 : 1) / overVega;
    const vegaSlope = squaredDepth * overVol - vol / 4;
    const second = vegaSlope - slope;
    const third = second * (second - slope) - 3 * squaredDepth * overVol * overVol - 0.25;
    const newton = (isHigh ? miss : -miss) * overVega;
    const correction = (1 + 0.5 * second * newton) / (1 + newton * (second + (third * newton) / 6));
    const step = correction > 0.3 && correction < 3 ? newton * correction : newton;
    vol = Math.max(vol + step, vol / 2);
    if (Math.abs(step) <= LAST_STEP * vol) return vol;
  }
  throw new NoAnswerError("The implied volatility did not converge.");
}

/** Both legs are present values, or both are undiscounted. */
function invert(
  type: OptionType,
  asset: number,
  cash: number,
  distance: number,
  price: number,
): number | "below" | "above" {
  const intrinsic = signOf(type) * (asset - cash);
  const rounding = intrinsic > 0 ? ROUNDING * Math.max(asset, cash) : 0;
  const premium = price - Math.max(intrinsic, 0);
  if (premium < -rounding) return "below";
  if (premium <= rounding) return 0;
  const value = premium / Math.sqrt(asset * cash);
  if (!(price < (type === "call" ? asset : cash) && value < exp(-distance / 2))) return "above";
  return value === 0 ? 0 : totalVolOfTimeValue(distance, value);
}

/** Black's total vol of an undiscounted price, or undefined where the price breaks a no-arbitrage bound. */
export function impliedTotalVol(type: OptionType, forward: number, strike: number, price: number): number | undefined {
  const found = invert(type, forward, strike, Math.abs(logRatio(strike, forward)), price);
  return typeof found === "number" ? found : undefined;
}

/** The Black–Scholes volatility. A price at its intrinsic value gives 0. */
export function impliedVol(price: number, type: OptionType, terms: Terms): number {
  checkTerms(terms);
  const { spot, strike, years, rate, dividend } = terms;
  check(years > 0, "years", years, "an option at expiry has no implied volatility");
  check(price >= 0, "price", price, "must not be negative");
  const asset = spot * exp(-dividend * years);
  const cash = strike * exp(-rate * years);
  const found = invert(type, asset, cash, Math.abs(logMoneyness(terms)), price);
  if (typeof found === "number") return found / Math.sqrt(years);

  const bound =
    found === "below"
      ? `below the ${type}'s discounted intrinsic value, ${Math.abs(asset - cash).toPrecision(8)}`
      : `at or above the most a ${type} can be worth, ${(type === "call" ? asset : cash).toPrecision(8)}`;
  throw new NoAnswerError(
    `${quote("price", price)} is ${bound}, so no volatility gives it. Check the spot, rate and dividend.`,
  );
}
