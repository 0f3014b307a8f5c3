import type { Hedge, Position, RankedParameter } from "../../engine/services/books";
import { isDateSerial, spellDate } from "../../engine/services/dates";
import { DATE_FORMAT, formatAll, type Formats, SheetWriter } from "../sheets/sheet-writer";
import type { NewSheet, SheetCell } from "../workbook";
import { grossVega } from "./gross-vega";

export interface HedgeResult {
  readonly hedge: Hedge;
  readonly ranking: readonly RankedParameter[];
  /** How many saved runs the ranking rests on. */
  readonly runs: number;
  readonly valuationDate: number;
  /** The saved calibration's name, and the range or file that the book came from. */
  readonly calibration: string;
  readonly source: string;
  /** As a formula takes them. */
  readonly options: string;
}

const AMOUNT = "#,##0.00";
const FORMATS: Formats = {
  expiry: DATE_FORMAT,
  valuationDate: DATE_FORMAT,
  quantity: "#,##0.0000",
  ...formatAll(["before", "after", "standardError", "sensitivity", "impact"], AMOUNT),
};

/** A book that VEGAS and HEDGE can read again. Years go as a tenor, which a date format leaves alone. */
function positionRows(positions: readonly Position[]): SheetCell[][] {
  return [
    ["quantity", "type", "strike", "expiry"],
    ...positions.map(({ quantity, type, strike = "", expiry }) => [
      quantity,
      type,
      strike,
      isDateSerial(expiry) ? expiry : `${expiry}y`,
    ]),
  ];
}

export function hedgeSheet({ hedge, ranking, valuationDate, calibration, source, options }: HedgeResult): NewSheet {
  const { book, trades, risks, model, warnings } = hedge;
  const sheet = new SheetWriter();
  sheet.heading(`Hedge of ${source} under ${calibration}`);
  sheet.warnings(warnings);
  sheet.heading("Trades");
  sheet.table(positionRows(trades), FORMATS);
  sheet.heading("Risk: vegas are per unit of volatility");
  const riskRows = [...risks, grossVega(risks)].map(({ label, value, after }) => [
    label,
    value,
    after.value,
    after.standardError,
  ]);
  sheet.table([["risk", "before", "after", "standardError"], ...riskRows], FORMATS);
  sheet.heading("Parameters: impact is the sensitivity times the deviation over the saved runs");
  const rankRows = ranking.map(({ name, sensitivity, deviation = "", impact = "" }) => [
    name,
    sensitivity,
    deviation,
    impact,
  ]);
  sheet.table([["parameter", "sensitivity", "deviation", "impact"], ...rankRows], FORMATS);
  sheet.heading("Settings");
  sheet.labelledRows(
    [
      ["model", model],
      ["valuationDate", valuationDate],
      ["options", options],
    ],
    FORMATS,
  );
  sheet.heading("Book");
  sheet.table(positionRows(book), FORMATS);
  return {
    name: `Hedge ${calibration} ${spellDate(valuationDate)}`,
    blocks: sheet.blocks,
    columnWidths: [20, 20, 16, 16],
  };
}
