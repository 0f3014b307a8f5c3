import type { Steps } from "../../core/steps";
import { buildChain } from "../../quotes/build-chain";
import type { OptionChain } from "../../quotes/chain";
import type { Cell, Grid } from "../cells/cells";
import { readOptions } from "../cells/options";
import { CHAIN_OPTIONS } from "./chain-options";

/** The arguments of CHAIN, FORWARDS and CALIBRATE, as cells. The pane sends the same. */
export interface ChainRequest {
  readonly chain: Grid;
  readonly valuationDate: Cell;
  /** Option text in one cell, or names and values in two columns. */
  readonly options: Grid;
}

/** From pasted cells to quotes, forwards and the surface to calibrate to. There may be no slices: see `requireQuotes`. */
export function* readChain({ chain, valuationDate, options }: ChainRequest): Steps<OptionChain> {
  return yield* buildChain(chain, valuationDate, readOptions(options, CHAIN_OPTIONS));
}
