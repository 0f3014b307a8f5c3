import type { Hedge } from "../../risk/hedges/hedge";
import type { Table } from "../cells/cells";

/** The result of HEDGE. Its top is itself a book, of the trades to do. */
export function hedgeTable({ trades, risks, warnings, model }: Hedge): Table {
  return [
    ["quantity", "type", "strike", "expiry"],
    ...trades.map(({ quantity, type, strike, expiry }) => [quantity, type, strike ?? "", expiry]),
    ["warning", warnings.join(" "), "", ""],
    ["risk", "before", "after", "standardError"],
    ...risks.map(({ label, value, after }) => [label, value, after.value, after.standardError]),
    ["model", model, "", ""],
  ];
}
