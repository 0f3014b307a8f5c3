import { check, NoAnswerError, quote } from "../../core/errors";
import { timeValueVega } from "../../curves/black";
import { totalVolOfTimeValue } from "../../curves/implied-vol";
import { checkTerms, logMoneyness, type Terms } from "../../curves/terms";
import { outOfTheMoney } from "../../instruments/payoff";
import { inverterOf } from "../../inversion/inverter-of";
import { sideOf, VANILLA } from "../../inversion/kernels";
import { ACCURACY } from "../../inversion/trusted";
import type { Model } from "../../models/model";
import { strikePoint } from "./strike-point";

/** Of the volatility itself. */
const SMILE_ACCURACY = 1e-8;
/** Below this, a double starts to lose digits. */
const SMALLEST_PRICE = 1e-300;

/** The lowest and highest volatility that the error of the model's price allows. NaN where it allows any. */
export function smileRange(model: Model, terms: Terms): number[] {
  const inverter = inverterOf(model, terms.years);
  const moneyness = logMoneyness(terms);
  const x = strikePoint(inverter, moneyness);
  const { value, error } = inverter.integrate(VANILLA, x, sideOf(outOfTheMoney(moneyness)));
  const [distance, unit] = [Math.abs(moneyness), Math.exp(moneyness / 2)];
  const doubt = error + Number.EPSILON * Math.abs(value);
  if (!(doubt <= ACCURACY)) return [NaN, NaN];
  return [value - doubt, value + doubt].map((price) => {
    if (price < SMALLEST_PRICE) return 0;
    if (price * unit >= Math.exp(-distance / 2)) return Infinity;
    return totalVolOfTimeValue(distance, price * unit) / Math.sqrt(terms.years);
  });
}

/** The Black–Scholes volatility that gives the model's price. */
export function smile(model: Model, terms: Terms): number {
  checkTerms(terms);
  check(terms.years > 0, "years", terms.years, "an option at expiry has no implied volatility");
  const inverter = inverterOf(model, terms.years);
  const moneyness = logMoneyness(terms);
  const { value, error } = inverter.integrate(
    VANILLA,
    strikePoint(inverter, moneyness),
    sideOf(outOfTheMoney(moneyness)),
  );

  const distance = Math.abs(moneyness);
  const unit = Math.exp(moneyness / 2);
  const headroom = Math.exp(-distance / 2) - value * unit;
  if (value > SMALLEST_PRICE && headroom > 0) {
    const totalVol = totalVolOfTimeValue(distance, value * unit);
    const isSure =
      error < 0.01 * value &&
      (error + Number.EPSILON * value) * unit <= SMILE_ACCURACY * totalVol * timeValueVega(distance, totalVol);
    if (isSure) return totalVol / Math.sqrt(terms.years);
  }
  if (value === 0 && inverter.cumulants[1] === 0) return 0;
  throw new NoAnswerError(
    `${quote("strike", terms.strike)}: the model's price there is too close to its no-arbitrage bound to imply a volatility. ` +
      "Use a strike nearer the forward, or a shorter expiry.",
  );
}
