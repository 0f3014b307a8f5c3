// Univer's own data range and data region leave out spilled cells, so both are found here.
import type { FormulaDataModel, FWorksheet } from "@univerjs/preset-sheets-core";
import type { IRange } from "@univerjs/presets";
import { notOneBlock } from "../../taskpane/host/host-errors";
import type { Area } from "../../taskpane/workbook";
import { type CellAt, storedCells } from "./spreadsheet";

function hasValues(cellAt: CellAt, top: number, left: number, bottom: number, right: number): boolean {
  for (let row = Math.max(top, 0); row <= bottom; row++) {
    for (let column = Math.max(left, 0); column <= right; column++) {
      const cell = cellAt(row, column);
      if (cell?.p || (cell?.v ?? "") !== "") return true;
    }
  }
  return false;
}

/** Grows the range until blank rows and columns surround it, as Excel's current region does. */
function regionAround(cellAt: CellAt, range: IRange): IRange {
  let { startRow: top, startColumn: left, endRow: bottom, endColumn: right } = range;
  for (;;) {
    if (hasValues(cellAt, top - 1, left - 1, top - 1, right + 1)) top--;
    else if (hasValues(cellAt, bottom + 1, left - 1, bottom + 1, right + 1)) bottom++;
    else if (hasValues(cellAt, top, left - 1, bottom, left - 1)) left--;
    else if (hasValues(cellAt, top, right + 1, bottom, right + 1)) right++;
    else return { startRow: top, startColumn: left, endRow: bottom, endColumn: right };
  }
}

/** Drops the blank rows and columns at the edges. Of a blank range, the first cell is left. */
function trimmed(cellAt: CellAt, range: IRange): IRange {
  let { startRow: top, startColumn: left, endRow: bottom, endColumn: right } = range;
  while (bottom > top && !hasValues(cellAt, bottom, left, bottom, right)) bottom--;
  while (top < bottom && !hasValues(cellAt, top, left, top, right)) top++;
  while (right > left && !hasValues(cellAt, top, right, bottom, right)) right--;
  while (left < right && !hasValues(cellAt, top, left, bottom, left)) left++;
  return { startRow: top, startColumn: left, endRow: bottom, endColumn: right };
}

/** Whole rows and columns can come with NaN for their ends. */
function withinSheet(sheet: FWorksheet, { startRow, startColumn, endRow, endColumn }: IRange): IRange {
  return {
    startRow: startRow || 0,
    startColumn: startColumn || 0,
    endRow: endRow < sheet.getMaxRows() ? endRow : sheet.getMaxRows() - 1,
    endColumn: endColumn < sheet.getMaxColumns() ? endColumn : sheet.getMaxColumns() - 1,
  };
}

export function selectedBlock(sheet: FWorksheet): IRange {
  const selected = sheet.getSelection()?.getActiveRangeList() ?? [];
  if (selected.length !== 1) throw notOneBlock();
  return withinSheet(sheet, selected[0].getRange());
}

export function selectedArea(sheet: FWorksheet, formulas: FormulaDataModel): Area {
  const range = selectedBlock(sheet);
  const cellAt = storedCells(sheet, formulas);
  const isOneCell = range.startRow === range.endRow && range.startColumn === range.endColumn;
  return toArea(sheet, trimmed(cellAt, isOneCell ? regionAround(cellAt, range) : range));
}

export function usedPart(sheet: FWorksheet, formulas: FormulaDataModel, area: Area): Area | undefined {
  const cellAt = storedCells(sheet, formulas);
  const { row: startRow, column: startColumn, rows, columns } = area;
  const whole = { startRow, startColumn, endRow: startRow + rows - 1, endColumn: startColumn + columns - 1 };
  const used = trimmed(cellAt, withinSheet(sheet, whole));
  return hasValues(cellAt, used.startRow, used.startColumn, used.endRow, used.endColumn)
    ? toArea(sheet, used)
    : undefined;
}

function toArea(sheet: FWorksheet, { startRow, startColumn, endRow, endColumn }: IRange): Area {
  return {
    sheet: sheet.getSheetName(),
    row: startRow,
    column: startColumn,
    rows: endRow - startRow + 1,
    columns: endColumn - startColumn + 1,
  };
}
