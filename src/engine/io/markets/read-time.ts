import { spellDate, yearsBetween } from "../../core/calendar";
import { MOST_YEARS } from "../../core/checks";
import { check } from "../../core/errors";
import { readTenor } from "../books/read-buckets";
import type { Cell } from "../cells/cells";
import { readDate, readDay } from "../cells/dates";
import { readTypedNumber } from "../cells/typed-number";

/** A time as it was typed, before a valuation date is known. */
export type Time = { readonly years: number } | { readonly date: number };

/** A date, a tenor such as "6m", or a number of years. */
export function readTime(name: string, cell: Cell): Time {
  const years = typeof cell === "string" ? (readTenor(cell)?.years ?? readTypedNumber(cell)) : cell;
  if (typeof years === "number" && Math.abs(years) <= MOST_YEARS) return { years };
  const rule = `give a date, a tenor such as "3m" or "90d", or up to ${MOST_YEARS} years`;
  check(readDate(cell) !== undefined, name, cell, rule);
  return { date: readDay(name, cell) };
}

export function yearsTo(time: Time, today: number): number {
  return "years" in time ? time.years : yearsBetween(today, time.date);
}

/** For a time that must not have passed. */
export function yearsAhead(name: string, time: Time, today: number): number {
  const years = yearsTo(time, today);
  if (years >= 0 && years <= MOST_YEARS) return years;
  const rule = `must lie from the market's date, ${spellDate(today)}, up to ${MOST_YEARS} years later`;
  check(false, name, "years" in time ? time.years : spellDate(time.date), rule);
}
