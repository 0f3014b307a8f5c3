import { NoAnswerError } from "../../core/errors";
import { checkTerms, logMoneyness, type Terms } from "../../curves/terms";
import { outOfTheMoney, type Payoff, signOf } from "../../instruments/payoff";
import type { Inverter } from "../../inversion/inverter";
import { inverterOf } from "../../inversion/inverter-of";
import { DENSITY_SLOPE, SHARE_TAIL, sideOf } from "../../inversion/kernels";
import { ACCURACY, density, densityTolerance, probability, trusted } from "../../inversion/trusted";
import type { Model } from "../../models/model";
import { clamp } from "../../numerics/clamp";
import { normalCdf, normalDensity } from "../../numerics/normal";
import { greekAtExpiry } from "./greeks-at-expiry";
import { europeanPrice } from "./price";
import { smile, smileRange } from "./smile";
import { strikePoint } from "./strike-point";
import { timeKernels } from "./time-kernel";

interface OptionOnLaw extends Terms {
  readonly model: Model;
  readonly payoff: Payoff;
  readonly inverter: Inverter;
  readonly moneyness: number;
  /** The strike, as a value of the law's X. */
  readonly x: number;
  readonly discount: number;
}

function delta({ payoff: { type, isDigital }, inverter, x, discount, spot, years, dividend }: OptionOnLaw): number {
  if (isDigital) return (signOf(type) * discount * density(inverter, x)) / spot;
  const { value, error } = inverter.integrate(SHARE_TAIL, x, sideOf(type));
  const unit = Math.exp(x - inverter.logMean);
  const chance = trusted({ value: signOf(type) * value * unit, error: error * unit }, ACCURACY, "delta");
  return signOf(type) * Math.exp(-dividend * years) * clamp(chance, 0, 1);
}

function gamma({ payoff: { type, isDigital }, inverter, x, discount, spot, strike }: OptionOnLaw): number {
  if (!isDigital) return (strike * discount * density(inverter, x)) / spot ** 2;
  const estimate = inverter.integrate(DENSITY_SLOPE, x, "above");
  return (signOf(type) * discount * trusted(estimate, densityTolerance(inverter, estimate, 2), "gamma")) / spot ** 2;
}

function theta(position: OptionOnLaw): number {
  const { model, payoff, inverter, x, discount, spot, strike, years, rate, dividend } = position;
  const kernels = timeKernels(model, years, inverter);
  const estimate = inverter.integrate(payoff.isDigital ? kernels.digital : kernels.vanilla, x, "above");
  const slope = trusted(
    estimate,
    1e-9 * Math.abs(estimate.value) + (ACCURACY * Math.max(1, spot / strike)) / years,
    "theta",
  );
  const decay = discount * slope * (payoff.isDigital ? signOf(payoff.type) : strike);
  return rate * europeanPrice(model, payoff, position) - (rate - dividend) * spot * delta(position) - decay;
}

function rho(position: OptionOnLaw): number {
  const { model, payoff, inverter, x, discount, spot, strike, years } = position;
  if (payoff.isDigital) return years * (spot * delta(position) - europeanPrice(model, payoff, position));
  return signOf(payoff.type) * years * strike * discount * probability(inverter, x, sideOf(payoff.type));
}

/** Black's quantities at the model's implied volatility. */
interface OnSmile {
  readonly vol: number;
  readonly d1: number;
  readonly d2: number;
  readonly density: number;
  /** The discounted strike times √T for a call or put, and the signed discount factor for a digital. */
  readonly unit: number;
  /** A digital is a tight spread, so it feels the smile's slope: this is what the slope adds to a digital call. */
  readonly skewEffect: number;
}

function onSmile(position: OptionOnLaw, vol: number): OnSmile {
  const { payoff, inverter, moneyness, x, discount, strike, years } = position;
  const totalVol = vol * Math.sqrt(years);
  const d2 = (moneyness === 0 ? 0 : -moneyness / totalVol) - totalVol / 2;
  const black = { vol, d1: d2 + totalVol, d2, density: normalDensity(d2) };
  if (!payoff.isDigital) return { ...black, unit: strike * discount * Math.sqrt(years), skewEffect: 0 };
  const tail = outOfTheMoney(moneyness);
  const skewEffect = signOf(tail) * (probability(inverter, x, sideOf(tail)) - normalCdf(signOf(tail) * d2));
  return { ...black, unit: signOf(payoff.type) * discount, skewEffect };
}

/** The change in value as the whole smile shifts. */
function vega(position: OptionOnLaw, black: OnSmile): number {
  const { vol, d1, d2, density, unit, skewEffect } = black;
  return position.payoff.isDigital ? (unit * d1 * (d2 * skewEffect - density)) / vol : unit * density;
}

/** The change in vega with the spot, each strike keeping its volatility. */
function vanna(position: OptionOnLaw, black: OnSmile): number {
  const { vol, d1, d2, density, unit, skewEffect } = black;
  const perSpot = unit / (position.spot * vol * Math.sqrt(position.years));
  if (!position.payoff.isDigital) return -perSpot * density * d2;
  return (perSpot * ((d2 * skewEffect - density) * (1 - d1 * d2) + d1 * skewEffect)) / vol;
}

function volga(position: OptionOnLaw, black: OnSmile): number {
  const { vol, d1, d2, density, unit, skewEffect } = black;
  if (!position.payoff.isDigital) return (unit * density * d1 * d2) / vol;
  return (unit * ((d2 * skewEffect - density) * (d1 * d1 * d2 - d1 - d2) - d1 * d1 * skewEffect)) / vol ** 2;
}

/** Where the price is too small to fix a volatility, a Greek stands if every volatility that it allows gives the same. */
function fromSmile(greek: typeof vega): (position: OptionOnLaw) => number {
  return (position) => {
    const at = (vol: number): number => greek(position, onSmile(position, vol));
    try {
      return at(smile(position.model, position));
    } catch (error) {
      if (!(error instanceof NoAnswerError)) throw error;
      // At a volatility of 0 or of infinity, each of these Greeks is 0.
      const [low, high] = smileRange(position.model, position).map((vol) =>
        vol === 0 || vol === Infinity ? 0 : at(vol),
      );
      const size = position.payoff.isDigital ? 1 : position.strike;
      if (!(Math.abs(high - low) <= ACCURACY * size)) throw error;
      return Math.abs(low) < Math.abs(high) ? low : high;
    }
  };
}

const GREEKS = { delta, gamma, theta, rho, vega: fromSmile(vega), vanna: fromSmile(vanna), volga: fromSmile(volga) };

export type GreekName = keyof typeof GREEKS;
export const GREEK_NAMES = Object.keys(GREEKS) as GreekName[];

/** Theta is per year, rho per unit of rate, and vega, vanna and volga per unit shift of the implied volatility. */
export function europeanGreek(name: GreekName, model: Model, payoff: Payoff, terms: Terms): number {
  checkTerms(terms);
  const { years, rate } = terms;
  if (years === 0) return greekAtExpiry(name, model, payoff, terms);
  const inverter = inverterOf(model, years);
  const moneyness = logMoneyness(terms);
  return GREEKS[name]({
    ...terms,
    model,
    payoff,
    inverter,
    moneyness,
    x: strikePoint(inverter, moneyness),
    discount: Math.exp(-rate * years),
  });
}
