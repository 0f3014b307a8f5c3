import { check } from "../../core/errors";
import { type Cell, type Grid, isBlank } from "./cells";

/** Undefined where there is no such column. */
export function cellAt(cells: readonly Cell[], column: number | undefined): Cell | undefined {
  return column === undefined ? undefined : cells[column];
}

/** Some platforms send a blank cell as 0, so a 0 alone shows nothing. */
export function isFilled(cell: Cell | undefined): cell is Exclude<Cell, null> {
  return cell !== 0 && !isBlank(cell);
}

/** A cell as a label: trimmed, and empty where it is not filled. */
export function textOf(cell: Cell | undefined): string {
  return isFilled(cell) ? String(cell).trim() : "";
}

/** Drops the empty rows that end a range, and refuses one that is still too long. */
export function withinLimit(name: string, grid: Grid, mostRows: number): Grid {
  let end = grid.length;
  while (end > 0 && !grid[end - 1].some(isFilled)) end--;
  check(end > 0, name, "", "the range is empty; select the data with its header");
  check(end <= mostRows, name, `${end} rows`, `the limit is ${mostRows} rows; select fewer`);
  return end === grid.length ? grid : grid.slice(0, end);
}

/** Up to `count` rows that are not empty, spread over the rows from `start` to just before `end`. */
export function sampleRows(grid: Grid, count: number, start = 0, end = grid.length): Grid {
  const sample: Grid[number][] = [];
  const stride = Math.max((end - start) / count, 1);
  for (let i = 0; i < count; i++) {
    // An uneven offset keeps the sample from falling in step with alternating calls and puts.
    const from = start + Math.floor(i * stride + (stride - 1) * ((i * 0.618) % 1));
    const row = grid
      .slice(from, Math.min(start + Math.floor((i + 1) * stride), from + 50, end))
      .find((cells) => cells.some(isFilled));
    if (row) sample.push(row);
  }
  return sample;
}

export function widthOf(grid: Grid): number {
  return grid.reduce((widest, row) => Math.max(widest, row.length), 0);
}

/** R writes no header over its column of row names, which leaves every label one column too far left. */
export function lacksFirstLabel(header: readonly Cell[], row: readonly Cell[]): boolean {
  const labels = header.map(isFilled).lastIndexOf(true) + 1;
  return row.length > labels && !row.slice(labels + 1).some(isFilled);
}
