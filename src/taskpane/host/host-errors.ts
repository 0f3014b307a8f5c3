// What every spreadsheet says when it cannot give the pane its cells.
import { check, InputError, quote } from "../../engine/services/errors";
import type { Area } from "../workbook";

/** Excel's own limit for one range. */
const MOST_CELLS = 5_000_000;

export function checkReadable({ rows, columns }: Area): void {
  const rule = `select at most ${MOST_CELLS.toLocaleString("en-US")} cells`;
  check(rows * columns <= MOST_CELLS, "selection", `${rows} rows by ${columns} columns`, rule);
}

export function missingSheet(name: string): InputError {
  return new InputError(
    `${quote("sheet", name)}: it has been renamed or deleted. Give it its name back, or select the cells and use the selection.`,
  );
}

export function notOneBlock(): InputError {
  return new InputError("The selection is not one block of cells. Select a single block, or one cell inside it.");
}

export function cellInUse(address: string): InputError {
  return new InputError(`${address} is not empty, so nothing was inserted. Select an empty cell.`);
}
