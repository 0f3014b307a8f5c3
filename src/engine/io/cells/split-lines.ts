import Papa from "papaparse";
import { mapInSteps } from "../../core/in-steps";
import { mostly } from "../../core/mostly";
import type { Steps } from "../../core/steps";
import type { Cell, Grid } from "./cells";
import { isNumeric } from "./number-text";
import { isFilled, sampleRows, textOf } from "./rows";

const SAMPLE_SIZE = 200;
const SEPARATORS = ["\t", ";", ",", "|"];
const QUOTED = /"[^"]*"/g;
const MOST_LINES_A_FIELD = 5;

/** A whole file pasted into one cell becomes a column of lines. */
export function unfoldCell(grid: Grid): Grid {
  const [only] = grid.length === 1 && grid[0].length === 1 ? grid[0] : [];
  return typeof only === "string" ? only.split(/\r\n?|\n/).map((line) => [line]) : grid;
}

/** Splits delimited lines that sit in one column, keeping each in its row. Any other grid is returned as it is. */
export function* splitLines(grid: Grid): Steps<Grid> {
  const separator = separatorOf(sampleRows(grid, SAMPLE_SIZE).map((row) => row.filter(isFilled)));
  if (separator === undefined) return grid;
  let nextRecord = 0;
  return yield* mapInSteps(grid, "Splitting lines", (row, at) => {
    if (at < nextRecord) return [];
    const filled = row.length === 1 ? row : row.filter(isFilled);
    const line = filled[0];
    if (typeof line !== "string") return row;
    if (filled.length > 1) return line.includes(separator) ? split(rejoin(filled), separator) : row;
    const lines = line.includes('"') ? linesOfRecord(grid, at) : [line];
    nextRecord = at + lines.length;
    return split(lines.join(" "), separator);
  });
}

function separatorOf(sample: Grid): string | undefined {
  const lines = sample.map(([first]) => textOf(first).replace(QUOTED, "x"));
  const isOneColumn = mostly(sample, (row) => row.length === 1);
  // Excel splits a file with semicolons or tabs at its decimal commas, which leaves more than one column.
  const candidates = isOneColumn ? SEPARATORS : SEPARATORS.slice(0, 2);
  // In a short file the titles may outnumber the rows.
  const body = lines.slice(Math.min(lines.length >> 1, 5));
  const separator = candidates.find((mark) => mostly(body, (line) => line.includes(mark)));
  if (separator !== undefined && separator !== ",") return separator;
  if (!isOneColumn) return undefined;

  const hasSplitHeader = /\p{L},\s?\p{L}/u.test(lines[0]) || /^(19|20)\d{6},/.test(lines[0]);
  if (mostly(lines, isNumeric) && !hasSplitHeader) return undefined;
  // Spaces also occur inside headers and dates, so they separate only where every line has as many.
  const fields = new Set(lines.map((line) => line.split(/\s+/).length));
  return separator ?? (fields.size === 1 && !fields.has(1) ? " " : undefined);
}

/** Excel has typed a last piece such as "05" as 5, so its digits cannot be trusted and are marked unreadable. */
function rejoin(pieces: readonly Cell[]): string {
  return pieces.map((piece) => (typeof piece === "number" ? `${piece}?` : piece)).join(",");
}

/** A quoted field may hold line breaks. A quote that never closes is taken as plain text. */
function linesOfRecord(grid: Grid, start: number): string[] {
  const lines: string[] = [];
  let quotes = 0;
  for (const row of grid.slice(start, start + MOST_LINES_A_FIELD)) {
    const line = String(row.find(isFilled) ?? "");
    lines.push(line);
    quotes += line.split('"').length - 1;
    if (quotes % 2 === 0) return lines;
    if (lines.length === 1 && !/(^|[\t;,|] ?)"[^"]*$/.test(line.replaceAll('""', ""))) break;
  }
  return lines.slice(0, 1);
}

function split(line: string, separator: string): string[] {
  if (separator === " ") return line.trim().split(/\s+/);
  if (!line.includes('"')) return line.split(separator);
  const tight = line.replace(/^\uFEFF/, "").replaceAll(`${separator} "`, `${separator}"`);
  const { data, errors } = Papa.parse<string[]>(tight, { delimiter: separator, newline: "\n" });
  return errors.length === 0 ? (data[0] ?? []) : line.split(separator);
}
