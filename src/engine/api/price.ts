import { textOption } from "../services/cells";
import { parseModel } from "../services/models";
import { price as priceOf, readMethod, readPayoff } from "../services/prices";
import { answerNow } from "../services/queries";
import { ANY_NUMBER, modelText, readFields } from "./read-arguments";

export interface PriceTerms {
  /** A digital pays 1. */
  readonly type: "call" | "put" | "digital call" | "digital put";
  readonly spot: number;
  readonly strike: number;
  readonly years: number;
  /** Continuously compounded, as a decimal. */
  readonly rate: number;
  /** A continuously compounded yield. 0 if left out. */
  readonly dividend?: number;
  /** Leave it out for the default, or give one such as "carr-madan(n=4096)". */
  readonly method?: string;
}

const FIELDS = {
  type: textOption,
  spot: ANY_NUMBER,
  strike: ANY_NUMBER,
  years: ANY_NUMBER,
  rate: ANY_NUMBER,
  dividend: ANY_NUMBER,
  method: textOption,
};

/** The price of a European option, as LEVY.PRICE gives it. */
export function price(model: string, terms: PriceTerms): number {
  const parsed = parseModel(modelText(model));
  const fields = readFields("terms", terms, FIELDS, ["type", "spot", "strike", "years", "rate"]);
  const { spot, strike, years, rate, dividend = 0 } = fields;
  const [payoff, method] = [readPayoff(fields.type), readMethod(fields.method ?? "default")];
  const market = { spot, strike, years, rate, dividend };
  return answerNow(priceOf(parsed, { kind: "european", ...payoff }, market, method));
}
