// The real-world law of the log return over some years, and the risk of a loss under it.
import { textOption } from "../services/cells";
import * as laws from "../services/distributions";
import { readPayoff } from "../services/prices";
import { ANY_NUMBER, modelIn, numberIn, readFields } from "./read-arguments";

export interface Moments {
  mean: number;
  deviation: number;
  skewness: number;
  excessKurtosis: number;
}

export interface RiskTerms {
  /** Such as 0.99. */
  readonly confidence: number;
  /** A model fitted to daily returns counts trading days, so one day is 1/252. */
  readonly years: number;
  /** With it the loss is the fall in the price. Without it the loss is minus the log return. */
  readonly spot?: number;
  /** With it the loss is what the option's seller pays out. */
  readonly strike?: number;
  /** A call if left out. */
  readonly type?: "call" | "put" | "digital call" | "digital put";
}

const RISK_FIELDS = {
  confidence: ANY_NUMBER,
  years: ANY_NUMBER,
  spot: ANY_NUMBER,
  strike: ANY_NUMBER,
  type: textOption,
};

const lawOf = (model: string, years: number): laws.Distribution =>
  laws.distributionOf(modelIn(model), numberIn("years", years));

/** The density of the log return, as LEVY.PDF gives it. */
export function pdf(model: string, x: number, years: number): number {
  return laws.pdf(lawOf(model, years), numberIn("x", x));
}

/** The chance that the log return is at most x, as LEVY.CDF gives it. */
export function cdf(model: string, x: number, years: number): number {
  return laws.cdf(lawOf(model, years), numberIn("x", x));
}

/** The quantile of the log return, as LEVY.INV gives it. */
export function inv(model: string, probability: number, years: number): number {
  return laws.quantile(lawOf(model, years), numberIn("probability", probability));
}

/** The rows of LEVY.MOMENTS. */
export function moments(model: string, years: number): Moments {
  return laws.moments(lawOf(model, years));
}

/** The expected number of jumps up to a time, per unit of jump size, as LEVY.JUMPS gives it. */
export function jumps(model: string, x: number, years = 1): number {
  return laws.jumpDensity(modelIn(model), numberIn("x", x), numberIn("years", years));
}

function risk(measure: typeof laws.valueAtRisk, model: string, terms: RiskTerms): number {
  const { confidence, years, spot, strike, type } = readFields("terms", terms, RISK_FIELDS, ["confidence", "years"]);
  return measure(
    lawOf(model, years),
    confidence,
    laws.lossOf(spot, strike, type === undefined ? undefined : readPayoff(type)),
  );
}

/** The loss that is exceeded with the chance 1 − confidence, as LEVY.VAR gives it. */
export function valueAtRisk(model: string, terms: RiskTerms): number {
  return risk(laws.valueAtRisk, model, terms);
}

/** The mean loss beyond that, as LEVY.CVAR gives it. */
export function cvar(model: string, terms: RiskTerms): number {
  return risk(laws.conditionalValueAtRisk, model, terms);
}
