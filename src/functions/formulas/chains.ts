import type { ChainRequest } from "../../engine/market/market";
import { startJob } from "../../worker/start-job";
import { type Argument, toGrid, toSingleCell } from "../cells-in";
import { jobResult } from "../cells-out";

function chainRequest(chain: Argument, valuationDate: Argument, options: Argument): ChainRequest {
  return {
    chain: toGrid(chain),
    valuationDate: toSingleCell("valuationDate", valuationDate),
    options: toGrid(options),
  };
}

/**
 * Lists every contract of a pasted option chain with its mid, implied volatility, delta, and whether a calibration uses it or why not.
 * @customfunction CHAIN
 * @param chain The chain as pasted, with its title and header rows, in any vendor's layout.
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
  return jobResult(invocation!, () => startJob("chainTable", chainRequest(chain, valuationDate, options)));
}

/**
 * Gives the discount factor, rate and forward of each expiry of an option chain, from put-call parity.
 * @customfunction FORWARDS
 * @param chain The chain as pasted, with its title and header rows, in any vendor's layout.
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
