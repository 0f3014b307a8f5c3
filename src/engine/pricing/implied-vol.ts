import { check, NoAnswerError, quote } from "../errors";
import { SQRT_TWO_PI } from "../numerics/normal";
import { headroomOverVega, timeValueOverVega } from "./black";
import { checkTerms, logMoneyness, logRatio, type OptionType, signOf, type Terms } from "./contract";

const ROUNDING = 4 * Number.EPSILON;
/** The iteration is of third order, so a step this small leaves an error below the last digit. */
const LAST_STEP = 1e-6;
const MOST_STEPS = 100;

/** The two total vols at which the vega's exponent, distance²/2v² + v²/8, equals `level`. */
function volAtExponent(distance: number, level: number, side: 1 | -1): number {
  const root = Math.sqrt(Math.max(4 * level * level - distance * distance, 0));
  const larger = 2 * Math.sqrt(level + root / 2);
  return side > 0 ? larger : (2 * distance) / larger;
}

/** Inverts `timeValue` in black.ts, for a value above 0 and below its bound exp(−distance / 2). */
export function totalVolOfTimeValue(distance: number, value: number): number {
  // Halley's method on the logarithm of the value, or of its gap to the bound: whichever is smaller holds the digits.
  const headroom = Math.exp(-distance / 2) - value;
  const isHigh = headroom < value;
  const target = SQRT_TWO_PI * (isHigh ? headroom : value);
  let vol = isHigh
    ? volAtExponent(distance, -Math.log(headroom), 1)
    : Math.max(target, volAtExponent(distance, -Math.log(value), -1));

  for (let steps = 0; steps < MOST_STEPS; steps++) {
    const overVega = isHigh ? headroomOverVega(distance, vol) : timeValueOverVega(distance, vol);
    const squaredDepth = (distance / vol) ** 2;
    const ratio = overVega / target;
    const miss =
      (ratio < Infinity ? Math.log(ratio) : Math.log(overVega) - Math.log(target)) - squaredDepth / 2 - (vol * vol) / 8;
    const inverseSlope = isHigh ? -overVega : overVega;
    const newton = -miss * inverseSlope;
    const curvature = squaredDepth / vol - vol / 4 - 1 / inverseSlope;
    const step = newton / Math.max(1 + 0.5 * newton * curvature, 0.5);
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
  if (!(price < (type === "call" ? asset : cash) && value < Math.exp(-distance / 2))) return "above";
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
  const asset = spot * Math.exp(-dividend * years);
  const cash = strike * Math.exp(-rate * years);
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
