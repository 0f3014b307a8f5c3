import type { FWorkbook } from "@univerjs/preset-sheets-core";
import type { CellValueType } from "@univerjs/presets";
import type { Cell, Grid } from "../../engine/tables/cells";
import { checkReadable, missingSheet } from "../../taskpane/host/host-errors";
import type { Area } from "../../taskpane/workbook";
import { rowBatches } from "./row-batches";

const BOOLEAN: CellValueType.BOOLEAN = 3;

export async function readArea(book: FWorkbook, area: Area): Promise<Grid> {
  checkReadable(area);
  const sheet = book.getSheetByName(area.sheet);
  if (!sheet) throw missingSheet(area.sheet);

  // Univer gives booleans as 1 and 0.
  const toCell = (value: Cell, row: number, column: number): Cell =>
    (value === 0 || value === 1) && sheet.getSheet().getCell(row, column)?.t === BOOLEAN ? value === 1 : value;

  const grid: Cell[][] = [];
  for await (const { start, count } of rowBatches(area.rows, area.columns)) {
    for (const values of sheet.getRange(area.row + start, area.column, count, area.columns).getValues()) {
      const row = area.row + grid.length;
      grid.push(Array.from(values, (value, index) => toCell(value ?? null, row, area.column + index)));
    }
  }
  return grid;
}
