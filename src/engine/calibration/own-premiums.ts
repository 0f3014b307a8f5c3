// Black–Scholes premiums leave a bias in a fit, since a model with jumps or a moving variance exercises at other times.
import { stage, type Steps } from "../core/steps";
import { blackPrice } from "../curves/black";
import { BS } from "../models/families/bs";
import type { Model } from "../models/model";
import { logRatio } from "../numerics/log-ratio";
import { timeValueAt } from "../pricing/fourier/price";
import { hasPremiums, modelPremiums } from "../pricing/model-premiums";
import { type PricedExpiry, priceExpiries } from "../quotes/american/american-forwards";
import { reviseSurface } from "../quotes/american/revise-surface";
import type { AmericanQuotes, Surface } from "../quotes/chain";
import { volAndSlope } from "./targets";

export interface Fitted {
  readonly model: Model;
  readonly warnings: readonly string[];
}

/** The surface is the one that the model is scored on. */
export interface SettledFit extends Fitted {
  readonly surface: Surface;
}

const LABEL = "Taking out the model's early-exercise premiums";
const MOST_ROUNDS = 5;
/** The root mean square move of the quotes, in halves of their spreads, under which another fit would gain nothing. */
const SETTLED = 0.15;
/** Each round moves the quotes by about this share of the one before. */
const CONTRACTION = 0.05;
/** Of the forward. */
const LEAST_HALF_SPREAD = 2e-5;
const UNSETTLED =
  "The early-exercise premiums did not settle under this model, so its fit is uncertain by several spreads.";

/**
 * The model's premiums less Black's at the model's own volatilities. Added to Black's at the quoted volatilities, they
 * give the model's premiums where it fits, and keep its misses out of the forwards where it does not.
 */
function* correctionsOf(model: Model, { expiry: { quotes }, row, black }: PricedExpiry): Steps<number[]> {
  const { curves, years, discount, forward } = black;
  const corrections = quotes.map(() => 0);
  for (const type of ["call", "put"] as const) {
    const indices = quotes.flatMap((quote, i) => (quote.type === type ? i : []));
    const strikes = indices.map((i) => quotes[i].strike);
    const premiums = yield* stage(modelPremiums({ model, curves }, type, years, strikes), 0, 0);
    strikes.forEach((strike, j) => {
      const moneyness = logRatio(strike, forward);
      const { vol } = volAndSlope(row, moneyness, timeValueAt(model, years, moneyness));
      const european = discount * blackPrice(type, forward, strike, vol * Math.sqrt(years));
      const own = Math.max(premiums[j], black.exerciseValue(type, strike) - european);
      corrections[indices[j]] = own - black.premium(type, strike, vol) || 0;
    });
  }
  return corrections;
}

function* withOwnPremiums(model: Model, surface: Surface, american: AmericanQuotes): Steps<Surface> {
  const priced = priceExpiries(american, surface.forwards);
  const corrections = new Map<number, number[]>();
  for (const [i, expiry] of priced.entries()) {
    const fraction = (0.7 * i) / priced.length;
    yield { fraction, label: LABEL };
    corrections.set(expiry.row.expiry, yield* stage(correctionsOf(model, expiry), fraction, fraction));
  }
  return yield* stage(reviseSurface(surface, corrections), 0.7, 1);
}

/** How far the quotes' volatilities moved, in halves of their spreads. */
function moveBetween(before: Surface, after: Surface): number {
  const squares = after.slices.flatMap(({ expiry, years, discount, forward, quotes }) => {
    const earlier = before.slices.find((slice) => slice.expiry === expiry)?.quotes ?? [];
    const vols = new Map(earlier.map(({ strike, impliedVol }) => [strike, impliedVol]));
    return quotes.map(({ type, strike, bid, ask, mid, impliedVol }) => {
      const was = discount * blackPrice(type, forward, strike, (vols.get(strike) ?? impliedVol) * Math.sqrt(years));
      return ((mid - was) / Math.max((ask - bid) / 2, LEAST_HALF_SPREAD * forward)) ** 2;
    });
  });
  return Math.sqrt(squares.reduce((sum, square) => sum + square, 0) / squares.length);
}

/** Fits, and on an American chain takes out the fitted model's own premiums and fits again, until they settle. */
export function* fitUntilSettled(
  given: Surface,
  fit: (surface: Surface, start?: Model) => Steps<Fitted>,
): Steps<SettledFit> {
  const { american } = given;
  let fitted = yield* stage(fit(given), 0, american ? 0.4 : 1);
  const { family } = fitted.model;
  if (!american || family.name === BS.name) return { ...fitted, surface: given };
  if (!hasPremiums(fitted.model)) {
    const warning = `${family.name} prices no Americans, so the early-exercise premiums are those of Black–Scholes.`;
    return { ...fitted, warnings: [...fitted.warnings, warning], surface: given };
  }
  let surface = given;
  for (let round = 1; ; round++) {
    const [start, middle, end] = [-1, -0.5, 0].map((part) => 1 - 0.6 * 0.4 ** (round + part));
    const revised = yield* stage(withOwnPremiums(fitted.model, surface, american), start, middle);
    const move = moveBetween(surface, revised);
    surface = revised;
    if (move <= SETTLED) return { ...fitted, surface };
    fitted = yield* stage(fit(surface, fitted.model), middle, end);
    if (CONTRACTION * move <= SETTLED) return { ...fitted, surface };
    if (round === MOST_ROUNDS) return { ...fitted, warnings: [...fitted.warnings, UNSETTLED], surface };
  }
}
