import type { VegasRequest } from "../../engine/services/books";
import { type Argument, chainRequest, toGrid } from "../cells-in";
import { jobResult } from "../cells-out";
import { rememberedJob } from "../remembered-job";
import { modelCellsIn } from "../single-values";

function requestOf(book: Argument, model: Argument, chain: Argument, date: Argument, options: Argument): VegasRequest {
  return {
    book: toGrid(book),
    model: modelCellsIn(model),
    ...chainRequest(chain, date, options),
  };
}

/**
 * Gives a book's value and delta, its vegas as the chain's volatilities shift and the fit follows, and its sensitivities to the model's parameters. Vegas are per unit of volatility.
 * @customfunction VEGAS
 * @param book Columns of quantity, type, strike and expiry, or of quantity and symbol, with any side and multiplier. A type is one that PRICE takes, "forward" or "stock".
 * @param model A calibrated model: its text, or the result of CALIBRATE.
 * @param chain The chain as pasted, with its title and header rows.
 * @param [valuationDate] The day of the quotes. Leave it out where the chain states it.
 * @param [options] The calibration's options, and text such as "buckets=3m, 1y, 5y", "fix=kappa" or "paths=50000".
 * @cancelable
 */
export function vegas(
  book: unknown[][],
  model: unknown[][],
  chain: unknown[][],
  valuationDate?: unknown[][],
  options?: unknown[][],
  invocation?: CustomFunctions.CancelableInvocation,
): Promise<unknown[][]> {
  return jobResult(invocation!, () =>
    rememberedJob("vegasTable", requestOf(book, model, chain, valuationDate, options)),
  );
}

/**
 * Finds the quantities of the given options, and of the forward, that cancel a book's vegas and delta, and shows the risk before and after.
 * @customfunction HEDGE
 * @param book Columns of quantity, type, strike and expiry, or of quantity and symbol, with any side and multiplier. A type is one that PRICE takes, "forward" or "stock".
 * @param hedges The options to trade, in columns of type, strike and expiry.
 * @param model A calibrated model: its text, or the result of CALIBRATE.
 * @param chain The chain as pasted, with its title and header rows.
 * @param [valuationDate] The day of the quotes. Leave it out where the chain states it.
 * @param [options] Those of VEGAS, and what to cancel, such as "against=buckets, rotation" or "against=parameters".
 * @cancelable
 */
export function hedge(
  book: unknown[][],
  hedges: unknown[][],
  model: unknown[][],
  chain: unknown[][],
  valuationDate?: unknown[][],
  options?: unknown[][],
  invocation?: CustomFunctions.CancelableInvocation,
): Promise<unknown[][]> {
  return jobResult(invocation!, () =>
    rememberedJob("hedgeTable", { ...requestOf(book, model, chain, valuationDate, options), hedges: toGrid(hedges) }),
  );
}
