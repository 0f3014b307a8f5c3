import { type Cell, choiceOption } from "../../engine/services/cells";
import { market as marketOf, move, parseMarket, readDay } from "../../engine/services/markets";
import { needsStrike, option, OPTION_FIGURES, readProduct, readStrike, readTime } from "../../engine/services/options";
import { broadcast } from "../broadcast";
import { chainRequest, toGridOfNumbers, toSingleCell } from "../cells-in";
import { jobResult, tableResult } from "../cells-out";
import { asNumber, optional, required } from "../input";
import { rememberedJob } from "../remembered-job";
import { optionalText } from "../shared-inputs";
import { modelCellsIn, modelIn, numberIn } from "../single-values";

const asFigure = choiceOption(...OPTION_FIGURES);
const asDay = (cell: Cell, name: string): number => readDay(name, cell);

/**
 * Calibrates a model to a pasted option chain, and gives the market as one cell of text: date, spot, curves and model. LEVY.PARAMS shows its errors and any warning.
 * @customfunction SURFACE
 * @param model A model's name, such as "ADDITIVE". Parameters that you give are held fixed: "ATS(alpha=0)".
 * @param chain The chain as pasted, with its title and header rows.
 * @param [valuationDate] The day of the quotes. Leave it out where the chain states it.
 * @param [options] Text such as "minDelta=0.02, maxDays=365", or names and values in two columns.
 * @cancelable
 */
export function surface(
  model: unknown[][],
  chain: unknown[][],
  valuationDate?: unknown[][],
  options?: unknown[][],
  invocation?: CustomFunctions.CancelableInvocation,
): Promise<unknown[][]> {
  return jobResult(invocation!, () =>
    rememberedJob("surface", { model: modelCellsIn(model), ...chainRequest(chain, valuationDate, options) }),
  );
}

/**
 * Writes a market by hand, as one cell of text for LEVY.OPTION, LEVY.BOOK and LEVY.MOVE.
 * @customfunction MARKET
 * @param model Model text such as "BS(sigma=0.2)", or the result of PARAMS, FIT or CALIBRATE.
 * @param date The valuation date.
 * @param spot Price of the underlying on that date.
 * @param rate A continuously compounded rate, as a decimal, or two columns: dates, tenors or years, and zero rates.
 * @param [dividend] A continuously compounded dividend yield, or two columns like the rate's. 0 if left out.
 * @param [cashDividends] Two columns: each ex-date, as a date, a tenor or years, and the cash paid on one share.
 */
export function market(
  model: unknown[][],
  date: unknown[][],
  spot: unknown[][],
  rate: unknown[][],
  dividend?: unknown[][],
  cashDividends?: unknown[][],
): unknown[][] {
  return tableResult(() => [
    [
      marketOf(modelIn(model), {
        date: toSingleCell("date", date),
        spot: numberIn("spot", spot),
        rate: toGridOfNumbers(rate),
        dividend: toGridOfNumbers(dividend),
        cashDividends: toGridOfNumbers(cashDividends),
      }),
    ],
  ]);
}

/**
 * The market at a new spot, with higher or lower volatilities, or on a later date.
 * @customfunction MOVE
 * @param market The result of SURFACE, MARKET or MOVE.
 * @param [spot] The new price of the underlying. Forwards move in proportion, cash dividends aside.
 * @param [volatility] The share by which volatilities rise: 0.25 takes 20% to 25%, and -0.1 to 18%.
 * @param [date] A later valuation date. The model keeps its shape in time to expiry.
 */
export function moveMarket(
  market: unknown[][],
  spot?: unknown[][],
  volatility?: unknown[][],
  date?: unknown[][],
): unknown[][] | Promise<unknown[][]> {
  return broadcast(
    [
      required("market", market, String),
      optional("spot", spot, asNumber, undefined),
      optional("volatility", volatility, asNumber, undefined),
      optional("date", date, (cell, name) => (cell === 0 ? undefined : asDay(cell, name)), undefined),
    ],
    (text, spot, volatility, date) => move(text, { spot, volatility, date }),
  );
}

/**
 * An option's price, volatility or Greek on a market. Vega and rho are per point, and theta is per calendar day.
 * @customfunction OPTION
 * @param market The result of SURFACE, MARKET or MOVE.
 * @param type Any type of LEVY.PRICE, such as "put" or "american call", or "forward", "straddle" or "variance swap".
 * @param strike A price, or text: "95%" of the spot, "ATM", "ATMF", or a delta such as "25d".
 * @param expiry A date, a tenor such as "3m", or years. A column of strikes against a row of expiries gives a grid.
 * @param [what] "price" if left out. Or "vol", "strike", "forward", "discount", "delta", "gamma", "vega", "theta", "rho", "vanna" or "volga".
 * @cancelable
 */
export function optionOnMarket(
  market: unknown[][],
  type: unknown[][],
  strike: unknown[][],
  expiry: unknown[][],
  what?: unknown[][],
  invocation?: CustomFunctions.CancelableInvocation,
): unknown[][] | Promise<unknown[][]> {
  return broadcast(
    [
      required("market", market, (cell) => parseMarket(String(cell))),
      required("type", type, (cell) => readProduct(String(cell))),
      optional("strike", strike, readStrike, undefined),
      required("expiry", expiry, (cell, name) => readTime(name, cell)),
      optionalText("what", what, (text) => asFigure(text, "what"), "price"),
    ],
    (market, product, strike, expiry, what) =>
      strike === undefined && needsStrike(product, what) ? "" : option(market, product, strike, expiry, what),
    invocation,
  );
}
