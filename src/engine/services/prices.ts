import { check } from "../core/errors";
import { finish, type Steps } from "../core/steps";
import { type CashDividend, flatCurves, termsAt } from "../curves/curves";
import { impliedVol as europeanImpliedVol } from "../curves/implied-vol";
import { checkTerms, type Terms } from "../curves/terms";
import { type Contract, hasStrike } from "../instruments/instrument";
import { BS } from "../models/families/bs";
import type { Model } from "../models/model";
import type { Estimate } from "../numerics/estimate";
import { classical } from "../pricing/classical/classical";
import type { ClassicalMethod } from "../pricing/classical/method";
import { europeanGreek, type GreekName } from "../pricing/fourier/greeks";
import { europeanPrice } from "../pricing/fourier/price";
import { type ExoticSettings, monteCarlo } from "../pricing/monte-carlo/monte-carlo";
import { value } from "../pricing/value";
import type { Figure, Query } from "./queries";

export { checkYears, MOST_YEARS } from "../core/checks";
export { blackPrice } from "../curves/black";
export type { CashDividend } from "../curves/curves";
export type { Terms } from "../curves/terms";
export { type Contract, hasStrike } from "../instruments/instrument";
export type { OptionType, Payoff } from "../instruments/payoff";
export { readContract } from "../io/contracts/read-contract";
export { readCashDividends } from "../io/contracts/read-dividends";
export { readMethod } from "../io/contracts/read-method";
export { readPayoff } from "../io/contracts/read-payoff";
export { pricesIn } from "../io/contracts/typed-levels";
export { GREEK_NAMES } from "../pricing/fourier/greeks";
export { europeanPrice } from "../pricing/fourier/price";
export { smile } from "../pricing/fourier/smile";
export type { ExoticSettings } from "../pricing/monte-carlo/monte-carlo";

/** The arguments of PRICE after the model and the type. */
export interface PriceTerms extends Terms {
  readonly cashDividends?: readonly CashDividend[];
}

function queryOf(figure: Figure, model: Model, contract: Contract, terms: PriceTerms): Query {
  const { spot, years, rate, dividend } = terms;
  const strike = hasStrike(contract) ? terms.strike : spot;
  checkTerms({ spot, strike, years, rate, dividend });
  // V8 is many times slower at adding fields after a spread than before it.
  return { figure, instrument: { strike, years, ...contract }, model, curves: flatCurves(terms, terms.cashDividends) };
}

/** PRICE: a plain European's at once, and otherwise the query for it. It never simulates. */
export function price(model: Model, contract: Contract, terms: PriceTerms, method?: ClassicalMethod): number | Query {
  if (contract.kind === "european" && !method && !terms.cashDividends) return europeanPrice(model, contract, terms);
  const query = queryOf({ kind: "price" }, model, contract, terms);
  return method ? finish(value(query.instrument, query, classical(method))).value : query;
}

/** GREEK. */
export function greek(name: GreekName, model: Model, contract: Contract, terms: PriceTerms): number | Query {
  if (contract.kind === "european" && !terms.cashDividends) return europeanGreek(name, model, contract, terms);
  return queryOf({ kind: "greek", name }, model, contract, terms);
}

/** SENSITIVITY. */
export function sensitivity(parameter: string, model: Model, contract: Contract, terms: PriceTerms): Query {
  return queryOf({ kind: "sensitivity", parameter }, model, contract, terms);
}

/** Only its family matters, which says whether the search is quick. */
const ANY_BLACK_MODEL: Model = { family: BS, values: BS.example };

/** IMPVOL. */
export function impliedVol(price: number, contract: Contract, terms: PriceTerms): number | Query {
  if (contract.kind === "european" && !contract.isDigital) {
    if (!terms.cashDividends) return europeanImpliedVol(price, contract.type, terms);
    checkTerms(terms);
    return europeanImpliedVol(price, contract.type, termsAt(flatCurves(terms, terms.cashDividends), terms));
  }
  const type = contract.kind === "european" ? `digital ${contract.type}` : contract.kind;
  const rule =
    'must be "call", "put", "american call" or "american put": the price of this one can fit two volatilities';
  check(contract.kind === "american" || contract.kind === "bermudan", "type", type, rule);
  return queryOf({ kind: "impliedVol", price }, ANY_BLACK_MODEL, contract, terms);
}

/** EXOTIC: a price with its standard error. */
export function simulatedPrice(
  model: Model,
  contract: Contract,
  terms: PriceTerms,
  settings: ExoticSettings,
): Steps<Estimate> {
  const { instrument, curves } = queryOf({ kind: "price" }, model, contract, terms);
  return value(instrument, { model, curves }, monteCarlo(settings));
}
