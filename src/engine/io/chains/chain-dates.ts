import { isFirstOfMonth, spellDate, swapDayAndMonth } from "../../core/calendar";
import { quote } from "../../core/errors";
import { mapInSteps } from "../../core/in-steps";
import type { Steps } from "../../core/steps";
import type { Cell } from "../cells/cells";
import { type DateColumn, readDateColumn } from "../cells/date-column";
import { type DateOrder, readDate } from "../cells/dates";
import { cellAt, isFilled } from "../cells/rows";
import type { ChainHints } from "./chain-hints";
import { readContractMonth } from "./contract-months";
import { DATE_ORDER_GAP, Question } from "./questions";
import type { RawQuote } from "./scan-rows";

type Days = (number | undefined)[];

export interface ChainDates {
  /** One for each quote, as whole days. */
  readonly expiries: Days;
  readonly quoteDates: Days;
  /** The order of day and month, where the chain's columns or the user settle it. */
  readonly order: DateOrder | undefined;
}

const ORDER_RULE = "the day or the month could come first; give the option dateOrder=dmy or dateOrder=mdy";

/** Reads each quote's expiry, from its column, its symbol or its group row, and its quote date. */
export function* readChainDates(
  quotes: readonly RawQuote[],
  hints: ChainHints,
  valuationDate: number | undefined,
): Steps<ChainDates> {
  const givenOrder = hints.dateOrder;
  const { expiryDay } = hints;
  const readExpiry: typeof readDate = expiryDay ? (cell) => readContractMonth(cell, expiryDay) : readDate;
  const own = yield* readDateColumn(
    quotes.map(({ expiry, symbol }) => (isFilled(expiry) ? expiry : symbol?.expiry)),
    readExpiry,
  );
  const groups = yield* readDateColumn(
    quotes.map(({ group }) => group?.cell),
    readExpiry,
  );
  const quoted = yield* readDateColumn(quotes.map(({ cells, layout }) => cellAt(cells, layout.quoteDate)));
  const shared = own.orders.filter((order) => quoted.orders.includes(order));
  const agreeing = shared.filter((order) =>
    quoted.readings.some((day) => Math.floor(day?.[order] ?? NaN) === valuationDate),
  );
  const order = givenOrder ?? [shared, agreeing].find(({ length }) => length === 1)?.[0];

  /** `mayWait` lets a date in doubt stay unread, where something else gives it. */
  function dayOf(name: string, column: DateColumn, i: number, mayWait = false): number | undefined {
    const isSettled = column.doubt === undefined;
    const chosen = givenOrder ?? (isSettled ? column.orders[0] : order);
    if (chosen === undefined && (mayWait || !column.readings[i])) return undefined;
    if (chosen === undefined) throw new Question(`${quote(name, column.doubt)}: ${ORDER_RULE}.`, DATE_ORDER_GAP);
    const serial = column.readings[i]?.[chosen] ?? (isSettled ? column.readings[i]?.[column.orders[0]] : undefined);
    return serial === undefined ? undefined : Math.floor(serial);
  }

  const expiries = yield* mapInSteps(quotes, "Reading dates", ({ expiry, symbol, group }, i) => {
    const inSymbol = typeof symbol?.expiry === "number" ? symbol.expiry : undefined;
    const day = dayOf("expiry", own, i, inSymbol !== undefined);
    if (inSymbol !== undefined) return day === undefined || standsFor(day, inSymbol) ? inSymbol : day;
    if (!group) return day;
    const inGroup = dayOf("expiry", groups, i, day !== undefined);
    if (inGroup === undefined || day === inGroup) return day;
    // Under "December 20, 2024" a row says only "Dec 20", to which Excel adds a year of its own.
    if (day !== undefined) return isCompletedByExcel(day, inGroup) ? inGroup : day;
    return !isFilled(expiry) || namesDayOf(expiry, inGroup) ? inGroup : undefined;
  });

  return { expiries, quoteDates: quotes.map((_, i) => dayOf("quoteDate", quoted, i)), order };
}

/** Whether a column's day is the symbol's, perhaps as Excel typed it: swapped with its month, or the month alone. */
function standsFor(day: number, inSymbol: number): boolean {
  const isItsMonth = (): boolean => isFirstOfMonth(day) && inSymbol > day && inSymbol < day + 31;
  return day === inSymbol || swapDayAndMonth(day) === inSymbol || isItsMonth();
}

/** Excel takes "Dec 20" for that day of the current year, or for the first of December 2020. */
function isCompletedByExcel(typed: number, meant: number): boolean {
  const [year, month, day] = spellDate(typed).split("-");
  const [, meantMonth, meantDay] = spellDate(meant).split("-");
  return month === meantMonth && (day === meantDay || (day === "01" && year.endsWith(meantDay)));
}

function namesDayOf(cell: Cell, serial: number): boolean {
  return (String(cell).match(/\d+/g) ?? []).some((digits) => Number(digits) === Number(spellDate(serial).slice(8)));
}
