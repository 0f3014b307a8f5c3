import { swapDayAndMonth } from "../../core/calendar";
import { dateSystemError, DAYS_1900_TO_1904 } from "../../core/date-system";
import { mapInSteps, visitInSteps } from "../../core/in-steps";
import { rememberLast } from "../../core/remember-last";
import type { Steps } from "../../core/steps";
import type { Cell } from "./cells";
import { certainDate, DATE_ORDERS, type DateOrder, type DateReadings, possibleDays, readDate } from "./dates";
import { serialIn } from "./serial-in";

export interface DateColumn {
  /** Undefined where a cell holds no date. */
  readonly readings: readonly (DateReadings | undefined)[];
  /** The orders of day, month and year that the whole column allows. */
  readonly orders: readonly DateOrder[];
  /** A cell that those orders read differently, where there is one. */
  readonly doubt: Cell | undefined;
}

/** Reads a column of dates, and finds from all of them whether the day or the month comes first. */
export function* readDateColumn(cells: readonly (Cell | undefined)[], read = readDate): Steps<DateColumn> {
  if (cells.every((cell) => cell === undefined)) return { readings: [], orders: DATE_ORDERS, doubt: undefined };
  const inDigits: DateReadings[] = [];
  const readOne = rememberLast((cell: Cell | undefined) => {
    const date = read(cell);
    if (date && (date.dmy !== date.mdy || date.dmy !== date.ymd)) inDigits.push(date);
    return date;
  });
  const readings = yield* mapInSteps(cells, "Reading dates", readOne);
  yield* checkOneSystem(cells, readings);
  const orders = ordersOf(inDigits);
  const inDoubt = inDigits.find((date) => orders.some((order) => date[order] !== date[orders[0]]));
  const doubt = inDoubt && cells[readings.indexOf(inDoubt)];
  const isLeftByExcel = ({ dmy, mdy }: DateReadings): boolean => dmy === undefined || mdy === undefined;
  const maySwap = orders.length === 1 && orders[0] !== "ymd" && inDigits.every(isLeftByExcel);
  return { readings: maySwap ? undoSwap(cells, readings) : readings, orders, doubt };
}

/** Excel may type only some of a column's dates. In the 1904 system, they then leap four years wherever the kind changes. */
function* checkOneSystem(cells: readonly (Cell | undefined)[], readings: DateColumn["readings"]): Steps<void> {
  if (!cells.some((cell) => typeof cell === "number")) return;
  const leaps: Cell[] = [];
  let changes = 0;
  yield* visitInSteps(1, cells.length, "Reading dates", (i) => {
    if (typeof cells[i] === typeof cells[i - 1]) return;
    const [typed, text] = typeof cells[i] === "number" ? [i, i - 1] : [i - 1, i];
    const [serial, written] = [serialIn(cells[typed]), readings[text]];
    if (serial === undefined || !written) return;
    changes++;
    // A day and a month that were swapped move a date by up to a year.
    if (Math.abs(possibleDays(written)[0] - serial - DAYS_1900_TO_1904) < 365) leaps.push(cells[text]!);
  });
  if (leaps.length <= changes / 2) return;
  // Stacked tables leap too, but then some day is there in both kinds.
  const serials = new Set(cells.filter((cell) => typeof cell === "number").map(Math.floor));
  const isAlsoTyped = (date: DateReadings | undefined, i: number): boolean =>
    typeof cells[i] === "string" && date !== undefined && serials.has(possibleDays(date)[0]);
  if (leaps.length === 1 && readings.some(isAlsoTyped)) return;
  const remedy = "Make the column all text, or all date cells";
  throw dateSystemError("date", leaps[0], "the date cell next to it is about four years earlier", remedy);
}

function ordersOf(dates: readonly DateReadings[]): DateOrder[] {
  if (dates.length === 0) return [...DATE_ORDERS];
  const fitting = DATE_ORDERS.filter((order) => dates.every((date) => date[order] !== undefined));
  const usual = fitting.filter((order) => order !== "ymd");
  // A column that no one order fits stays in doubt.
  if (usual.length === 0) return fitting.length > 0 ? fitting : ["dmy", "mdy"];
  // Days taken for years scatter over decades, so the year comes first only where that keeps the dates closer.
  const span = (order: DateOrder): number =>
    dates.reduce((latest, date) => Math.max(latest, date[order] ?? 0), -Infinity) -
    dates.reduce((earliest, date) => Math.min(earliest, date[order] ?? 0), Infinity);
  return fitting.includes("ymd") && usual.every((order) => span("ymd") < span(order)) ? fitting : usual;
}

/**
 * Excel set to the other order types 03/04/2024 with its day and month swapped, and leaves 13/04/2024 as text.
 * Such a column has only text that Excel could not read, beside serials whose day could all be a month.
 */
function undoSwap(cells: readonly (Cell | undefined)[], readings: DateColumn["readings"]): DateColumn["readings"] {
  const swapped = [...readings];
  for (const [i, cell] of cells.entries()) {
    if (typeof cell !== "number" || readings[i]?.dmy !== cell) continue;
    const serial = swapDayAndMonth(cell);
    if (serial === undefined) return readings;
    swapped[i] = certainDate(serial);
  }
  return swapped;
}
