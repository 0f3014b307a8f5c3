import { choiceOption, textOption } from "../services/cells";
import { EXOTIC_OPTIONS } from "../services/paths";
import * as prices from "../services/prices";
import { answerNow } from "../services/queries";
import { finish } from "../services/steps";
import type { GreekName } from "./plain-data";
import { ANY_CELL, ANY_NUMBER, modelIn, numberIn, readFields, textIn, withoutTables } from "./read-arguments";

export interface OptionTerms {
  readonly spot: number;
  readonly strike: number;
  readonly years: number;
  /** Continuously compounded, as a decimal. */
  readonly rate: number;
  /** A continuously compounded yield. 0 if left out. */
  readonly dividend?: number;
}

export interface ContractTerms extends Omit<OptionTerms, "strike"> {
  /** Any type of LEVY.PRICE, such as "american put" or "down-and-out call(barrier=80)". A digital pays 1. */
  readonly type: "call" | "put" | "digital call" | "digital put" | (string & {});
  /** A touch and a floating option need none. */
  readonly strike?: number;
  /** The years to each ex-date, and the cash paid on one share. */
  readonly cashDividends?: readonly (readonly [years: number, amount: number])[];
}

export interface PriceTerms extends ContractTerms {
  readonly strike: number;
  /** Leave it out for the default, or give one such as "carr-madan(n=4096)". */
  readonly method?: string;
}

export interface ExoticTerms extends Omit<ContractTerms, "cashDividends"> {
  readonly paths?: number;
  readonly steps?: number;
  readonly seed?: number;
  readonly scheme?: "exact" | "qe" | "inversion" | "truncation";
  readonly epsilon?: number;
}

export interface SimulatedPrice {
  price: number;
  standardError: number;
}

const NUMBERS = { spot: ANY_NUMBER, strike: ANY_NUMBER, years: ANY_NUMBER, rate: ANY_NUMBER, dividend: ANY_NUMBER };
const REQUIRED = ["type", "spot", "years", "rate"] as const;
const CONTRACT = { type: textOption, ...NUMBERS };
/** `cashDividends` is read apart. It is here so that a message lists it. */
const WITH_DIVIDENDS = { ...CONTRACT, cashDividends: ANY_CELL };

type Fields = Omit<ContractTerms, "cashDividends">;

function contractOf({ type, spot, strike, years, rate, dividend = 0 }: Fields): [prices.Contract, prices.Terms] {
  const contract = prices.readContract("type", type);
  return [
    contract,
    { spot, strike: prices.hasStrike(contract) ? numberIn("strike", strike) : 0, years, rate, dividend },
  ];
}

function readTerms(given: unknown, takesMethod = false): [prices.Contract, prices.PriceTerms, method?: string] {
  const [rest, { cashDividends }] = withoutTables(given, "cashDividends");
  const readers = takesMethod ? { ...WITH_DIVIDENDS, method: textOption } : WITH_DIVIDENDS;
  const fields: Fields & { method?: string } = readFields("terms", rest, readers, REQUIRED);
  const [contract, terms] = contractOf(fields);
  return [contract, { ...terms, cashDividends: prices.readCashDividends(cashDividends) }, fields.method];
}

/** The price of an option, as LEVY.PRICE gives it. */
export function price(model: string, terms: PriceTerms | ContractTerms): number {
  const parsed = modelIn(model);
  const [contract, market, method = "default"] = readTerms(terms, true);
  return answerNow(prices.price(parsed, contract, market, prices.readMethod(method)));
}

/** The price of a European call, as LEVY.CALL gives it. */
export function call(model: string, terms: Omit<PriceTerms, "type">): number {
  return price(model, ofType("call", terms));
}

/** The price of a European put, as LEVY.PUT gives it. */
export function put(model: string, terms: Omit<PriceTerms, "type">): number {
  return price(model, ofType("put", terms));
}

function ofType(type: string, terms: Omit<PriceTerms, "type">): PriceTerms {
  const given = { ...terms, type: (terms as Partial<PriceTerms> | undefined)?.type ?? type };
  choiceOption(type)(given.type, "type");
  return given;
}

/** As LEVY.GREEK gives it: theta per year, and rho and vega per unit. */
export function greek(name: GreekName, model: string, terms: ContractTerms): number {
  const [contract, market] = readTerms(terms);
  return answerNow(prices.greek(choiceOption(...prices.GREEK_NAMES)(name, "name"), modelIn(model), contract, market));
}

/** The derivative of the price in one parameter, as LEVY.SENSITIVITY gives it. */
export function sensitivity(parameter: string, model: string, terms: ContractTerms): number {
  const [contract, market] = readTerms(terms);
  return answerNow(prices.sensitivity(textIn("parameter", parameter), modelIn(model), contract, market));
}

/** The Black–Scholes volatility of a European or American price, as LEVY.IMPVOL gives it. */
export function impVol(price: number, terms: ContractTerms): number {
  const [contract, market] = readTerms(terms);
  return answerNow(prices.impliedVol(numberIn("price", price), contract, market));
}

/** The model's implied volatility, as LEVY.SMILE gives it. */
export function smile(model: string, terms: OptionTerms): number {
  const fields = readFields("terms", terms, NUMBERS, ["spot", "strike", "years", "rate"]);
  return prices.smile(modelIn(model), { dividend: 0, ...fields });
}

/** A price by Monte Carlo, as LEVY.EXOTIC gives it. */
export function exotic(model: string, terms: ExoticTerms): SimulatedPrice {
  const fields = readFields("terms", terms, { ...CONTRACT, ...EXOTIC_OPTIONS }, REQUIRED);
  const { value, error } = finish(prices.simulatedPrice(modelIn(model), ...contractOf(fields), fields));
  return { price: value, standardError: error };
}
