import type { FormulaDataModel, FWorksheet } from "@univerjs/preset-sheets-core";
import type { FUniver, ICellData, Nullable } from "@univerjs/presets";

/** The running Univer. */
export interface Spreadsheet {
  readonly univer: FUniver;
  /** Holds the spilled cells. */
  readonly formulas: FormulaDataModel;
}

export type CellAt = (row: number, column: number) => Nullable<ICellData>;

/** A sheet's cells as formulas see them. Univer's own getters leave out spills, or round to 12 digits. */
export function storedCells(sheet: FWorksheet, formulas: FormulaDataModel): CellAt {
  const cells = sheet.getSheet();
  const spilled = formulas.getArrayFormulaCellData()[cells.getUnitId()]?.[cells.getSheetId()];
  return (row, column) => spilled?.[row]?.[column] ?? cells.getCellRaw(row, column);
}
