// A range that grows with what is pasted on a sheet. Whole columns would not do: Excel on the web refuses them.
import { onSheet } from "../host/references";
import { at, formula } from "../sheets/blocks";
import type { Block } from "../workbook";

const ROW_LIMITS = [1000, 2000, 5000, 10_000, 20_000, 50_000, 100_000, 200_000];
const COLUMN_LIMITS = [2, 5, 10, 15, 20, 25, 30, 40];
/** So many empty rows end the data, and so many at its top show its width. */
const ROWS_PROBED = 100;

/** The reference, and a labelled row of the formulas' own sheet that works out its size. */
export function pastedRange(sheet: string, row: number): { range: string; size: Block } {
  // INDEX keeps to the sheet's corner when rows are inserted or deleted, and unlike OFFSET it is not volatile.
  const all = onSheet(sheet, "$A:$BZ");
  // The playground would copy every cell to count them all at once.
  const [height, width] = [`ROWS(INDEX(${all},0,1))`, `COLUMNS(INDEX(${all},1,0))`];
  const span = (top: number, left: number, bottom: number | string, right: string): string =>
    `INDEX(${all},${top},${left}):INDEX(${all},${bottom},${right})`;
  const firstBefore = (limits: readonly number[], beyond: (limit: number) => string, most: string): string =>
    `=MIN(${most},${limits.reduceRight((rest, limit) => `IF(COUNTA(${beyond(limit)})=0,${limit},${rest})`, most)})`;

  const rows = firstBefore(ROW_LIMITS, (limit) => span(limit + 1, 1, limit + ROWS_PROBED, width), height);
  const columns = firstBefore(COLUMN_LIMITS, (limit) => span(1, limit + 1, ROWS_PROBED, width), width);
  return {
    range: span(1, 1, `$B$${row}`, `$C$${row}`),
    size: at(`A${row}`, [["Rows and columns read", formula(rows), formula(columns)]]),
  };
}
