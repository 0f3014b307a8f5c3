import { finish, type Steps } from "../core/steps";
import { type CashDividend, flatCurves } from "../curves/curves";
import { checkTerms, type Terms } from "../curves/terms";
import { type Contract, hasStrike, type Instrument } from "../instruments/instrument";
import type { Payoff } from "../instruments/payoff";
import { findTarget } from "../io/models/read-target";
import type { Model } from "../models/model";
import type { Estimate } from "../numerics/estimate";
import { classical } from "../pricing/classical/classical";
import type { ClassicalMethod } from "../pricing/classical/method";
import { europeanPrice } from "../pricing/fourier/price";
import type { Market } from "../pricing/market";
import { type ExoticSettings, monteCarlo } from "../pricing/monte-carlo/monte-carlo";
import { value } from "../pricing/value";
import { parameterSensitivity } from "../risk/sensitivity";

export { checkYears, MOST_YEARS } from "../core/checks";
export { blackPrice } from "../curves/black";
export type { CashDividend } from "../curves/curves";
export { impliedVol } from "../curves/implied-vol";
export type { Terms } from "../curves/terms";
export { type Contract, hasStrike } from "../instruments/instrument";
export type { OptionType, Payoff } from "../instruments/payoff";
export { readContract } from "../io/contracts/read-contract";
export { readCashDividends } from "../io/contracts/read-dividends";
export { readMethod } from "../io/contracts/read-method";
export { readPayoff } from "../io/contracts/read-payoff";
export { europeanGreek, GREEK_NAMES } from "../pricing/fourier/greeks";
export { europeanPrice } from "../pricing/fourier/price";
export { smile } from "../pricing/fourier/smile";
export type { ExoticSettings } from "../pricing/monte-carlo/monte-carlo";

/** The arguments of PRICE after the model and the type. */
export interface PriceTerms extends Terms {
  readonly cashDividends?: readonly CashDividend[];
}

function setUp(model: Model, contract: Contract, terms: PriceTerms): [Instrument, Market] {
  const { strike, years } = terms;
  checkTerms(hasStrike(contract) ? terms : { ...terms, strike: terms.spot });
  return [
    { ...contract, strike, years },
    { model, curves: flatCurves(terms, terms.cashDividends) },
  ];
}

/** PRICE. It never simulates. */
export function price(model: Model, contract: Contract, terms: PriceTerms, method?: ClassicalMethod): number {
  if (contract.kind === "european" && !method && !terms.cashDividends) return europeanPrice(model, contract, terms);
  return finish(value(...setUp(model, contract, terms), method && classical(method))).value;
}

/** EXOTIC: a price with its standard error. */
export function simulatedPrice(
  model: Model,
  contract: Contract,
  terms: PriceTerms,
  settings: ExoticSettings,
): Steps<Estimate> {
  return value(...setUp(model, contract, terms), monteCarlo(settings));
}

/** SENSITIVITY. */
export function sensitivity(parameter: string, model: Model, payoff: Payoff, terms: Terms): number {
  checkTerms(terms);
  return parameterSensitivity(findTarget(model, parameter), model, payoff, terms);
}
