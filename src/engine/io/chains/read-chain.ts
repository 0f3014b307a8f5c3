import { stage, type Steps } from "../../core/steps";
import { buildChain } from "../../quotes/build-chain";
import type { OptionChain } from "../../quotes/chain";
import { defaultsFor } from "../../quotes/settings";
import type { Cell, Grid } from "../cells/cells";
import { readOptions } from "../cells/options";
import { CHAIN_OPTIONS, type ChainOptions, settingsOf } from "./chain-options";
import { readDividends } from "./dividend-text";
import { readExclusions } from "./exclusion-text";
import { nameOf } from "./list-quotes";
import { readListing } from "./read-listing";

/** The arguments of CHAIN, FORWARDS and CALIBRATE, as cells. The pane sends the same. */
export interface ChainRequest {
  readonly chain: Grid;
  readonly valuationDate: Cell;
  /** Option text in one cell, or names and values in two columns. */
  readonly options: Grid;
}

/** From pasted cells to quotes, forwards and the surface to calibrate to. There may be no slices: see `requireQuotes`. */
export function* readChain({ chain, valuationDate, options }: ChainRequest): Steps<OptionChain> {
  return yield* readChainWith(chain, valuationDate, readOptions(options, CHAIN_OPTIONS));
}

/** The same, for a caller that has read the options itself. */
export function* readChainWith(cells: Grid, date: Cell, options: ChainOptions): Steps<OptionChain> {
  const listing = yield* stage(readListing(cells, date, options), 0, 0.6);
  const settings = settingsOf(options, defaultsFor(listing));
  const { root, exclude = "", dateOrder, rate, dividend, cashDividends = "", exercise, underlyingType } = options;
  const choices = {
    root: root === undefined ? undefined : nameOf(root),
    exclusions: readExclusions(exclude, dateOrder),
    rate,
    dividend,
    cashDividends: readDividends(cashDividends, dateOrder),
    exercise,
    underlyingType,
  };
  return yield* stage(buildChain(listing, settings, choices), 0.6, 1);
}
