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
  const rows = contracts.map(({ expiry, type, strike, bid, ask, mid, impliedVol, delta, status, root, row }) => {
    const years = expiry === undefined ? undefined : yearsBetween(valuationDate, expiry);
    return [expiry, years, type, strike, bid, ask, mid, impliedVol, delta, status, root, row].map((cell) => cell ?? "");
  });
  return [[...HEADER], ...rows];
}
