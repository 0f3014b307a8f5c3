import type { Table } from "../tables/cells";
import { yearsBetween } from "../tables/calendar";
import type { Market } from "./market";

const HEADER = [
  "expiry",
  "years",
  "type",
  "strike",
  "bid",
  "ask",
  "mid",
  "impliedVol",
  "delta",
  "status",
  "root",
  "row",
];

/** The result of CHAIN: every listed contract, in the order of the sheet. */
export function chainTable({ contracts, valuationDate }: Market): Table {
  const table: Table = [[...HEADER]];
  for (const {
    expiry,
    type = "",
    strike = "",
    bid = "",
    ask = "",
    mid = "",
    impliedVol = "",
    delta = "",
    status,
    root,
    row,
  } of contracts) {
    const years = expiry === undefined ? "" : yearsBetween(valuationDate, expiry);
    table.push([expiry ?? "", years, type, strike, bid, ask, mid, impliedVol, delta, status, root, row]);
  }
  return table;
}
