import * as samples from "../services/returns";
import { finish } from "../services/steps";
import type { Rows } from "./plain-data";
import { numberIn, readNumbers, readTable, toCell } from "./read-arguments";

/**
 * The log returns of a price history, oldest first, as LEVY.RETURNS gives them.
 * @param history The text of a CSV or TSV file, or its rows.
 * @param column A header, number or letter. Without it the adjusted close is preferred.
 */
export function returns(history: string | Rows, column?: string | number): number[] {
  return finish(samples.readReturns({ history: readTable("history", history), column: toCell("column", column) }));
}

/** Hill's tail index of the `count` largest absolute returns, as LEVY.HILL gives it. */
export function hill(returns: ArrayLike<number>, count?: number): number {
  const sample = readNumbers("returns", returns, samples.MOST_RETURNS);
  samples.refusePrices(sample);
  return samples.hill(sample, count === undefined ? undefined : numberIn("count", count));
}
