import { toSerial, UNIX_EPOCH } from "../../core/calendar";
import { check } from "../../core/errors";
import type { Cell } from "./cells";
import { fold, words } from "./words";

export const DATE_ORDERS = ["dmy", "mdy", "ymd"] as const;
export type DateOrder = (typeof DATE_ORDERS)[number];

/** The serial that a date has under each order of day, month and year; undefined where it has none. */
export type DateReadings = Readonly<Record<DateOrder, number | undefined>>;

export interface FoundDate {
  /** With the time of day as a fraction. */
  readonly readings: DateReadings;
  /** The text on either side of the date, folded. */
  readonly before: string;
  readonly after: string;
}

/** English, German, French, Italian, Spanish, Portuguese and Dutch. Any start of three letters or more will do. */
const MONTH_NAMES = [
  "january januar janner janvier gennaio enero janeiro januari",
  "february februar fevrier febbraio febrero fevereiro februari",
  "march marz maerz mrz mars marzo marco maart mrt",
  "april avril aprile abril",
  "may mai maggio mayo maio mei",
  "june juni juin giugno junio junho",
  "july juli juillet luglio julio julho",
  "august aout agosto augustus",
  "september septembre settembre septiembre setembro",
  "october oktober octobre ottobre octubre outubro",
  "november novembre noviembre novembro",
  "december dezember decembre dicembre diciembre dezembro",
];
const MONTHS = new Map(
  MONTH_NAMES.flatMap((names, i) =>
    words(names).flatMap((name) => Array.from(name.slice(2), (_, extra) => [name.slice(0, 3 + extra), i + 1] as const)),
  ).filter(([start]) => start !== "jui"),
);

const MONTH = `(${[...MONTHS.keys()].join("|")})(?![a-z])`;
const GAP = "(?:[-/.,' ]{0,3}| de )";
const DAY = "(\\d{1,2})(?:st|nd|rd|th|er)?";
const YEAR = "(\\d{4}|\\d{2}(?!:))(?!\\d)";
const LONGEST_TEXT = 300;
const TIME = /^[t,_@ ]{0,3}(?:at )?(\d{1,2}):(\d\d)(?::(\d\d(?:\.\d+)?))? ?([ap]m)?/;
const COMPACT_TIME = /^[t ]([0-2]\d)([0-5]\d)([0-5]\d)z?$/;

function fullYear(digits: string): number {
  const year = Number(digits);
  return digits.length > 2 ? year : year + (year < 50 ? 2000 : 1900);
}

function serialOf(year: string, month: string, day: string): number | undefined {
  return year.length < 2 ? undefined : toSerial(fullYear(year), MONTHS.get(month) ?? Number(month), Number(day));
}

export function certainDate(serial: number | undefined): DateReadings {
  return { dmy: serial, mdy: serial, ymd: serial };
}

/** The first group of each is the character before the date, and the others are its parts. */
const SPELLINGS: readonly (readonly [RegExp, (parts: string[]) => DateReadings])[] = [
  [
    new RegExp(`(^|\\D)(\\d{4})(?:[-/.年]|${fold("년")}) ?(\\d{1,2})(?:[-/.月]|${fold("월")}) ?(\\d{1,2})(?!\\d)`),
    ([y, m, d]) => certainDate(serialOf(y, m, d)),
  ],
  [
    new RegExp(`(^|[^\\d.])(\\d{1,2})([-/.]) ?(\\d{1,2})\\3 ?${YEAR}`),
    ([a, mark, b, c]) => {
      const dmy = serialOf(c, b, a);
      // No country writes the month first with dots.
      const mdy = mark === "." && dmy !== undefined ? undefined : serialOf(c, a, b);
      return { dmy, mdy, ymd: c.length === 2 ? serialOf(a, b, c) : undefined };
    },
  ],
  [
    new RegExp(`(^|[^\\d:])${DAY}${GAP}${MONTH}${GAP}${YEAR}(?!, 20\\d\\d)`),
    ([d, m, y]) => certainDate(serialOf(y, m, d)),
  ],
  [new RegExp(`(^|[^a-z])${MONTH}${GAP}${DAY}[-/,' ]{1,3}${YEAR}`), ([m, d, y]) => certainDate(serialOf(y, m, d))],
  [new RegExp(`(^|\\D)(\\d{4})${GAP}${MONTH}${GAP}(\\d{1,2})(?!\\d)`), ([y, m, d]) => certainDate(serialOf(y, m, d))],
  [/(^|[^\d.,])((?:19|20)\d\d)(\d\d)(\d\d)(?![\d.,])/, ([y, m, d]) => certainDate(serialOf(y, m, d))],
];

/** A date anywhere in a text, such as a title. */
export function findDate(text: string): FoundDate | undefined {
  if (text.length > LONGEST_TEXT) return undefined;
  const folded = fold(text)
    .replace(/[\u2010-\u2015\u2212]/g, "-")
    .replace(/\s{2,}|[^\S ]/g, " ");
  for (const [pattern, read] of SPELLINGS) {
    const match = pattern.exec(folded);
    const days = match && read(match.slice(2));
    if (!days || (days.dmy ?? days.mdy ?? days.ymd) === undefined) continue;
    const after = folded.slice(match.index + match[0].length);
    const time = timeOfDay(after);
    const timed = (day: number | undefined): number | undefined => (day === undefined ? undefined : day + time);
    return {
      readings: { dmy: timed(days.dmy), mdy: timed(days.mdy), ymd: timed(days.ymd) },
      before: folded.slice(0, match.index + match[1].length),
      after,
    };
  }
  return undefined;
}

/** The time that a folded text starts with, as a fraction of a day, or 0. */
export function timeOfDay(text: string): number {
  const [, hours = 0, minutes = 0, seconds = 0, half] = TIME.exec(text) ?? COMPACT_TIME.exec(text) ?? [];
  const hour = half ? (Number(hours) % 12) + (half === "pm" ? 12 : 0) : Number(hours);
  return Math.min((hour + Number(minutes) / 60 + Number(seconds) / 3600) / 24, 0.99999);
}

/** Serials from 1927 to 2119. A smaller number is more likely a count or a price. */
export function isDateSerial(value: number): boolean {
  return value >= 10_000 && value < 80_000;
}

/** A serial, 20240621, or a Unix time in seconds or any thousandth of them. */
function dateOfNumber(value: number): number | undefined {
  if (isDateSerial(value)) return value;
  if (value < 1e8) {
    return Number.isInteger(value)
      ? toSerial(Math.floor(value / 1e4), Math.floor(value / 100) % 100, value % 100)
      : undefined;
  }
  const seconds = [1, 1e3, 1e6, 1e9].map((unit) => value / unit).find((time) => time >= 1e8 && time < 4e9);
  return seconds === undefined ? undefined : seconds / 86_400 + UNIX_EPOCH;
}

/** Undefined where the cell holds no date. */
export function readDate(cell: Cell | undefined): DateReadings | undefined {
  if (!cell) return undefined;
  if (typeof cell === "string" && !/^\s?\d+([.,]\d+)?\s?$/.test(cell.slice(0, LONGEST_TEXT))) {
    return findDate(cell)?.readings;
  }
  const serial = dateOfNumber(typeof cell === "string" ? Number(cell.replace(",", ".")) : Number(cell));
  return serial === undefined ? undefined : certainDate(serial);
}

/** The whole days that a date can mean. A year written first in two digits counts only where nothing else does. */
export function possibleDays(readings: DateReadings, order?: DateOrder): number[] {
  const ordered = order && readings[order];
  const usual = [ordered ?? readings.dmy, ordered ?? readings.mdy].filter((serial) => serial !== undefined);
  return [...new Set((usual.length > 0 ? usual : [readings.ymd ?? NaN]).map(Math.floor))];
}

/** The day in an argument or an option. */
export function readDay(name: string, cell: Cell, order?: DateOrder): number {
  const readings = readDate(cell);
  check(readings !== undefined, name, cell, "give a date, such as 2024-06-21");
  const days = possibleDays(readings, order);
  check(days.length === 1, name, cell, "the day or the month could come first; write the date as in 2024-06-21");
  return days[0];
}
