import type { Cell, Grid } from "../cells/cells";
import { type DecimalMark, type NumberReadings, readNumberText } from "../cells/number-text";
import type { BookColumns } from "./book-columns";

/** Some ledgers write the minus last. */
const readingsOf = (cell: Cell): NumberReadings | undefined =>
  typeof cell === "string" ? readNumberText(cell.replace(/^\s*([\d.,]+)-\s*$/, "-$1")) : undefined;

/** The decimal mark that the numbers of any column show, such as prices, unless they disagree. */
function markOf(rows: Grid): DecimalMark | undefined {
  const marks = new Set<DecimalMark>();
  for (const cells of rows)
    for (const cell of cells) {
      const readings = /\d[.,]\d/.test(String(cell)) ? readingsOf(cell) : undefined;
      if (readings && (readings.point === undefined) !== (readings.comma === undefined))
        marks.add(readings.point === undefined ? "comma" : "point");
    }
  return marks.size === 1 ? [...marks][0] : undefined;
}

/**
 * Turns the text of sizes and strikes into numbers, as in "(1,200)" or "$3 600,50". Text that reads two ways stays, for
 * its row to refuse, unless the rest of the book shows the decimal mark.
 */
export function settleNumbers(grid: Grid, { firstRow, quantity, lots, multipliers, strike }: BookColumns): Grid {
  const mark = markOf(grid.slice(firstRow));
  const numeric = [quantity, lots, strike, ...multipliers];
  function settled(cell: Cell, column: number): Cell {
    const readings = numeric.includes(column) ? readingsOf(cell) : undefined;
    if (!readings) return cell;
    const { point = readings.comma, comma = readings.point } = readings;
    if (point === comma) return point as number;
    // The spot judges a strike such as "4.000".
    const isForSpot = column === strike && mark === "point" && String(cell).includes(".");
    return mark && !isForSpot ? (readings[mark] as number) : cell;
  }
  return grid.map((cells, row) => (row < firstRow ? cells : cells.map(settled)));
}
