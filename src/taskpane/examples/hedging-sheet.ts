import { at, column, formatted, formula, headers, heading, inputs, title, topWarning } from "../sheets/blocks";
import { DATE_FORMAT } from "../sheets/sheet-writer";
import type { NewSheet } from "../workbook";
import { pastedRange } from "./pasted-range";
import { DAYS_TO_EXPIRY, SYNTHETIC_MARKET } from "./synthetic-chain";

const [APRIL, JUNE, SEPTEMBER] = DAYS_TO_EXPIRY.slice(2).map((days) => SYNTHETIC_MARKET.valuationDate + days);
const BOOK = [
  [-100, "put", 950],
  [40, "call", 1000],
  [-60, "call", 1050],
];
const HEDGES = [
  ["put", 980],
  ["call", 1000],
  ["call", 1030],
];

/** The vegas of a small book against the chain on the sheet of that name, and the trades that cancel them. */
export function hedgingSheet(chainSheet: string): NewSheet {
  const { range, size } = pastedRange(chainSheet, 6);
  const market = `B4, ${range}, , B5`;
  return {
    name: "Hedging",
    columnWidths: [22, 12, 12, 14, 3, 19, 12, 12],
    blocks: [
      ...title(
        "Hedging",
        `A synthetic book, against the quotes on the sheet ${chainSheet}. Vegas are per unit of volatility.`,
      ),
      topWarning("A14:B60"),
      size,
      at("A4", column(["Model", "Options"])),
      inputs("B4", column(["ATS", "buckets=3m, 6m, 11m"])),
      heading("A7", "Book"),
      headers("A8", "quantity", "type", "strike", "expiry"),
      { ...inputs("A9", BOOK), isRightAligned: true },
      inputs("D9", column([APRIL, JUNE, SEPTEMBER]), DATE_FORMAT),
      heading("F7", "Options to hedge with"),
      heading("F8", "type"),
      headers("G8", "strike", "expiry"),
      inputs("F9", HEDGES),
      inputs("H9", column([APRIL, JUNE, SEPTEMBER]), DATE_FORMAT),
      heading("A13", "Trades to do, and the risk that they leave"),
      formatted("A15", HEDGES.length + 1, 3, "0.00"),
      formatted("D15", HEDGES.length + 1, 1, DATE_FORMAT),
      formatted("B21", 30, 3, "#,##0.00"),
      headers("A14", "", "", "", ""),
      headers("B20", "", "", ""),
      at("A14", [[formula(`=LEVY.HEDGE(A8:D11, F8:H11, ${market})`)]]),
      heading("F13", "The book's risks"),
      headers("G13", "Value", "Std. error"),
      formatted("G14", 30, 2, "#,##0.00"),
      at("F14", [[formula(`=LEVY.VEGAS(A8:D11, ${market})`)]]),
    ],
  };
}
