/** What a worksheet cell holds. Dates are serial numbers, and an error cell is its text, such as "#N/A". */
export type Cell = number | string | boolean | null;

/** Rows of cells. */
export type Grid = readonly (readonly Cell[])[];

/** A result for a sheet: rectangular, with "" for an empty cell and finite numbers only. */
export type Table = (number | string)[][];

export function isBlank(cell: Cell | undefined): boolean {
  return cell === null || cell === undefined || (typeof cell === "string" && cell.trim() === "");
}
