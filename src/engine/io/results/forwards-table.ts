import type { OptionChain } from "../../quotes/chain";
import { requireForwards } from "../../quotes/require-quotes";
import type { Table } from "../cells/cells";

const HEADER = [
  "expiry",
  "years",
  "discount",
  "rate",
  "forward",
  "forwardBid",
  "forwardAsk",
  "pairs",
  "R2",
  "note",
  "root",
];

/** The result of FORWARDS: one row for each expiry that has a forward. */
export function forwardsTable(market: OptionChain): Table {
  requireForwards(market);
  const rows = market.forwards.map(
    ({ expiry, years, discount, rate, forward, forwardBid, forwardAsk, pairs, r2, note, root }) =>
      [expiry, years, discount, rate, forward, forwardBid, forwardAsk, pairs.length, r2, note, root].map(
        (cell) => cell ?? "",
      ),
  );
  return [[...HEADER], ...rows];
}
