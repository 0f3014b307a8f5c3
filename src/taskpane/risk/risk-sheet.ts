import { BOOK_FIGURES, type BookVarRequest, type ScenariosRequest } from "../../engine/services/book-values";
import type { Grid } from "../../engine/services/cells";
import { capitalised } from "../format";
import { columnLetters, onSheet } from "../host/references";
import { writeMarket, writeTitle } from "../market/market-rows";
import type { PaneMarket } from "../market/pane-market";
import { DESK_UNITS } from "../price/greeks-view";
import { at, column, formatted, formula, headers, inputs } from "../sheets/blocks";
import { DATE_FORMAT, formatAll, SheetWriter } from "../sheets/sheet-writer";
import type { Source } from "../source/load-source";
import type { Area, NewSheet, SheetCell } from "../workbook";

export interface RiskResult {
  readonly market: PaneMarket;
  readonly book: Source;
  readonly positions: number;
  readonly scenarios: ScenariosRequest;
  readonly valueAtRisk: BookVarRequest | undefined;
}

const AMOUNT = "#,##0.00";
const MOVE = "+0.0%;-0.0%;0.0%";

function cellsOf({ row, column, rows, columns }: Omit<Area, "sheet">): string {
  return `$${columnLetters(column)}$${row + 1}:$${columnLetters(column + columns - 1)}$${row + rows}`;
}

/** A book from a file or from the Price page has no cells to refer to, so it is copied. */
function copyBook(sheet: SheetWriter, grid: Grid): string {
  sheet.heading("Book");
  const [row, columns] = [sheet.nextRow, grid.reduce((most, { length }) => Math.max(most, length), 1)];
  for (let index = 0; index < columns; index++) {
    const cells = grid.map(({ [index]: cell }): SheetCell => (typeof cell === "number" ? cell : String(cell ?? "")));
    const isDates =
      /expir|maturity/i.test(String(cells[0])) && cells.every((cell) => typeof cell !== "number" || cell > 1000);
    sheet.blocks.push({
      row,
      column: index,
      cells: column(cells),
      look: "input",
      numberFormat: isDates ? DATE_FORMAT : undefined,
    });
  }
  return cellsOf({ row, column: 0, rows: grid.length, columns });
}

function writeScenarios(sheet: SheetWriter, { spotMoves, volMoves, days }: ScenariosRequest, terms: string): void {
  sheet.heading("Profit: the spot moves down the side, and volatility by a share of itself along the top");
  sheet.labelledRows([["Days that pass", days]], {}, "input");
  const top = sheet.nextRow + 1;
  const moves = `A${top + 1}:A${top + spotMoves.length},B${top}:${columnLetters(volMoves.length)}${top}`;
  sheet.blocks.push(
    inputs(`B${top}`, [volMoves], MOVE),
    inputs(`A${top + 1}`, column(spotMoves), MOVE),
    formatted(`B${top + 1}`, spotMoves.length, volMoves.length, AMOUNT),
    at(`B${top + 1}`, [[formula(`=LEVY.SCENARIOS(${terms},${moves},B${top - 1})`)]], AMOUNT),
  );
  sheet.nextRow += 1 + spotMoves.length;
}

function writeVar(sheet: SheetWriter, { model, confidence, years }: BookVarRequest, terms: string): void {
  sheet.heading("Value at risk: the spot moves, and volatilities stay");
  const top = sheet.nextRow + 1;
  const settings = [
    ["Returns model", model],
    ["Confidence", confidence],
    ["Horizon in years", years],
  ];
  sheet.labelledRows(settings, { Confidence: "0.0%" }, "input");
  sheet.blocks.push(formatted(`B${top + 3}`, 1, 2, AMOUNT));
  const figures = formula(`=LEVY.BOOKVAR(${terms},B${top},B${top + 1},B${top + 2})`);
  sheet.labelledRows([["VaR, then CVaR", figures]], { "VaR, then CVaR": AMOUNT });
}

/** BOOK, SCENARIOS and BOOKVAR. The positions stand to the right, where a longer book has room to spill. */
export function riskSheet({ market, book, positions, scenarios, valueAtRisk }: RiskResult): NewSheet {
  const sheet = new SheetWriter();
  writeTitle(sheet, `Risk of ${book.name}`, market);
  const top = sheet.reserve(5 + 4 + scenarios.spotMoves.length + (valueAtRisk ? 6 : 0));
  const marketCell = writeMarket(sheet, market);
  const terms = `${book.area ? onSheet(book.area.sheet, cellsOf(book.area)) : copyBook(sheet, book.grid)},${marketCell}`;

  top.heading("The whole book");
  const row = top.nextRow + 1;
  const totals = BOOK_FIGURES.map((_, i) => formula(`=INDEX($I$${row}#,ROWS($I$${row}#),${i + 1})`));
  const titles = BOOK_FIGURES.map(capitalised);
  top.table([titles, totals], { ...formatAll(titles, AMOUNT), Gamma: "#,##0.0000" });
  top.line(DESK_UNITS, "note");
  writeScenarios(top, scenarios, terms);
  if (valueAtRisk) writeVar(top, valueAtRisk, terms);
  sheet.blocks.push(
    headers(`I${row}`, ...Array<string>(7).fill("")),
    formatted(`I${row + 1}`, positions + 1, 7, "#,##0.0000"),
    at(`I${row}`, [[formula(`=LEVY.BOOK(${terms})`)]]),
  );
  return {
    name: "Risk",
    blocks: sheet.blocks,
    columnWidths: [18, ...Array<number>(5).fill(14), 3, 3, ...Array<number>(7).fill(14), 30],
    frozenRows: 1,
  };
}
