import type { Steps } from "../../core/steps";
import type { Grid } from "../cells/cells";
import type { ChainHints } from "./chain-hints";
import { isQuoted } from "./compound-cells";
import type { Block } from "./find-blocks";
import { layoutOf, type RowScan, scanRows } from "./scan-rows";

const WITHOUT_BIDS = { bidColumn: "none", callBidColumn: "none", putBidColumn: "none" };
const QUOTE_ROLES = ["bid", "ask", "callBid", "callAsk", "putBid", "putAsk"] as const;

/**
 * Scans a chain again by its settlement or last price, where not one row has a bid or an ask, as after the close.
 * Undefined where some row has, so that stale prices are never mixed with quotes, and where there is no such price.
 */
export function* fallBackToPrice(
  grid: Grid,
  blocks: readonly Block[],
  hints: ChainHints,
  { quotes }: RowScan,
): Steps<RowScan | undefined> {
  const isNamed = QUOTE_ROLES.some((role) => hints[`${role}Column`] !== undefined);
  if (isNamed || quotes.some(({ bid, ask }) => isQuoted(bid) || isQuoted(ask))) return undefined;
  const byPrice = { ...hints, ...WITHOUT_BIDS };
  // A layout keeps an ask only where it has no price to put in its place.
  const layouts = blocks.map((block) => layoutOf(grid, block, byPrice));
  if (layouts.some((layout) => QUOTE_ROLES.some((role) => layout[role] !== undefined))) return undefined;
  const scan = yield* scanRows(grid, blocks, byPrice);
  // One price in every row is the underlying's.
  return new Set(scan.quotes.map(({ ask }) => ask).filter(isQuoted)).size > 1 ? scan : undefined;
}
