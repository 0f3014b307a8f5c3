import { check, InputError, quote } from "../errors";
import type { Cell, Grid } from "./cells";
import { listSome } from "./list-some";
import { readDate } from "./dates";
import { findColumn } from "./find-column";
import { isDateHeader, isOtherColumn, priceRank } from "./history-vocabulary";
import { isMissing, isNumeric, roughNumber } from "./number-text";
import { isFilled, mostly, sampleRows, textOf, widthOf } from "./rows";

export interface HistoryLayout {
  /** The first row that can hold a price, from 0. */
  readonly start: number;
  readonly priceColumn: number;
  /** Undefined for a bare column of prices. */
  readonly dateColumn: number | undefined;
}

const TOP_ROWS = 50;
const SAMPLE_SIZE = 100;

/** Finds the dates and the prices of a history. `wanted` names the column of prices, where the user does. */
export function historyLayout(grid: Grid, wanted: string): HistoryLayout {
  const headerRow = findHeaderRow(grid);
  const sample = sampleRows(grid, SAMPLE_SIZE, headerRow + 1);
  const width = widthOf(sample);
  const columns = Array.from({ length: width }, (_, i) =>
    sample.map((row) => row[i]).filter((cell) => isFilled(cell) && !isMissing(cell)),
  );
  const headers = grid
    .slice(0, headerRow + 1)
    .map((row) => row.map(textOf))
    .reverse();
  const numeric = columns.flatMap((values, i) => (mostly(values, isNumeric) ? [i] : []));

  const named = wanted === "" ? undefined : findColumn(wanted, headers, width);
  const headerOf = (i: number): string => headers[0]?.[i] ?? "";
  const rule = `give a column's number from 1 to ${width}, or a header such as ${listSome(numeric.map(headerOf).filter(Boolean)) || "Close"}`;
  check(wanted === "" || named !== undefined, "column", wanted, rule);

  const dateColumn = findDateColumn(columns, headers[0] ?? [], numeric, named);
  const priceColumn =
    named ??
    choosePrices(
      numeric.filter((i) => i !== dateColumn && !isCounter(grid, headerRow + 1, i, numeric)),
      headers,
    );
  check(priceColumn !== dateColumn, "column", wanted, "this column holds the dates; name the prices");
  return { start: headerRow + 1, priceColumn, dateColumn };
}

/** The last row of labels above the data, or −1. Title rows above it may hold numbers, but not many rows of them. */
function findHeaderRow(grid: Grid): number {
  const isData = (row: readonly Cell[]): boolean =>
    row.some((cell) => isFilled(cell) && (isNumeric(cell) || readDate(cell)));
  const top = grid.slice(0, TOP_ROWS);
  const firstData = top.findIndex(isData);
  const isLabels = (row: readonly Cell[]): boolean =>
    !isData(row) && row.some((cell) => !isMissing(cell) && isFilled(cell));
  const isNamed = (row: readonly Cell[]): boolean =>
    isLabels(row) && row.some((cell) => isDateHeader(textOf(cell)) || priceRank(textOf(cell)) !== undefined);
  // Rows of a title start with a label; once rows start with a date or a number, a header would be a repeat.
  const firstQuote = top.findIndex((row, i) =>
    [row, top[i + 1] ?? []].every((cells) => isData(cells.filter(isFilled).slice(0, 1))),
  );
  const end = firstQuote < 0 ? top.map(isData).lastIndexOf(true) : firstQuote;
  const named = top.slice(0, Math.max(end, 0)).map(isNamed).lastIndexOf(true);
  return named > firstData ? named : top.slice(0, Math.max(firstData, 0)).map(isLabels).lastIndexOf(true);
}

function findDateColumn(
  columns: readonly Cell[][],
  header: readonly string[],
  numeric: readonly number[],
  named: number | undefined,
): number | undefined {
  const indices = columns.map((_, i) => i).filter((i) => columns[i].length > 0);
  const hasText = (i: number): boolean => columns[i].some((cell) => !isNumeric(cell));
  const holdsDates = (i: number): boolean => mostly(columns[i], readDate);
  const labelled = indices.filter((i) => isDateHeader(header[i] ?? ""));
  // Prices and volumes can look like date serials, so numbers need a label, or must lead the prices in order.
  const looksLikeSerials = (i: number): boolean =>
    numeric.length > 1 &&
    i !== named &&
    priceRank(header[i] ?? "") === undefined &&
    !isOtherColumn(header[i] ?? "") &&
    areSerials(columns[i]);
  return (
    labelled.find(holdsDates) ??
    indices.find((i) => holdsDates(i) && hasText(i)) ??
    // Dates move less than prices of their size do.
    indices
      .filter((i) => holdsDates(i) && looksLikeSerials(i))
      .sort((a, b) => travel(columns[a]) - travel(columns[b]))[0] ??
    labelled[0] ??
    // Labels such as "Q1 2020" may be dates that run either way, so they must be read or refused.
    indices.find(
      (i) =>
        !numeric.includes(i) &&
        new Set(columns[i]).size > 1 &&
        mostly(columns[i], (cell) => /\d\d.*\d\d|\d{4}/.test(String(cell))) &&
        i < (named ?? numeric[0]),
    )
  );
}

function areSerials(values: readonly Cell[]): boolean {
  const numbers = values.map((cell) => roughNumber(cell) ?? NaN);
  const steps = numbers.slice(1).map((value, i) => value - numbers[i]);
  return numbers.every(Number.isInteger) || steps.every((step) => step >= 0) || steps.every((step) => step <= 0);
}

/** How far a column's values move from row to row, in days. */
function travel(values: readonly Cell[]): number {
  const days = values.flatMap((cell) => readDate(cell)?.dmy ?? []);
  return days.slice(1).reduce((total, day, i) => total + Math.abs(day - days[i]), 0);
}

/** A column that numbers the rows. */
function isCounter(grid: Grid, start: number, column: number, numeric: readonly number[]): boolean {
  const values = grid.slice(start, start + TOP_ROWS).map((row) => roughNumber(row[column]));
  return column === numeric[0] && numeric.length > 1 && values.every((value, i) => value === i || value === i + 1);
}

/** `headers` run upward from the data; some downloads put the ticker between it and "Close". */
function choosePrices(candidates: readonly number[], headers: readonly (readonly string[])[]): number {
  check(
    candidates.length > 0,
    "history",
    headers[0]?.join(", ") ?? "",
    "no column of prices was found; select the prices too",
  );
  const names = candidates.map((i) => headers.map((header) => header[i]).find(Boolean) ?? `column ${i + 1}`);
  for (const header of headers.slice(0, 3)) {
    const ranks = candidates.map((i) => priceRank(header[i] ?? "") ?? Infinity);
    const bestRank = ranks.reduce((a, b) => Math.min(a, b));
    const best = candidates.filter((_, i) => ranks[i] === bestRank);
    if (bestRank < Infinity && best.length === 1 && (header === headers[0] || header.filter(Boolean).length > 2))
      return best[0];
  }
  const unnamed = candidates.filter((_, i) => !isOtherColumn(names[i]));
  if (unnamed.length === 1) return unnamed[0];
  if (candidates.length === 1 && !/return|change|%|volume/i.test(names[0])) return candidates[0];
  throw new InputError(
    `${quote("column", "")}: say which column holds the prices, by header or number: ${listSome(names)}.`,
  );
}
