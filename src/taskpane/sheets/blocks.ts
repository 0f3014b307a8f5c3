// For sheets that are laid out by address, so that their formulas can be read as they will be seen.
import type { Block, SheetCell } from "../workbook";

export const PRICE = "0.0000";
export const PERCENT = "0.00%";

export const formula = (text: string): SheetCell => ({ formula: text });

/** A block whose first cell has this address, in columns A to Z. */
export function at(address: string, cells: Block["cells"], numberFormat?: string): Block {
  return { row: Number(address.slice(1)) - 1, column: address.charCodeAt(0) - "A".charCodeAt(0), cells, numberFormat };
}

export const heading = (address: string, ...cells: SheetCell[]): Block => ({ ...at(address, [cells]), bold: true });

/** Cells for the user to change. */
export const inputs = (...place: Parameters<typeof at>): Block => ({ ...at(...place), look: "input" });

/** Headers above columns of numbers. */
export const headers = (address: string, ...cells: SheetCell[]): Block => ({
  ...heading(address, ...cells),
  isRightAligned: true,
});

/** A sheet's title in A1, above lines that explain it. */
export function title(text: string, ...lines: string[]): Block[] {
  return [heading("A1", text), at("A2", column(lines))];
}

/** Repeats the warning of the result table in these cells, whose first two columns are labels and values. */
export function warningOf(table: string): SheetCell {
  const warning = `IFERROR(VLOOKUP("warning", ${table}, 2, FALSE), "")`;
  return formula(`=IF(LEN(${warning}) > 1, "Warning: " & ${warning}, "")`);
}

/** The same, under a sheet's title and its one line. */
export const topWarning = (table: string): Block => ({ ...at("A3", [[warningOf(table)]]), look: "warning" });

export const column = (cells: readonly SheetCell[]): SheetCell[][] => cells.map((cell) => [cell]);

/** Formats the cells that a formula will spill into. It goes before the formula's own block. */
export function formatted(address: string, rows: number, columns: number, numberFormat: string): Block {
  const blanks = Array.from({ length: rows }, () => Array<SheetCell>(columns).fill(""));
  return { ...at(address, blanks, numberFormat), isRightAligned: true };
}
