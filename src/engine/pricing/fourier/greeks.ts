import { check } from "../../core/errors";
import { checkTerms, logMoneyness, type Terms } from "../../curves/terms";
import { outOfTheMoney, type Payoff, signOf } from "../../instruments/payoff";
import type { Inverter } from "../../inversion/inverter";
import { inverterOf } from "../../inversion/inverter-of";
import { DENSITY_SLOPE, SHARE_TAIL, sideOf } from "../../inversion/kernels";
import { ACCURACY, density, densityTolerance, probability, trusted } from "../../inversion/trusted";
import type { Model } from "../../models/model";
import { clamp } from "../../numerics/clamp";
import { normalCdf, normalDensity } from "../../numerics/normal";
import { europeanPrice } from "./price";
import { smile } from "./smile";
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

/** The change in value as the whole smile shifts. A digital is a tight spread, so it feels the smile's slope too. */
function vega(position: OptionOnLaw): number {
  const { model, payoff, inverter, moneyness, x, discount, strike, years } = position;
  const vol = smile(model, position);
  const totalVol = vol * Math.sqrt(years);
  const d2 = (moneyness === 0 ? 0 : -moneyness / totalVol) - totalVol / 2;
  if (!payoff.isDigital) return strike * discount * normalDensity(d2) * Math.sqrt(years);

  const d1 = d2 + totalVol;
  const tail = outOfTheMoney(moneyness);
  const skewEffect = signOf(tail) * (probability(inverter, x, sideOf(tail)) - normalCdf(signOf(tail) * d2));
  return (signOf(payoff.type) * discount * d1 * (d2 * skewEffect - normalDensity(d2))) / vol;
}

const GREEKS = { delta, gamma, theta, rho, vega };

export type GreekName = keyof typeof GREEKS;
export const GREEK_NAMES = Object.keys(GREEKS) as GreekName[];

/** Theta is per year, rho per unit of rate, and vega per unit shift of the implied volatility. */
export function europeanGreek(name: GreekName, model: Model, payoff: Payoff, terms: Terms): number {
  checkTerms(terms);
  const { years, rate } = terms;
  check(years > 0, "years", years, "an option at expiry has no Greeks");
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
