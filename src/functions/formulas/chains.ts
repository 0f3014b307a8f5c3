import { choiceOption } from "../../engine/services/cells";
import { CURVE_VALUES, curve as curveOf, type CurvePoint, readCurve } from "../../engine/services/chains";
import { broadcast } from "../broadcast";
import { toCellError } from "../cell-errors";
import { chainRequest, toGrid, toSingleCell } from "../cells-in";
import { jobResult } from "../cells-out";
import { asNumber, optional, required } from "../input";
import { startJob } from "../start-job";

/**
 * Lists every contract of a pasted option chain with its mid, implied volatility, delta, and whether a calibration uses it or why not.
 * @customfunction CHAIN
 * @param chain The chain as pasted, with its title and header rows.
 * @param [valuationDate] The day of the quotes. Leave it out where the chain states it.
 * @param [options] Text such as "minPrice=0.05, root=SPXW", or names and values in two columns.
 * @cancelable
 */
export function chain(
  chain: unknown[][],
  valuationDate?: unknown[][],
  options?: unknown[][],
  invocation?: CustomFunctions.CancelableInvocation,
): Promise<unknown[][]> {
  return jobResult(
    invocation!,
    () => startJob("chainTable", chainRequest(chain, valuationDate, options)),
    "Give the rows of fewer expiries",
  );
}

/**
 * Gives the discount factor, rate and forward of each expiry of an option chain, from put-call parity.
 * @customfunction FORWARDS
 * @param chain The chain as pasted, with its title and header rows.
 * @param [valuationDate] The day of the quotes. Leave it out where the chain states it.
 * @param [options] Text such as "regression=ols", or "spot=100, rate=0.04, dividend=0.01" for calls alone.
 * @cancelable
 */
export function forwards(
  chain: unknown[][],
  valuationDate?: unknown[][],
  options?: unknown[][],
  invocation?: CustomFunctions.CancelableInvocation,
): Promise<unknown[][]> {
  return jobResult(invocation!, () => startJob("forwardsTable", chainRequest(chain, valuationDate, options)));
}

/**
 * Gives the forward, discount factor, rate or dividend yield at any time, from the result of FORWARDS.
 * @customfunction CURVE
 * @param forwards The whole result of FORWARDS, with its header row.
 * @param years Time from the valuation date, in calendar days / 365.
 * @param what "forward", "discount", "rate" or "dividend". Rates and yields are continuously compounded.
 * @param [spot] The spot price. Needed for "dividend"; it also anchors the forward before the first expiry.
 */
export function curve(
  forwards: unknown[][],
  years: unknown[][],
  what: unknown[][],
  spot?: unknown[][],
): unknown[][] | Promise<unknown[][]> {
  let points: CurvePoint[];
  try {
    points = readCurve(toGrid(forwards));
  } catch (error) {
    throw toCellError(error);
  }
  return broadcast(
    [
      required("years", years, asNumber),
      required("what", what, choiceOption(...CURVE_VALUES)),
      optional("spot", spot, asNumber, undefined),
    ],
    (time, value, level) => curveOf(points, time, value, level),
  );
}

/**
 * Gives the log returns of a pasted price history in one column, oldest first. It sorts by date, prefers the adjusted close and skips days without a price.
 * @customfunction RETURNS
 * @param history The history as pasted, with its header row, or a bare column of prices, oldest first.
 * @param [column] The prices' header, or their column's number within the range. Leave it out for the close.
 * @cancelable
 */
export function returns(
  history: unknown[][],
  column?: unknown[][],
  invocation?: CustomFunctions.CancelableInvocation,
): Promise<unknown[][]> {
  return jobResult(invocation!, () =>
    startJob("returnsTable", { history: toGrid(history), column: toSingleCell("column", column) }),
  );
}
