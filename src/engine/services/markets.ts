// A market is text, like a model: SURFACE, MARKET and MOVE make it.
import { checkPositive } from "../core/checks";
import { stage, type Steps } from "../core/steps";
import { flatCurve } from "../curves/zero-curve";
import { calibrateSurface } from "../calibration/calibrate";
import type { Calibration } from "../calibration/calibration";
import type { Cell, Grid } from "../io/cells/cells";
import { readDay } from "../io/cells/dates";
import { isFilled } from "../io/cells/rows";
import { readOptions } from "../io/cells/options";
import { CHAIN_OPTIONS } from "../io/chains/chain-options";
import type { ChainRequest } from "../io/chains/read-chain";
import { formatMarket } from "../io/markets/format-market";
import { parseMarket } from "../io/markets/parse-market";
import { cashDividendsOf, readZeroCurve, timedValuesIn } from "../io/markets/read-curves";
import { parseModel } from "../io/models/parse-model";
import type { Model, PartialModel } from "../models/model";
import type { OptionChain } from "../quotes/chain";
import { type MarketMove, moveMarket } from "../risk/markets/dated-market";
import { readQuotes } from "./calibrations";

export { readDay } from "../io/cells/dates";
export { parseMarket } from "../io/markets/parse-market";
export { isMarketText } from "../io/markets/split-market-text";
export { marketTable } from "../io/results/market-table";
export type { DatedMarket } from "../risk/markets/dated-market";

/** The market text of a calibration to a chain. Where the chain gives no spot, its forwards imply one. */
export function marketOf(
  { model, valuationDate, exercise, curves, errors, warnings }: Calibration,
  chain: OptionChain,
): string {
  const guess = `The chain gives no spot, so ${+curves.spot.toPrecision(6)} was taken from its forwards. Give it with the option spot.`;
  return formatMarket({
    model: parseModel(model),
    date: valuationDate,
    curves,
    isAmerican: exercise === "american",
    errors,
    warning: [...warnings, ...(chain.spot === undefined ? [guess] : [])].join(" "),
  });
}

/** SURFACE. Parameters that are given are held. */
export function* surface(held: PartialModel, request: ChainRequest): Steps<string> {
  const options = readOptions(request.options, CHAIN_OPTIONS);
  const chain = yield* stage(readQuotes(request.chain, request.valuationDate, options), 0, 0.1);
  return marketOf(yield* stage(calibrateSurface(held, chain), 0.1, 1), chain);
}

/** The arguments of MARKET after the model. */
export interface MarketCells {
  readonly date: Cell;
  readonly spot: number;
  /** Each is a number, or times and zero rates. */
  readonly rate: Grid;
  readonly dividend: Grid;
  readonly cashDividends: Grid;
}

/** MARKET. */
export function market(model: Model, { date: day, spot, rate, dividend, cashDividends }: MarketCells): string {
  const date = readDay("date", day);
  checkPositive("spot", spot);
  const curves = {
    spot,
    rates: readZeroCurve("rate", rate, date),
    yields: dividend.flat().some(isFilled) ? readZeroCurve("dividend", dividend, date) : flatCurve(0),
    cashDividends: cashDividendsOf(timedValuesIn("cashDividends", cashDividends), date),
  };
  return formatMarket({ model, date, curves });
}

/** MOVE. */
export function move(text: string, change: MarketMove): string {
  return formatMarket(moveMarket(parseMarket(text), change));
}
