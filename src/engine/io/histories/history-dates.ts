import { mostly } from "../../core/mostly";
import type { Cell } from "../cells/cells";
import { readDate, timeOfDay } from "../cells/dates";
import { isNumeric, roughNumber } from "../cells/number-text";
import { textOf } from "../cells/rows";
import { fold } from "../cells/words";
import { directionOf } from "./direction-of";
import { isDateHeader, isOtherColumn, priceRank } from "./history-vocabulary";

/** The filled cells of a sample, column by column. */
type Columns = readonly (readonly Cell[])[];

/** Where a row of a history says when its price is from. */
export interface Clock {
  readonly dateOf: (row: readonly Cell[]) => Cell;
  /** As a fraction of a day, where the time has a column of its own. */
  readonly timeOf: (row: readonly Cell[]) => number;
}

const DATE_PARTS = [/^(year|jahr|annee|anno|ano)$/, /^(month|monat|mois|mese|mes)$/, /^(day|tag|jour|giorno|dia)$/];

/** The date may be spread over columns for year, month and day, and the time may follow it. */
export function clockOf(columns: Columns, header: readonly string[], dateColumn: number): Clock {
  const parts = DATE_PARTS.map((pattern) => header.findIndex((text) => pattern.test(fold(text))));
  const [year, month, day] = parts;
  const isSpread = parts.includes(dateColumn) && [year, month].every((i) => mostly(columns[i] ?? [], isNumeric));
  const next = dateColumn + 1;
  const hasTimes =
    /^\W?(time|zeit|uhrzeit|heure|ora|hora)\W?$/i.test(header[next] ?? "") ||
    mostly(columns[next] ?? [], (cell) => /^\d\d?:\d\d/.test(textOf(cell))) ||
    (!header[next] && columns.length > next + 1 && mostly(columns[next], isTypedTime));
  return {
    dateOf: (row) =>
      isSpread && isNumeric(row[year])
        ? `${textOf(row[year])}-${textOf(row[month])}-${textOf(row[day]) || 1}`
        : row[dateColumn],
    timeOf: (row) => (hasTimes ? readTime(row[next]) : 0),
  };
}

/** Excel types a time as a fraction of a day. */
function isTypedTime(cell: Cell): boolean {
  return typeof cell === "number" && cell < 1 && Math.abs(cell * 1440 - Math.round(cell * 1440)) < 1e-6;
}

/** "9:30", a fraction of a day, or digits such as 93000. */
function readTime(cell: Cell | undefined): number {
  const number = roughNumber(cell);
  if (number === undefined) return timeOfDay(fold(textOf(cell)));
  return Number.isInteger(number) ? timeOfDay(` ${String(number).padStart(6, "0")}`) : number % 1;
}

/** The first column of dates, and that of each further series that stands beside it with dates of its own. */
export function findDateColumns(
  columns: Columns,
  header: readonly string[],
  numeric: readonly number[],
  named: number | undefined,
): number[] {
  const first = findDateColumn(columns, header, numeric, named);
  if (first === undefined) return [];
  const startsSeries = (values: readonly Cell[], i: number): boolean => {
    if (i <= first + 1 || i === named) return false;
    if (header[i] && header[i] === header[first]) return mostly(values, readDate);
    // Prices can look like serials, so without that label the dates must stand apart, or match the first ones.
    const isApart = columns[i - 1].length === 0 || mostly(values, (cell) => columns[first].includes(cell));
    return isApart && runsLikeDates(values) && numeric.includes(i + 1);
  };
  return [first, ...columns.flatMap((values, i) => (startsSeries(values, i) ? [i] : []))];
}

/** Dates as text, or whole serials that only rise or only fall. */
export function runsLikeDates(values: readonly Cell[]): boolean {
  if (!mostly(values, readDate)) return false;
  const numbers = values.map((cell) => roughNumber(cell) ?? NaN);
  return !mostly(values, isNumeric) || (numbers.every(Number.isInteger) && directionOf(numbers) !== 0);
}

function findDateColumn(
  columns: Columns,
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
  return numbers.every(Number.isInteger) || directionOf(numbers) !== 0;
}

/** How far a column's values move from row to row, in days. */
function travel(values: readonly Cell[]): number {
  const days = values.flatMap((cell) => readDate(cell)?.dmy ?? []);
  return days.slice(1).reduce((total, day, i) => total + Math.abs(day - days[i]), 0);
}
