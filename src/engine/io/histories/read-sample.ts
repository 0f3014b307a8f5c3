import { check, InputError, quote } from "../../core/errors";
import { USE_RETURNS } from "../../estimation/sample/check-returns";
import type { Cell, Grid } from "../cells/cells";
import { isMissing } from "../cells/number-text";
import { isFilled, widthOf, withinLimit } from "../cells/rows";
import { readTypedNumber } from "../cells/typed-number";

export const MOST_RETURNS = 250_000;
const MOST_HEADER_CELLS = 3;

/** The one column, or row, that holds anything. */
function lineOf(grid: Grid): readonly Cell[] {
  const rows = withinLimit("returns", grid, MOST_RETURNS + MOST_HEADER_CELLS);
  const filledRows = rows.filter((row) => row.some(isFilled));
  if (filledRows.length === 1 && filledRows[0].length > 1) return filledRows[0];
  const columns = Array.from({ length: widthOf(rows) }, (_, i) => i).filter((i) =>
    rows.some((row) => isFilled(row[i])),
  );
  check(columns.length === 1, "returns", `${columns.length} columns`, `select one column only, and ${USE_RETURNS}`);
  return rows.map((row) => row[columns[0]]);
}

function numberIn(cell: Cell): number | undefined {
  // No return runs to thousands, so a comma is a decimal mark.
  const value = typeof cell === "string" ? readTypedNumber(cell, true) : cell;
  return typeof value === "number" && Number.isFinite(value) ? value : undefined;
}

/** The numbers in a range of returns. A header is skipped, and so are gaps, and the zeros at either end that may be blanks. */
export function readSample(grid: Grid): number[] {
  const cells = lineOf(grid);
  const returns: number[] = [];
  let headers = 0;
  let end = cells.length;
  while (end > 1 && (isMissing(cells[end - 1]) || numberIn(cells[end - 1]) === 0)) end--;
  for (let i = 0; i < end; i++) {
    const cell = cells[i];
    const value = numberIn(cell);
    const isLeading = returns.length === 0;
    if (value !== undefined) {
      if (value !== 0 || !isLeading) returns.push(value);
      continue;
    }
    const isError = typeof cell === "string" && cell.startsWith("#");
    const isSkipped = isLeading ? isMissing(cell) || ++headers <= MOST_HEADER_CELLS : isMissing(cell) && !isError;
    if (!isSkipped || end === 1) {
      throw new InputError(
        `${quote("returns", cell)}: cell ${i + 1} of the range is not a number; correct it or clear it.`,
      );
    }
  }
  const count = `${returns.length} values`;
  check(returns.length <= MOST_RETURNS, "returns", count, `the limit is ${MOST_RETURNS}; select fewer`);
  return returns;
}
