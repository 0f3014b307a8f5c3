import type { Block, SheetCell } from "../workbook";

export function blockWidth(block: Block): number {
  return block.cells.reduce((widest, row) => Math.max(widest, row.length), 0);
}

/** The block's cells as a rectangle, with #N/A for a number that no cell can hold. */
export function cellsToWrite(block: Block): SheetCell[][] {
  const width = blockWidth(block);
  const writable = (cell: SheetCell = ""): SheetCell =>
    typeof cell === "number" && !Number.isFinite(cell) ? { formula: "=NA()" } : cell;
  return block.cells.map((row) => Array.from({ length: width }, (_, column) => writable(row[column])));
}
