import type { FormulaDataModel, FWorksheet } from "@univerjs/preset-sheets-core";
import { cellInUse, notOneBlock } from "../../taskpane/host/host-errors";
import { addressOf } from "../../taskpane/host/references";
import { storedCells } from "./spreadsheet";

export function insertFormula(sheet: FWorksheet, formulas: FormulaDataModel, formula: string): string {
  const selected = sheet.getSelection()?.getActiveRangeList() ?? [];
  if (selected.length !== 1) throw notOneBlock();
  // Whole rows and columns can come with NaN for their ends.
  const [row, column] = [selected[0].getRow() || 0, selected[0].getColumn() || 0];
  const address = addressOf({ sheet: sheet.getSheetName(), row, column, rows: 1, columns: 1 });
  const cells = [sheet.getSheet().getCellRaw(row, column), storedCells(sheet, formulas)(row, column)];
  if (cells.some((cell) => cell?.f || cell?.si || cell?.p || (cell?.v ?? "") !== "")) throw cellInUse(address);
  sheet.getRange(row, column).setValue({ f: formula });
  return address;
}
