import { check, InputError, quote } from "../../core/errors";
import { mapInSteps } from "../../core/in-steps";
import type { Steps } from "../../core/steps";
import type { Cell, Grid } from "../cells/cells";
import { readDateColumn } from "../cells/date-column";
import { certainDate, type DateReadings, readDate } from "../cells/dates";
import { roughNumber } from "../cells/number-text";
import { readMonth } from "../cells/read-month";
import { isFilled, textOf } from "../cells/rows";
import { directionOf } from "./direction-of";
import type { Clock } from "./history-dates";

const EIGHTY_YEARS = 80 * 365;
const LABEL = "Sorting by date";
const SORTING = { fraction: 1, label: LABEL };

/** Besides days: months such as "2020-01" and "Jan 2020", and any number, since only the order matters. */
function readPeriod(cell: Cell | undefined): DateReadings | undefined {
  const date = readDate(cell);
  if (date || !isFilled(cell)) return date;
  const number = roughNumber(cell);
  if (number !== undefined) return certainDate(number);
  // "Jan 20" could be a day or a year.
  const month = /\d{4}/.test(String(cell)) ? readMonth(cell) : undefined;
  return month === undefined ? undefined : certainDate(month);
}

/** Sorts the rows that have a price, and drops footers and exact repeats. */
export function* inDateOrder(
  grid: Grid,
  priced: readonly number[],
  clock: Clock,
  prices: readonly (number | undefined)[],
): Steps<number[]> {
  const dateOf = (row: number): Cell => clock.dateOf(grid[row]);
  const { readings, orders, doubt } = yield* readDateColumn(yield* mapInSteps(priced, LABEL, dateOf), readPeriod);
  const dated = Array.from(priced.keys()).filter((i) => readings[i]);
  const isInside = (i: number): boolean => dated.length === 0 || (i > dated[0] && i < dated[dated.length - 1]);
  const undated = priced.find(
    (row, i) => !readings[i] && (isInside(i) || /^[^a-z]*\d[^a-z]*$/i.test(textOf(dateOf(row)))),
  );
  if (undated !== undefined) {
    const rule = `row ${undated + 1} has a price but no date that can be read; correct it, or select only the prices, oldest first`;
    throw new InputError(`${quote("date", textOf(dateOf(undated)))}: ${rule}.`);
  }

  const hours = yield* mapInSteps(dated, LABEL, (i) => clock.timeOf(grid[priced[i]]));
  // Only the order of the rows matters, so a doubt is harmless where one way of reading keeps them in order.
  const candidates = (doubt === undefined ? orders.slice(0, 1) : orders).map((order) =>
    dated.map((i, place) => atTime(readings[i]?.[order] ?? NaN, hours[place])),
  );
  const ordered = candidates.filter((serials) => directionOf(serials) !== 0);
  const isClear = doubt === undefined || new Set(ordered.map(directionOf)).size === 1;
  check(isClear, "date", doubt, "the day or the month could come first; write the dates as in 2024-06-21");
  const times = ordered[0] ?? candidates[0];
  yield SORTING;
  const leap = times.findIndex(
    (time, i) => Math.abs(time - times[i - 1]) > EIGHTY_YEARS && typeof dateOf(priced[dated[i]]) === "string",
  );
  check(
    leap < 0,
    "date",
    dateOf(priced[dated[Math.max(leap, 0)]] ?? 0),
    "this is a century from the date before it; write years with four digits",
  );

  yield SORTING;
  const sorted = Array.from(times.keys()).sort((a, b) => times[a] - times[b]);
  yield SORTING;
  const rowOf = (place: number): number => priced[dated[place]];
  return sorted
    .filter((place, i) => {
      if (i === 0 || times[place] !== times[sorted[i - 1]]) return true;
      const [earlier, row] = [rowOf(sorted[i - 1]), rowOf(place)];
      const rule = `rows ${earlier + 1} and ${row + 1} give it different prices; select one series with one price a date`;
      check(prices[earlier] === prices[row], "date", dateOf(row), rule);
      return false;
    })
    .map(rowOf);
}

function atTime(serial: number, time: number): number {
  return time > 0 ? Math.floor(serial) + time : serial;
}
