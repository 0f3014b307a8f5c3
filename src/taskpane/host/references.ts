// Areas as a formula spells them.
import type { Area } from "../workbook";

const REFERENCE = /^=(?:'((?:[^']|'')+)'|([^'!#(]+))!\$([A-Z]+)\$(\d+)(?::\$([A-Z]+)\$(\d+))?$/;

/** A, B, … Z, AA, … for columns that count from 0. */
export function columnLetters(column: number): string {
  return (column < 26 ? "" : columnLetters(Math.floor(column / 26) - 1)) + String.fromCharCode(65 + (column % 26));
}

function columnOf(letters: string): number {
  return [...letters].reduce((column, letter) => column * 26 + letter.charCodeAt(0) - 64, 0) - 1;
}

/** As in Chain!A1:E40, for people to read. */
export function addressOf({ sheet, row, column, rows, columns }: Area): string {
  const first = `${sheet}!${columnLetters(column)}${row + 1}`;
  return rows * columns === 1 ? first : `${first}:${columnLetters(column + columns - 1)}${row + rows}`;
}

/** Cells such as $A$1:$B$9, for a formula on another sheet or a defined name. */
export const onSheet = (sheet: string, cells: string): string => `'${sheet.replaceAll("'", "''")}'!${cells}`;

/** Undefined unless the formula is a fixed reference to one block. */
export function areaOf(formula: string): Area | undefined {
  const match = REFERENCE.exec(formula);
  if (!match) return undefined;
  const [, quoted, bare, left, top, right = left, bottom = top] = match;
  const [row, column] = [Number(top) - 1, columnOf(left)];
  const sheet = bare ?? quoted.replaceAll("''", "'");
  return { sheet, row, column, rows: Number(bottom) - row, columns: columnOf(right) + 1 - column };
}
