import type { Leg } from "../../engine/services/trades";
import { capitalised } from "../format";
import { writeMarket, writeTitle } from "../market/market-rows";
import type { PaneMarket } from "../market/pane-market";
import { formula, PERCENT } from "../sheets/blocks";
import { DATE_FORMAT, formatAll, type Formats, SheetWriter } from "../sheets/sheet-writer";
import type { NewSheet, SheetCell } from "../workbook";
import { DESK_UNITS } from "./greeks-view";
import { GREEKS } from "./use-trade";

const TERMS = ["Type", "Quantity", "Strike", "Expiry"];
const SUMMED = ["price", ...GREEKS];
/** Of the summed figures. The terms and the volatility come before them. */
const COLUMNS = "FGHIJK";
const FORMATS: Formats = {
  ...formatAll(SUMMED.map(capitalised), "#,##0.0000"),
  Gamma: "0.000000",
  Volatility: PERCENT,
  Expiry: DATE_FORMAT,
};

/** The trade as OPTION formulas. Years go as a tenor, which a date format leaves alone. */
export function tradeSheet(market: PaneMarket, legs: readonly Leg[]): NewSheet {
  const sheet = new SheetWriter();
  writeTitle(sheet, "A trade", market);
  const top = sheet.reserve(legs.length + 5);
  const cell = writeMarket(sheet, market);

  top.heading("Each leg's figures are for one unit, and the total counts the quantities");
  const [first, last] = [top.nextRow + 2, top.nextRow + 1 + legs.length];
  const rows = legs.map(({ type, quantity, strike = "", expiry }, index): SheetCell[] => {
    const row = first + index;
    const figures = ["vol", ...SUMMED].map((what) =>
      formula(`=LEVY.OPTION(${cell},$A${row},$C${row},$D${row},"${what}")`),
    );
    return [type, quantity, strike, "date" in expiry ? expiry.date : `${expiry.years}y`, ...figures];
  });
  top.table([[...TERMS, "Volatility", ...SUMMED.map(capitalised)], ...rows], FORMATS, TERMS);
  const row = top.nextRow++;
  top.blocks.push(
    { row, column: 0, cells: [["Total"]], bold: true },
    ...SUMMED.map((what, index) => ({
      row,
      column: TERMS.length + 1 + index,
      cells: [[formula(`=SUMPRODUCT($B${first}:$B${last},${COLUMNS[index]}${first}:${COLUMNS[index]}${last})`)]],
      bold: true,
      numberFormat: FORMATS[capitalised(what)],
    })),
  );
  top.line(DESK_UNITS, "note");
  return {
    name: "Trade",
    blocks: sheet.blocks,
    columnWidths: [22, 12, 12, 12, 11, 12, 11, 11, 11, 11, 11],
    frozenRows: 1,
  };
}
