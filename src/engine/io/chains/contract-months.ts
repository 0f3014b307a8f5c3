import { isFirstOfMonth, spellDate, weekdayOf } from "../../core/calendar";
import { check } from "../../core/errors";
import type { Cell } from "../cells/cells";
import { certainDate, type DateReadings, isDateSerial, readDate } from "../cells/dates";
import type { OptionReader } from "../cells/options";
import { readMonth } from "../cells/read-month";
import { textOf } from "../cells/rows";

/** The day of its month on which a contract expires. */
export interface ExpiryDay {
  /** From 1, or 0 for the last. */
  readonly week: number;
  /** From 0 for a Sunday. */
  readonly weekday: number;
}

const WEEKS = ["last", "first", "second", "third", "fourth"];
const WEEKDAYS = ["sunday", "monday", "tuesday", "wednesday", "thursday", "friday", "saturday"];
const FRIDAY = 5;
export const THIRD_FRIDAY: ExpiryDay = { week: 3, weekday: FRIDAY };
export const USUAL_EXPIRY_DAYS =
  "thirdFriday in America and Europe, thirdWednesday in Taiwan, secondFriday in Japan, secondThursday in Korea";
const MONTH_LETTERS = "FGHJKMNQUVXZ";

export const expiryDayOption: OptionReader<ExpiryDay> = (value, key) => {
  const text = String(value)
    .replace(/[\s_\-–]/g, "")
    .toLowerCase();
  const week = WEEKS.findIndex((word) => text.startsWith(word));
  const weekday = WEEKDAYS.indexOf(text.slice(WEEKS[week]?.length));
  const rule = "use first, second, third, fourth or last, then a weekday, as in thirdFriday or lastThursday";
  check(week >= 0 && weekday >= 0, key, value, rule);
  return { week, weekday };
};

function dayIn(month: number, { week, weekday }: ExpiryDay): number | undefined {
  const first = month + ((7 + weekday - weekdayOf(month)) % 7);
  const days = [0, 7, 14, 21, 28]
    .map((offset) => first + offset)
    .filter((day) => spellDate(day).startsWith(spellDate(month).slice(0, 7)));
  return days.at(week - 1);
}

/** The expiry of a month such as "Jun 24", "202406" or "M24", or of a week such as "202406W2". "F2" is a second Friday. */
export function contractExpiry(cell: Cell | undefined, day: ExpiryDay): number | undefined {
  const text = textOf(cell).toUpperCase();
  const [, weekly = text, letter, week] = /^(.{4,10}?)[ -]?([WF])([1-5])$/.exec(text) ?? [];
  const [, code, year] = /^([A-Z])(\d\d)$/.exec(text) ?? [];
  const month = readMonth(
    code ? `${MONTH_LETTERS.indexOf(code) + 1}/20${year}` : weekly.replace(/^\d\d(0\d|1[0-2])$/, "20$&"),
  );
  const own = week ? { week: Number(week), weekday: letter === "F" ? FRIDAY : day.weekday } : day;
  return month === undefined ? undefined : dayIn(month, own);
}

/** Reads a contract month as its expiry, and any other date as itself. Excel types a month as its first day. */
export function readContractMonth(cell: Cell | undefined, day: ExpiryDay): DateReadings | undefined {
  const isTyped = typeof cell === "number" && isDateSerial(cell) && isFirstOfMonth(cell);
  const expiry = isTyped ? dayIn(Math.floor(cell), day) : contractExpiry(cell, day);
  return expiry === undefined ? readDate(cell) : certainDate(expiry);
}
