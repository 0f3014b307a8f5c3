import { checkTerms, logMoneyness, type Terms } from "../../curves/terms";
import { outOfTheMoney, type Payoff, signOf } from "../../instruments/payoff";
import { ABSOLUTE, RELATIVE } from "../../inversion/inverter";
import { inverterOf } from "../../inversion/inverter-of";
import { sideOf } from "../../inversion/kernels";
import { probability, vanilla } from "../../inversion/trusted";
import type { Model } from "../../models/model";
import { exp } from "../../numerics/elementary";
import { strikePoint } from "./strike-point";

/** From here the intrinsic value hides the last digits of a small time value, so those need not be found. */
const WELL_IN_THE_MONEY = 1e-3;

/** The price of a European option by the default method, under the mean-correcting measure. */
export function europeanPrice(model: Model, { type, isDigital }: Payoff, terms: Terms): number {
  checkTerms(terms);
  const { spot, strike, years, rate, dividend } = terms;
  if (years === 0 && isDigital) return signOf(type) * (spot - strike) > 0 ? 1 : 0;
  const inverter = inverterOf(model, years);
  const moneyness = logMoneyness(terms);
  const x = strikePoint(inverter, moneyness);
  const discount = exp(-rate * years);
  if (isDigital) return discount * probability(inverter, x, sideOf(type));

  // Going through the cheaper option keeps parity exact, and a small price accurate relative to itself.
  const cheaper = outOfTheMoney(moneyness);
  const goal = type !== cheaper && Math.abs(moneyness) > WELL_IN_THE_MONEY ? ABSOLUTE : RELATIVE;
  // Rounding x moved the forward. That only shows at a vast variance, where a call is the forward and a put the strike.
  const unit = cheaper === "call" ? strike * (1 + (x - inverter.logMean - moneyness)) : strike;
  const premium = unit * discount * vanilla(inverter, x, sideOf(cheaper), goal);
  return type === cheaper ? premium : premium + Math.abs(spot * exp(-dividend * years) - strike * discount);
}
