import type { FormulaDataModel, FWorksheet } from "@univerjs/preset-sheets-core";
import { cellInUse } from "../../taskpane/host/host-errors";
import { addressOf } from "../../taskpane/host/references";
import { selectedBlock } from "./selected-area";
import { storedCells } from "./spreadsheet";

export function insertFormula(sheet: FWorksheet, formulas: FormulaDataModel, formula: string): string {
  const { startRow: row, startColumn: column } = selectedBlock(sheet);
  const address = addressOf({ sheet: sheet.getSheetName(), row, column, rows: 1, columns: 1 });
  const cells = [sheet.getSheet().getCellRaw(row, column), storedCells(sheet, formulas)(row, column)];
  if (cells.some((cell) => cell?.f || cell?.si || cell?.p || (cell?.v ?? "") !== "")) throw cellInUse(address);
  sheet.getRange(row, column).setValue({ f: formula });
  return address;
}
