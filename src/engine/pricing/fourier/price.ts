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

/** The call or put that is out of the money, undiscounted and in units of the strike. `moneyness` is ln(strike / forward). */
export function timeValueAt(model: Model, years: number, moneyness: number, goal = RELATIVE): number {
  const inverter = inverterOf(model, years);
  const x = strikePoint(inverter, moneyness);
  const cheaper = outOfTheMoney(moneyness);
  // Rounding x moved the forward. That only shows at a vast variance, where a call is the forward and a put the strike.
  const unit = cheaper === "call" ? 1 + (x - inverter.logMean - moneyness) : 1;
  return unit * vanilla(inverter, x, sideOf(cheaper), goal);
}

/** The price of a European option at one rate and yield: the fast path, which builds no instrument and no market. */
export function europeanPrice(model: Model, { type, isDigital }: Payoff, terms: Terms): number {
  checkTerms(terms);
  const { spot, strike, years, rate, dividend } = terms;
  if (years === 0 && isDigital) return signOf(type) * (spot - strike) > 0 ? 1 : 0;
  const moneyness = logMoneyness(terms);
  const discount = exp(-rate * years);
  if (isDigital) {
    const inverter = inverterOf(model, years);
    return discount * probability(inverter, strikePoint(inverter, moneyness), sideOf(type));
  }

  // Going through the cheaper option keeps parity exact, and a small price accurate relative to itself.
  const isCheaper = type === outOfTheMoney(moneyness);
  const goal = !isCheaper && Math.abs(moneyness) > WELL_IN_THE_MONEY ? ABSOLUTE : RELATIVE;
  const premium = strike * discount * timeValueAt(model, years, moneyness, goal);
  return isCheaper ? premium : premium + Math.abs(spot * exp(-dividend * years) - strike * discount);
}
