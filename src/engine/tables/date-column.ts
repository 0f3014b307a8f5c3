import type { Steps } from "../steps";
import { swapDayAndMonth } from "./calendar";
import type { Cell } from "./cells";
import { certainDate, DATE_ORDERS, type DateOrder, type DateReadings, readDate } from "./dates";
import { ROWS_A_STEP } from "./rows";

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
  const known = new Map<Cell | undefined, DateReadings | undefined>();
  for (let i = 0; i < cells.length; i++) {
    if (i % ROWS_A_STEP === 0) yield { fraction: 0, label: "Reading dates" };
    if (!known.has(cells[i])) known.set(cells[i], read(cells[i]));
  }
  const inDigits: [Cell, DateReadings][] = [];
  known.forEach((date, cell) => {
    if (date && (date.dmy !== date.mdy || date.dmy !== date.ymd)) inDigits.push([cell ?? null, date]);
  });
  const dates = inDigits.map(([, date]) => date);
  const orders = ordersOf(dates);
  const doubt = inDigits.find(([, date]) => orders.some((order) => date[order] !== date[orders[0]]))?.[0];
  if (orders.length === 1 && dates.every(({ dmy, mdy }) => dmy === undefined || mdy === undefined || dmy === mdy)) {
    undoSwap(known, orders[0]);
  }
  yield { fraction: 0, label: "Reading dates" };
  return { readings: cells.map((cell) => known.get(cell)), orders, doubt };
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
function undoSwap(known: Map<Cell | undefined, DateReadings | undefined>, order: DateOrder): void {
  const serials = [...known.keys()].filter((cell): cell is number => typeof cell === "number" && !!known.get(cell));
  const swapped = serials.map((serial) => (known.get(serial)?.dmy === serial ? swapDayAndMonth(serial) : undefined));
  if (order === "ymd" || swapped.includes(undefined)) return;
  serials.forEach((serial, i) => known.set(serial, certainDate(swapped[i])));
}
