import type { FormulaDataModel, FWorkbook, FWorksheet } from "@univerjs/preset-sheets-core";
import type { FUniver, ICellData, Nullable } from "@univerjs/presets";
import { missingSheet } from "../../taskpane/host/host-errors";

/** The running Univer. */
export interface Spreadsheet {
  readonly univer: FUniver;
  /** Holds the spilled cells. */
  readonly formulas: FormulaDataModel;
  /** Empties the undo list, as Excel does when an add-in writes. */
  readonly clearUndo: () => void;
}

export function sheetNamed(book: FWorkbook, name: string): FWorksheet {
  const sheet = book.getSheets().find((other) => other.getSheetName().toLowerCase() === name.toLowerCase());
  if (!sheet) throw missingSheet(name);
  return sheet;
}

export type CellAt = (row: number, column: number) => Nullable<ICellData>;

/** A sheet's cells as formulas see them. Univer's own getters leave out spills, or round to 12 digits. */
export function storedCells(sheet: FWorksheet, formulas: FormulaDataModel): CellAt {
  const cells = sheet.getSheet();
  const spilled = formulas.getArrayFormulaCellData()[cells.getUnitId()]?.[cells.getSheetId()];
  return (row, column) => spilled?.[row]?.[column] ?? cells.getCellRaw(row, column);
}
