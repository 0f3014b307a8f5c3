import { calibrate as calibrateChain, type FittedSlice } from "../services/calibrations";
import { CHAIN_OPTIONS } from "../services/chains";
import { spellDate } from "../services/dates";
import { parseModel, parsePartialModel } from "../services/models";
import { finish } from "../services/steps";
import { parametersOf } from "./parameters-of";
import type { ModelParameters, Rows } from "./plain-data";
import { ANY_CELL, modelText, readFields, readTable } from "./read-arguments";

export interface CalibrationOptions {
  /** Such as "2025-06-20", or an Excel serial. Leave it out where the chain states it. */
  readonly valuationDate?: string | number;
  /** Any option of LEVY.CALIBRATE, such as `objective: "vol"` or `maxDays: 365`. An unknown key is refused. */
  readonly [option: string]: string | number | undefined;
}

/** A quote that the calibration used, beside the model's value for it. */
export interface CalibratedQuote {
  /** As in "2025-06-20". */
  expiry: string;
  years: number;
  forward: number;
  discount: number;
  type: "call" | "put";
  strike: number;
  bid: number;
  ask: number;
  mid: number;
  impliedVol: number;
  modelPrice: number;
  modelVol: number;
}

export interface Calibration {
  /** Model text, which every other call and every formula takes. */
  model: string;
  parameters: ModelParameters;
  /** In price. */
  rmse: number;
  /** This and the next two are fractions. */
  mape: number;
  volRmse: number;
  insideSpread: number;
  /** As in "2025-06-20". */
  valuationDate: string;
  quotes: CalibratedQuote[];
  warnings: string[];
}

const FIELDS = { valuationDate: ANY_CELL, ...CHAIN_OPTIONS };

function quotesOf({ market, prices, impliedVols }: FittedSlice): CalibratedQuote[] {
  const { years, forward, discount } = market;
  const ofExpiry = { expiry: spellDate(market.expiry), years, forward, discount };
  return market.quotes.map(({ type, strike, bid, ask, mid, impliedVol }, i) => {
    return { ...ofExpiry, type, strike, bid, ask, mid, impliedVol, modelPrice: prices[i], modelVol: impliedVols[i] };
  });
}

/**
 * Calibrates a model to an option chain, as LEVY.CALIBRATE does.
 * @param model A model's name, such as "HESTON". Parameters that are given are held: "ATS(alpha=0)".
 * @param chain The text of a CSV or TSV file, or its rows, with any title and header rows.
 */
export function calibrate(model: string, chain: string | Rows, options: CalibrationOptions = {}): Calibration {
  const held = parsePartialModel(modelText(model));
  const { valuationDate = null, ...chainOptions } = readFields("options", options, FIELDS);
  const found = finish(calibrateChain(held, readTable("chain", chain), valuationDate, chainOptions));
  const { rmse, mape, volRmse, insideSpread } = found.errors;
  return {
    model: found.model,
    parameters: parametersOf(parseModel(found.model)),
    rmse,
    mape,
    volRmse,
    insideSpread,
    valuationDate: spellDate(found.valuationDate),
    quotes: found.slices.flatMap(quotesOf),
    warnings: [...found.warnings],
  };
}
