import {
  at,
  column,
  formatted,
  formula,
  headers,
  heading,
  inputs,
  PERCENT,
  PRICE,
  title,
  topWarning,
} from "../sheets/blocks";
import { DATE_FORMAT } from "../sheets/sheet-writer";
import type { NewSheet } from "../workbook";
import { pastedRange } from "./pasted-range";

const TRADES = [
  ["put", 900, 0.25],
  ["call", 1000, 0.5],
  ["call", 1100, 0.75],
];
const MOST_FORMATTED_EXPIRIES = 60;

/** Calibrates to the chain on the sheet of that name, and prices a few trades from the result. */
export function calibrationSheet(chainSheet: string): NewSheet {
  const { range: chain, size } = pastedRange(chainSheet, 5);
  return {
    name: "Calibration",
    columnWidths: [25, 13, 11, 11, 11, 11, 12],
    blocks: [
      ...title(
        "Calibrating and refreshing",
        `Change the synthetic quotes on the sheet ${chainSheet}, or clear it and paste your own: the model and the prices follow.`,
      ),
      topWarning("A13:B30"),
      at("A4", [["Model: try ADDITIVE"]]),
      inputs("B4", [["NIG"]]),
      size,
      heading("A6", "Trades, priced from the forward"),
      heading("A7", "Type"),
      headers("B7", "Strike", "Years", "Forward", "Rate", "Price"),
      inputs("A8", TRADES),
      formatted("D8", TRADES.length, 1, "0.00"),
      formatted("E8", TRADES.length, 1, PERCENT),
      formatted("F8", TRADES.length, 1, PRICE),
      at("D8", [
        [
          formula('=LEVY.CURVE(A32#, C8:C10, "forward")'),
          formula('=LEVY.CURVE(A32#, C8:C10, "rate")'),
          formula("=LEVY.PRICE(B13, A8:A10, D8#, B8:B10, C8:C10, E8#, E8#)"),
        ],
      ]),
      heading("A12", "Calibration"),
      at("A13", [[formula(`=LEVY.CALIBRATE(B4, ${chain})`)]]),
      heading("A31", "Forwards"),
      formatted("A33", MOST_FORMATTED_EXPIRIES, 1, DATE_FORMAT),
      at("A32", column([formula(`=LEVY.FORWARDS(${chain})`)])),
    ],
  };
}
