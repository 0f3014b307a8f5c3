import type { Steps } from "../steps";
import { yearsBetween } from "../tables/calendar";
import type { Table } from "../tables/cells";
import { mapInSteps } from "../tables/in-steps";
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
export function* chainTable({ contracts, valuationDate }: Market): Steps<Table> {
  const table: Table = yield* mapInSteps(contracts, "Listing quotes", (contract) => {
    const {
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
    } = contract;
    const years = expiry === undefined ? "" : yearsBetween(valuationDate, expiry);
    return [expiry ?? "", years, type, strike, bid, ask, mid, impliedVol, delta, status, root, row];
  });
  table.unshift([...HEADER]);
  return table;
}
