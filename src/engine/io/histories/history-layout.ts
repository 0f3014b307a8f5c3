import { check, InputError, quote } from "../../core/errors";
import { listSome } from "../../core/list-some";
import { mostly } from "../../core/mostly";
import type { Cell, Grid } from "../cells/cells";
import { readDate } from "../cells/dates";
import { findColumn, isSameHeader } from "../cells/find-column";
import { isMissing, isNumeric, roughNumber } from "../cells/number-text";
import { isFilled, lacksFirstLabel, sampleRows, textOf, widthOf } from "../cells/rows";
import { type Clock, clockOf, findDateColumns, runsLikeDates } from "./history-dates";
import { isDateHeader, isOtherColumn, priceRank } from "./history-vocabulary";

export interface HistoryLayout {
  /** The first row that can hold a price, from 0. */
  readonly start: number;
  readonly priceColumn: number;
  /** Empty where there is none. */
  readonly priceHeader: string;
  /** Undefined for a bare column of prices. */
  readonly clock: Clock | undefined;
}

const TOP_ROWS = 50;
const SAMPLE_SIZE = 100;
const FEWEST_BARS = 4;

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
  if (isShifted(headers[0] ?? [], sample, columns)) headers[0].unshift("");
  const header = headers[0] ?? [];
  const numeric = columns.flatMap((values, i) => (mostly(values, isNumeric) ? [i] : []));

  const named = wanted === "" ? undefined : findColumn(wanted, headers, width);
  const rule = `give a column's number from 1 to ${width}, or a header such as ${listSome(numeric.map((i) => header[i]).filter(Boolean)) || "Close"}`;
  check(wanted === "" || named !== undefined, "column", wanted, rule);

  // A title may name a series from above its dates.
  const namesSeries = named !== undefined && headers.some((row) => isSameHeader(row[named], wanted) && !row[named + 1]);
  const isOverDates = namesSeries && runsLikeDates(columns[named] ?? []) && numeric.includes(named + 1);
  const dateColumns = findDateColumns(columns, header, numeric, isOverDates ? undefined : named);
  const candidates = numeric.filter((i) => !dateColumns.includes(i) && !isCounter(grid, headerRow + 1, i, numeric));
  const datesOf = (column: number): number | undefined =>
    dateColumns.filter((i) => i <= column).at(-1) ?? dateColumns[0];
  const meant = candidates.filter((i) =>
    isOverDates ? datesOf(i) === named : headers.some((row) => isSameHeader(row[i], wanted)),
  );
  let priceColumn = named ?? closeOfBars(columns, candidates, header) ?? choosePrices(candidates, headers);
  if (isOverDates || (meant.length > 1 && meant.includes(priceColumn))) priceColumn = choosePrices(meant, headers);
  check(!dateColumns.includes(priceColumn), "column", wanted, "this column holds the dates; name the prices");
  const dateColumn = datesOf(priceColumn);
  return {
    start: headerRow + 1,
    priceColumn,
    priceHeader: header[priceColumn] ?? "",
    clock: dateColumn === undefined ? undefined : clockOf(columns, header, dateColumn),
  };
}

function isShifted(header: readonly string[], sample: Grid, columns: readonly Cell[][]): boolean {
  const [first = ""] = header;
  const namesNumbers = priceRank(first) !== undefined || /open/i.test(first);
  const isShort =
    mostly(sample, (row) => lacksFirstLabel(header, row)) && columns[header.filter(Boolean).length]?.length > 0;
  return namesNumbers && isShort && header.filter(Boolean).length > 1 && runsLikeDates(columns[0]);
}

/** Bars without a header run open, high, low, close, which shows in the high and the low enclosing the others. */
function closeOfBars(
  columns: readonly Cell[][],
  candidates: readonly number[],
  header: readonly string[],
): number | undefined {
  if (header.some(Boolean)) return undefined;
  const isBar = (open: number): boolean => {
    const four = [0, 1, 2, 3].map((offset) => open + offset);
    if (!four.every((i) => candidates.includes(i))) return false;
    const [opens, highs, lows, closes] = four.map((i) => columns[i].map((cell) => roughNumber(cell) ?? NaN));
    const areClose = mostly(Array.from(opens.keys()), (i) => highs[i] < 1.2 * lows[i]);
    const isEnclosed = (price: number, i: number): boolean => price >= lows[i] && price <= highs[i];
    return opens.length >= FEWEST_BARS && areClose && opens.every(isEnclosed) && closes.every(isEnclosed);
  };
  const open = candidates.find(isBar);
  return open === undefined ? undefined : open + 3;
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
