import { check } from "../errors";
import type { Steps } from "../steps";
import type { Cell, Grid } from "./cells";
import type { ChainHints } from "./chain-hints";
import { readDay } from "./dates";
import { emptyRecognition, type ListedQuote, type Listing } from "./listing";

/** Reads a long table with the columns expiry, type, strike, and bid and ask or price. */
export function* readListing(grid: Grid, date: Cell, hints: ChainHints, found = emptyRecognition()): Steps<Listing> {
  yield { fraction: 0, label: "Reading the chain" };
  const header = (grid[0] ?? []).map((cell) => String(cell).toLowerCase());
  check(header.includes("strike"), "chain", header.join(), "name the columns in the first row");
  const quotes = grid.slice(1).map((row, i): ListedQuote => {
    const at = (name: string): Cell => row[header.indexOf(name)];
    return {
      row: i + 2,
      expiry: readDay("expiry", at("expiry")),
      type: /^c/i.test(String(at("type"))) ? "call" : "put",
      strike: Number(at("strike")),
      root: "",
      bid: Number(at("bid") ?? at("price")),
      ask: Number(at("ask") ?? at("price")),
      fault: undefined,
      underlying: "",
      quoteDate: undefined,
      spot: undefined,
      days: undefined,
    };
  });
  Object.assign(found, { headerRow: 1, contracts: quotes.length });
  return { quotes, valuationDate: readDay("valuationDate", date), spot: hints.spot, isAmerican: false, notes: [] };
}
