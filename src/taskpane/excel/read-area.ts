import type { Cell, Grid } from "../../engine/services/cells";
import { checkReadable } from "../host/host-errors";
import type { Area } from "../workbook";
import { hasCode } from "./has-code";
import { sheetNamed } from "./sheets";

// Excel on the web sends at most 5 MB at a time. These keep numbers, and whole lines in one column, near 1 MB.
const CELLS_PER_READ = 50_000;
const ROWS_PER_READ = 5_000;

export async function readArea(context: Excel.RequestContext, area: Area): Promise<Grid> {
  checkReadable(area);
  const worksheet = await sheetNamed(context, area.sheet);

  const grid: Cell[][] = [];
  let rowsPerRead = Math.min(ROWS_PER_READ, Math.ceil(CELLS_PER_READ / area.columns));
  while (grid.length < area.rows) {
    const rows = Math.min(rowsPerRead, area.rows - grid.length);
    const range = worksheet.getRangeByIndexes(area.row + grid.length, area.column, rows, area.columns).load("values");
    try {
      await context.sync();
      grid.push(...range.values);
    } catch (error) {
      // How long the cells' text is cannot be known beforehand.
      if (rows === 1 || !hasCode(error, "ResponsePayloadSizeLimitExceeded")) throw error;
      rowsPerRead = Math.ceil(rows / 4);
    }
  }
  return grid;
}
