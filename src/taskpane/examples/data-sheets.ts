// The examples' data, laid out as a vendor's file would be.
import { spellDate } from "../../engine/services/dates";
import { at, heading } from "../sheets/blocks";
import { DATE_FORMAT } from "../sheets/sheet-writer";
import type { Block, NewSheet } from "../workbook";
import { SYNTHETIC_MARKET, syntheticChain } from "./synthetic-chain";
import { SYNTHETIC_HISTORY, syntheticHistory } from "./synthetic-history";

const columnsOf = (rows: Block["cells"], start: number, end: number): Block["cells"] =>
  rows.map((row) => row.slice(start, end));

export function chainSheet(): NewSheet {
  const { model, valuationDate, spot } = SYNTHETIC_MARKET;
  const quotes = syntheticChain();
  return {
    name: "Chain",
    columnWidths: [13, 13, 11, 11, 11],
    frozenRows: 3,
    blocks: [
      heading("A1", `SYNTHETIC quotes, not market data: generated from ${model}`),
      heading("A2", `Valuation date: ${spellDate(valuationDate)}`, "", `Spot: ${spot}`),
      heading("A3", "expiry", "type", "strike", "bid", "ask"),
      at("A4", columnsOf(quotes, 0, 1), DATE_FORMAT),
      at("B4", columnsOf(quotes, 1, 3)),
      at("D4", columnsOf(quotes, 3, 5), "0.00"),
    ],
  };
}

export function pricesSheet(): NewSheet {
  const history = syntheticHistory();
  return {
    name: "Prices",
    columnWidths: [13, 11],
    frozenRows: 2,
    blocks: [
      heading("A1", `SYNTHETIC prices, not market data: drawn from ${SYNTHETIC_HISTORY.model}`),
      heading("A2", "date", "close"),
      at("A3", columnsOf(history, 0, 1), DATE_FORMAT),
      at("B3", columnsOf(history, 1, 2), "0.00"),
    ],
  };
}
