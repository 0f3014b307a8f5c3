import { choiceOption, textOption } from "../services/cells";
import * as markets from "../services/markets";
import { spellDate } from "../services/dates";
import { formatModel, parsePartialModel } from "../services/models";
import * as options from "../services/options";
import { answerNow } from "../services/queries";
import { check } from "../services/errors";
import { finish } from "../services/steps";
import type { CalibrationOptions } from "./calibrate";
import type { Day, GreekName, Rows, Time } from "./plain-data";
import {
  ANY_CELL,
  ANY_NUMBER,
  chainRequest,
  modelIn,
  modelText,
  readFields,
  textIn,
  withoutTables,
} from "./read-arguments";

type Points = readonly (readonly [time: Time, value: number])[];

export interface MarketTerms {
  readonly date: Day;
  readonly spot: number;
  /** Continuously compounded: one rate, or zero rates by time. */
  readonly rate: number | Points;
  readonly dividend?: number | Points;
  /** Each ex-date, and the cash paid on one share. */
  readonly cashDividends?: Points;
}

/** What is left out stays as it is. */
export interface MarketMove {
  readonly spot?: number;
  /** The share by which volatilities rise: 0.25 takes 20% to 25%. */
  readonly volatility?: number;
  readonly date?: Day;
}

export interface QuotedOption {
  /** Any type of LEVY.PRICE, or "forward", "straddle" or "variance swap". */
  readonly type: string;
  /** A price, or text such as "95%", "ATM", "ATMF" or "25d". */
  readonly strike?: number | string;
  readonly expiry: Time;
}

/** What market text holds besides its curves. The errors are undefined for a market made by hand. */
export interface MarketSummary {
  model: string;
  /** As in "2025-06-20". */
  date: string;
  spot: number;
  exercise: "american" | "european";
  rmse: number | undefined;
  mape: number | undefined;
  volRmse: number | undefined;
  insideSpread: number | undefined;
  /** Empty where there is none. */
  warning: string;
}

/** Market text from a calibration to a chain, as LEVY.SURFACE gives it. */
export function surface(model: string, chain: string | Rows, options: CalibrationOptions = {}): string {
  return finish(markets.surface(parsePartialModel(modelText(model)), chainRequest(chain, options)));
}

/** Market text by hand, as LEVY.MARKET writes it. */
export function market(model: string, terms: MarketTerms): string {
  const [rest, tables] = withoutTables(terms, "rate", "dividend", "cashDividends");
  const fields = { date: ANY_CELL, spot: ANY_NUMBER, rate: ANY_CELL, dividend: ANY_CELL, cashDividends: ANY_CELL };
  const { date, spot } = readFields("terms", rest, fields, ["date", "spot"]);
  return markets.market(modelIn(model), { date, spot, ...tables });
}

/** The market at a new spot, volatility or date, as LEVY.MOVE writes it. */
export function move(market: string, change: MarketMove): string {
  const { date, ...others } = readFields("change", change, {
    spot: ANY_NUMBER,
    volatility: ANY_NUMBER,
    date: ANY_CELL,
  });
  return markets.move(textIn("market", market), {
    ...others,
    date: date === undefined ? undefined : markets.readDay("date", date),
  });
}

/** One figure of an option on a market, as LEVY.OPTION gives it: vega and rho per point, and theta per calendar day. */
export function option(
  market: string,
  terms: QuotedOption,
  what: "price" | "vol" | "strike" | "forward" | "discount" | GreekName = "price",
): number {
  const parsed = markets.parseMarket(textIn("market", market));
  const fields = readFields("terms", terms, { type: textOption, strike: ANY_CELL, expiry: ANY_CELL }, [
    "type",
    "expiry",
  ]);
  const product = options.readProduct(fields.type);
  const figure = choiceOption(...options.OPTION_FIGURES)(what, "what");
  check(
    fields.strike !== undefined || !options.needsStrike(product, figure),
    "strike",
    undefined,
    "this type needs one",
  );
  const strike = fields.strike === undefined ? undefined : options.readStrike(fields.strike);
  return answerNow(options.option(parsed, product, strike, options.readTime("expiry", fields.expiry), figure));
}

/** What LEVY.PARAMS shows of a market. Read its warning before you rely on it. */
export function describeMarket(market: string): MarketSummary {
  const { model, date, curves, isAmerican, errors = {}, warning = "" } = markets.parseMarket(textIn("market", market));
  const { rmse, mape, volRmse, insideSpread } = errors;
  const exercise = isAmerican ? "american" : "european";
  return {
    model: formatModel(model),
    date: spellDate(date),
    spot: curves.spot,
    exercise,
    rmse,
    mape,
    volRmse,
    insideSpread,
    warning,
  };
}
