import { yearsBetween } from "../../core/calendar";
import { mapInSteps } from "../../core/in-steps";
import type { Steps } from "../../core/steps";
import type { OptionChain } from "../../quotes/chain";
import type { Table } from "../cells/cells";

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
export function* chainTable({ contracts, valuationDate }: OptionChain): Steps<Table> {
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
