// Univer's own data range and data region leave out spilled cells, so both are found here.
import type { FWorksheet } from "@univerjs/preset-sheets-core";
import type { IRange } from "@univerjs/presets";
import { notOneBlock } from "../../taskpane/host/host-errors";
import type { Area } from "../../taskpane/workbook";

function hasValues(sheet: FWorksheet, top: number, left: number, bottom: number, right: number): boolean {
  const cells = sheet.getSheet();
  for (let row = Math.max(top, 0); row <= bottom; row++) {
    for (let column = Math.max(left, 0); column <= right; column++) {
      const cell = cells.getCell(row, column);
      if (cell?.p || (cell?.v ?? "") !== "") return true;
    }
  }
  return false;
}

/** Grows the range until blank rows and columns surround it, as Excel's current region does. */
function regionAround(sheet: FWorksheet, range: IRange): IRange {
  let { startRow: top, startColumn: left, endRow: bottom, endColumn: right } = range;
  for (;;) {
    if (hasValues(sheet, top - 1, left - 1, top - 1, right + 1)) top--;
    else if (hasValues(sheet, bottom + 1, left - 1, bottom + 1, right + 1)) bottom++;
    else if (hasValues(sheet, top, left - 1, bottom, left - 1)) left--;
    else if (hasValues(sheet, top, right + 1, bottom, right + 1)) right++;
    else return { startRow: top, startColumn: left, endRow: bottom, endColumn: right };
  }
}

/** Drops the blank rows and columns at the edges. Of a blank range, the first cell is left. */
function usedPart(sheet: FWorksheet, range: IRange): IRange {
  let { startRow: top, startColumn: left, endRow: bottom, endColumn: right } = range;
  while (bottom > top && !hasValues(sheet, bottom, left, bottom, right)) bottom--;
  while (top < bottom && !hasValues(sheet, top, left, top, right)) top++;
  while (right > left && !hasValues(sheet, top, right, bottom, right)) right--;
  while (left < right && !hasValues(sheet, top, left, bottom, left)) left++;
  return { startRow: top, startColumn: left, endRow: bottom, endColumn: right };
}

export function selectedArea(sheet: FWorksheet): Area {
  const selected = sheet.getSelection()?.getActiveRangeList() ?? [];
  if (selected.length !== 1) throw notOneBlock();
  const range = selected[0].getRange();
  const isOneCell = range.startRow === range.endRow && range.startColumn === range.endColumn;
  const { startRow, startColumn, endRow, endColumn } = usedPart(sheet, isOneCell ? regionAround(sheet, range) : range);
  return {
    sheet: sheet.getSheetName(),
    row: startRow,
    column: startColumn,
    rows: endRow - startRow + 1,
    columns: endColumn - startColumn + 1,
  };
}
