import { check } from "../errors";
import type { OptionType } from "../pricing/contract";
import { spellDate } from "../tables/calendar";
import { DAYS_1900_TO_1904, dateSystemError } from "../tables/date-system";
import { type DateOrder, readDay } from "../tables/dates";

/** A whole expiry, or with a type and a strike one quote of it. */
export interface Exclusion {
  readonly expiry: number;
  readonly type?: OptionType;
  readonly strike?: number;
}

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

/** An expiry that the chain no longer lists excludes nothing, but one that misses by the 1904 system was meant to. */
export function checkExclusions(exclusions: readonly Exclusion[], listed: ReadonlySet<number | undefined>): void {
  for (const { expiry } of exclusions) {
    const meant = [expiry, expiry - DAYS_1900_TO_1904, expiry + DAYS_1900_TO_1904].find((day) => listed.has(day));
    if (meant === undefined || meant === expiry) continue;
    const sign = `the chain lists ${spellDate(meant)} instead`;
    throw dateSystemError(
      "exclude",
      spellDate(expiry),
      sign,
      "Exclude that date, or use a workbook with that setting off",
    );
  }
}
