import { spellDate } from "../../core/calendar";
import { check } from "../../core/errors";
import type { Exclusion } from "../../quotes/exclusions";
import { type DateOrder, readDay } from "../cells/dates";

/** The value of the `exclude` option, as in "2024-06-21 2024-09-20:P4500". */
export function spellExclusions(exclusions: readonly Exclusion[]): string {
  return exclusions
    .map(({ expiry, type, strike }) => spellDate(expiry) + (type ? `:${type[0].toUpperCase()}${strike}` : ""))
    .join(" ");
}

export function readExclusions(text: string, order?: DateOrder): Exclusion[] {
  // A comma between a strike's digits is a decimal comma, unless a date follows it.
  const items = text.split(/[\s;]+|,(?!\d{1,3}(?![\d\-/.]))/).filter((item) => item !== "");
  return items.map((item) => {
    const [, date, letter, strike] = /^([^:,]+)(?::(c|p)(?:all|ut)?(\d+(?:[.,]\d{1,2}|\.\d+)?))?$/i.exec(item) ?? [];
    check(date !== undefined, "exclude", item, "list expiries and quotes as in 2024-06-21 2024-09-20:P4500");
    const expiry = readDay("exclude", date, order);
    if (letter === undefined) return { expiry };
    return { expiry, type: letter.toLowerCase() === "c" ? "call" : "put", strike: Number(strike.replace(",", ".")) };
  });
}
