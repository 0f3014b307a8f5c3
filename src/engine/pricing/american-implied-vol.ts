import { check, NoAnswerError, quote } from "../core/errors";
import type { Steps } from "../core/steps";
import { blackVega } from "../curves/black";
import {
  type Curves,
  discountAt,
  dividendsAhead,
  dividendsUpTo,
  escrowedSpot,
  forwardAt,
  growthAt,
} from "../curves/curves";
import { impliedTotalVol } from "../curves/implied-vol";
import type { EarlyExercise, Instrument } from "../instruments/instrument";
import { signOf } from "../instruments/payoff";
import { BS } from "../models/families/bs";
import { createModel } from "../models/model";
import type { Vanilla } from "./european-valuation";
import { value } from "./value";

const LOWEST_VOL = 1e-4;
/** `value` takes 1,000% for a typing slip. */
const HIGHEST_VOL = 9.9;
const MOST_STEPS = 80;
/** A price this near its bound, as a share of the spot and strike, differs from it by rounding alone. */
const ROUNDING = 1e-13;
const TIMES = 64;

/** What exercise at the best time is worth when the spot follows its forward. No volatility gives less. */
function certainValue({ type, strike, years }: Vanilla, curves: Curves): number {
  const escrowed = escrowedSpot(curves, years);
  const exDates = dividendsUpTo(curves, years).flatMap((dividend) => [dividend.years * (1 - 1e-12), dividend.years]);
  const times = [...Array.from({ length: TIMES + 1 }, (_, i) => (years * i) / TIMES), ...exDates];
  const spotAt = (time: number): number =>
    escrowed * Math.exp(growthAt(curves, time)) + dividendsAhead(curves, time, years);
  return Math.max(...times.map((time) => signOf(type) * discountAt(curves, time) * (spotAt(time) - strike)));
}

function noVolatility(price: number, reason: string): NoAnswerError {
  return new NoAnswerError(`${quote("price", price)} is ${reason}.`);
}

const ADVICE = "so no volatility gives it. Check the spot, rate and dividend";

function checkAboveBounds(price: number, option: Vanilla, curves: Curves): void {
  const { type, strike } = option;
  const exercise = Math.max(signOf(type) * (curves.spot - strike), 0);
  const rounding = exercise > 0 ? ROUNDING * (curves.spot + strike) : 0;
  if (price < exercise - rounding)
    throw noVolatility(price, `below the ${type}'s exercise value, ${+exercise.toPrecision(8)}, ${ADVICE}`);
  const certain = certainValue(option, curves);
  if (price <= certain && certain > exercise + rounding)
    throw noVolatility(price, `not above ${+certain.toPrecision(8)}, the ${type}'s worth at a vol of 0, ${ADVICE}`);
  if (price <= exercise + rounding) {
    const reason = `the ${type}'s exercise value, which every low enough volatility gives, so it has no implied volatility`;
    throw noVolatility(price, reason);
  }
}

/** The Black–Scholes volatility of an American or Bermudan, by secant steps that are kept inside a bracket. */
export function* americanImpliedVol(
  price: number,
  option: Vanilla | Instrument<EarlyExercise>,
  curves: Curves,
): Steps<number> {
  const { type, strike, years } = option;
  check(years > 0, "years", years, "an option at expiry has no implied volatility");
  check(price >= 0, "price", price, "must not be negative");
  const instrument = { kind: "american" as const, ...option };
  // A Bermudan may be worth less than its exercise value.
  if (instrument.kind === "american") checkAboveBounds(price, option, curves);
  const [discount, forward, rootYears] = [discountAt(curves, years), forwardAt(curves, years), Math.sqrt(years)];
  // Early exercise only adds value, so the volatility is no higher than the European one.
  const european = (impliedTotalVol(type, forward, strike, price / discount) ?? 0) / rootYears;
  let sigma = european > 0 ? Math.min(european, HIGHEST_VOL) : 1;
  let [low, high] = [0, Infinity];
  let last: { sigma: number; miss: number } | undefined;
  for (let step = 0; step < MOST_STEPS; step++) {
    const model = createModel({ family: BS, values: { sigma } });
    const found = yield* value(instrument, { model, curves });
    const miss = found.value - price;
    if (miss > 0) high = sigma;
    else low = sigma;
    const slope = last
      ? (miss - last.miss) / (sigma - last.sigma)
      : discount * rootYears * blackVega(forward, strike, sigma * rootYears);
    const secant = sigma - miss / slope;
    // Going on would only follow the method's own error.
    const isNear = Math.abs(miss) <= 0.1 * found.error && Math.abs(secant - sigma) <= 1e-5 * sigma;
    if (isNear || Math.abs(secant - sigma) <= 1e-10 * sigma) return secant;
    if (miss === 0 || high - low <= 1e-10 * sigma) return sigma;
    if (low >= HIGHEST_VOL)
      throw noVolatility(price, `above what this ${type} is worth at a vol of 990%. Check the spot, rate and dividend`);
    if (high <= LOWEST_VOL) throw noVolatility(price, `not above the ${type}'s worth at a vol of 0, ${ADVICE}`);
    last = { sigma, miss };
    const [least, most] = [Math.max(low, high < Infinity ? high / 4 : 0), Math.min(high, 4 * sigma, HIGHEST_VOL)];
    const isInside = secant > least && secant < most && step % 8 !== 7;
    sigma = isInside ? secant : high < Infinity ? (low + high) / 2 : most;
  }
  throw noVolatility(price, "too near a bound of the price for its volatility to be found");
}
