import { check, InputError, quote } from "../../core/errors";
import { mapInSteps } from "../../core/in-steps";
import { stage, type Steps } from "../../core/steps";
import { logRatio } from "../../numerics/log-ratio";
import type { Cell, Grid } from "../cells/cells";
import { readDate } from "../cells/dates";
import { readNumberColumns } from "../cells/number-columns";
import { roughNumber } from "../cells/number-text";
import { isFilled, textOf, widthOf, withinLimit } from "../cells/rows";
import { splitLines, unfoldCell } from "../cells/split-lines";
import { historyLayout } from "./history-layout";
import { inDateOrder } from "./in-date-order";

/** The rows of a worksheet. */
export const MOST_HISTORY_ROWS = 1_048_576;
/** A price does not move by this factor in one step, but a misread thousands mark moves it by twice as much. */
const LARGEST_MOVE = 500;
const WORKING = { fraction: 0.9, label: "Reading prices" };

export interface HistoryRequest {
  readonly history: Grid;
  /** A header, number or letter; blank to let the reader choose. */
  readonly column: Cell;
}

/** The log returns of a pasted price history, oldest first. A row without a price is skipped, so its return spans the gap. */
export function* readReturns(request: HistoryRequest): Steps<number[]> {
  return (yield* readDatedReturns(request)).returns;
}

/** The same, with the cell that dates the end of each, where there is one. */
export function* readDatedReturns({ history, column }: HistoryRequest): Steps<{ returns: number[]; ends: Cell[] }> {
  const lines = withinLimit("history", upright(unfoldCell(history)), MOST_HISTORY_ROWS);
  const grid = yield* stage(splitLines(lines), 0, 0.4);
  const { start, priceColumn, clock } = historyLayout(grid, textOf(column));
  const cells = grid.map((row, i) => (i < start ? null : row[priceColumn]));
  const remedy = "convert the column to numbers";
  const { price: prices } = yield* stage(readNumberColumns({ price: cells }, remedy), 0.4, 0.6);

  // Text without digits is a repeated header or a word for a holiday.
  let rows = Array.from(grid.keys()).filter(
    (row) => prices[row] || (Number.isNaN(prices[row]) && /\d/.test(String(cells[row]))),
  );
  yield WORKING;
  if (clock) rows = yield* stage(inDateOrder(grid, rows, clock, prices), 0.6, 0.9);
  else while (rows.length > 0 && isFooter(cells[rows[rows.length - 1]])) rows.pop();

  const bad = rows.find((row) => !((prices[row] ?? 0) > 0));
  if (bad !== undefined) {
    const rule = Number.isNaN(prices[bad])
      ? "is not a number; correct it or clear it"
      : "is negative; give prices, not returns or changes";
    throw new InputError(`${quote("price", cells[bad])}: row ${bad + 1} ${rule}.`);
  }
  check(rows.length >= 2, "history", `${rows.length} prices`, "a return needs at least two");
  const ratios = mapInSteps(rows.slice(1), WORKING.label, (row, i) =>
    logRatio(prices[row] ?? NaN, prices[rows[i]] ?? NaN),
  );
  const returns = yield* stage(ratios, 0.9, 1);
  const jump = returns.findIndex((value) => Math.abs(value) > Math.log(LARGEST_MOVE));
  if (jump >= 0) {
    const [from, to] = [rows[jump], rows[jump + 1]];
    throw new InputError(
      `${quote("price", cells[to])}: row ${to + 1} follows ${prices[from]}; check the decimal and thousands marks of both.`,
    );
  }
  return { returns, ends: clock ? rows.slice(1).map((row) => clock.dateOf(grid[row])) : [] };
}

/** A history may also run across the sheet. */
function upright(grid: Grid): Grid {
  const isAcross =
    grid.length <= 2 &&
    widthOf(grid) > grid.length &&
    grid.every((row) => row.slice(1).some((cell) => roughNumber(cell) || readDate(cell)));
  const isTwoRowsDown = grid.length === 2 && !grid[0].slice(1).every((cell) => !isFilled(cell) || readDate(cell));
  return isAcross && !isTwoRowsDown ? grid[0].map((_, i) => grid.map((row) => row[i] ?? null)) : grid;
}

function isFooter(cell: Cell | undefined): boolean {
  return typeof cell === "string" && /\p{L}{4}/u.test(cell);
}
