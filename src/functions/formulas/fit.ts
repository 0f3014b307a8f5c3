import { choiceOption, isFilled } from "../../engine/services/cells";
import { FIT_METHODS, hill, readSample, refusePrices } from "../../engine/services/returns";
import { broadcast } from "../broadcast";
import { toCellError } from "../cell-errors";
import { toGrid, toSingleCell } from "../cells-in";
import { jobResult } from "../cells-out";
import { asOneWayNumber, optional } from "../input";
import { rememberedJob } from "../remembered-job";
import { modelCellsIn, optionalNumberIn } from "../single-values";

/**
 * Fits a Lévy model to log returns. Gives annual parameters with standard errors, and how well the model fits.
 * @customfunction FIT
 * @param model "BS", "MERTON", "KOU", "VG", "VG5", "NIG", "NTS", "CGMY" or "KOBOL". Parameters that are given, as in "CGMY(Y=0.5)", are held.
 * @param returns One column of log returns as fractions, such as the result of RETURNS.
 * @param [method] "mle" for maximum likelihood (if left out), or "ecf" to match the empirical characteristic function.
 * @param [periodsPerYear] Returns in a year: 252 for daily (if left out), 52 for weekly, 12 for monthly.
 * @cancelable
 */
export function fit(
  model: unknown[][],
  returns: unknown[][],
  method?: unknown[][],
  periodsPerYear?: unknown[][],
  invocation?: CustomFunctions.CancelableInvocation,
): Promise<unknown[][]> {
  return jobResult(invocation!, () => {
    const name = toSingleCell("method", method);
    return rememberedJob("fitTable", {
      model: modelCellsIn(model),
      returns: toGrid(returns),
      method: isFilled(name) ? choiceOption(...FIT_METHODS)(name, "method") : undefined,
      periodsPerYear: optionalNumberIn("periodsPerYear", periodsPerYear),
    });
  });
}

/**
 * Hill's tail index ξ of the absolute returns. Larger is heavier: the tails fall like a power −1/ξ.
 * @customfunction HILL
 * @param returns One column of log returns, such as the result of RETURNS.
 * @param [count] How many of the largest to use: the square root of their number if left out. A range gives a Hill plot.
 */
export function hillIndex(returns: unknown[][], count?: unknown[][]): unknown[][] | Promise<unknown[][]> {
  let sample: number[];
  try {
    sample = readSample(toGrid(returns));
    refusePrices(sample);
  } catch (error) {
    throw toCellError(error);
  }
  return broadcast([optional("count", count, asOneWayNumber, undefined)], (largest) => hill(sample, largest));
}
