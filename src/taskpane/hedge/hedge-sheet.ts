import type { Position, ProposedHedge, RankedParameter } from "../../engine/services/books";
import { isDateSerial, spellDate } from "../../engine/services/dates";
import { DATE_FORMAT, formatAll, type Formats, SheetWriter } from "../sheets/sheet-writer";
import type { NewSheet, SheetCell } from "../workbook";
import { costOf } from "./cost";
import { grossVega } from "./gross-vega";

export interface HedgeResult {
  readonly hedge: ProposedHedge;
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
  Expiry: DATE_FORMAT,
  "Valuation date": DATE_FORMAT,
  Quantity: "#,##0.0000",
  ...formatAll(
    ["Before", "After", "Standard error", "Sensitivity", "Impact", "Premium to pay", "Lost to the spread"],
    AMOUNT,
  ),
};

/** A book that VEGAS and HEDGE can read again. Years go as a tenor, which a date format leaves alone. */
function positionRows(positions: readonly Position[]): SheetCell[][] {
  return [
    ["Quantity", "Type", "Strike", "Expiry"],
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
  sheet.table([["Risk", "Before", "After", "Standard error"], ...riskRows], FORMATS);
  sheet.line("The value after includes the trades, which must be paid for. Its change is not a profit.", "note");
  const { premium, spread, unlisted } = costOf(hedge);
  sheet.heading("Cost of the listed options, at the bid and ask");
  sheet.labelledRows(
    [
      ["Premium to pay", premium],
      ["Lost to the spread", spread],
      ["Options not listed", unlisted],
      ...(hedge.lotSize ? [["Lot size", hedge.lotSize, "The trades' quantities are in units, not lots"]] : []),
    ],
    FORMATS,
  );
  sheet.heading("Parameters: impact is the sensitivity times the deviation over the saved runs");
  const rankRows = ranking.map(({ name, sensitivity, deviation = "", impact = "" }) => [
    name,
    sensitivity,
    deviation,
    impact,
  ]);
  sheet.table([["Parameter", "Sensitivity", "Deviation", "Impact"], ...rankRows], FORMATS);
  sheet.heading("Settings: a record");
  sheet.labelledRows(
    [
      ["Model", model, "As text, for any function's model argument"],
      ["Valuation date", valuationDate],
      ["Options", options],
    ],
    FORMATS,
  );
  sheet.heading("Book");
  sheet.table(positionRows(book), FORMATS);
  return {
    name: `Hedge ${calibration} ${spellDate(valuationDate)}`,
    blocks: sheet.blocks,
    columnWidths: [20, 20, 16, 16],
    frozenRows: 1,
  };
}
