import type { Area } from "../workbook";

export const BOUNDS = ["rowIndex", "columnIndex", "rowCount", "columnCount"];

/** The part of the range that holds values. Whole columns cannot be read, and cells that are only formatted need not be. */
export async function usedArea(sheet: string, range: Excel.Range): Promise<Area | undefined> {
  const used = range.getUsedRangeOrNullObject(true).load(BOUNDS);
  await range.context.sync();
  if (used.isNullObject) return undefined;
  return { sheet, row: used.rowIndex, column: used.columnIndex, rows: used.rowCount, columns: used.columnCount };
}
