import { check } from "../../core/errors";
import { type Grid, isBlank } from "../cells/cells";
import { numberOption } from "../cells/options";

const readShare = numberOption(Number.isFinite, "give a share, such as -0.1 for a fall by a tenth");

/** One row or one column of shares. Blanks at its end are left out. */
export function readMoves(name: string, grid: Grid): number[] {
  const isLine = grid.length <= 1 || grid.every((row) => row.length === 1);
  check(isLine, name, `${grid.length} by ${grid[0]?.length} range`, "give one column or one row");
  const cells = grid.flat();
  while (cells.length > 0 && isBlank(cells.at(-1))) cells.pop();
  return cells.map((cell) => readShare(cell ?? "", name));
}
