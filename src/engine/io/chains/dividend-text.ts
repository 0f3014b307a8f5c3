import { spellDate } from "../../core/calendar";
import { check } from "../../core/errors";
import type { DatedDividend } from "../../quotes/settings";
import { type DateOrder, readDay } from "../cells/dates";
import { MOST_DIVIDENDS } from "../contracts/read-dividends";

const NAME = "cashDividends";
const RULE = "list each ex-date with its cash for one share, as in 2025-02-19:1.5 2025-05-26:1.5";

/** The value of the `cashDividends` option. */
export function spellDividends(dividends: readonly DatedDividend[]): string {
  return dividends.map(({ date, amount }) => `${spellDate(date)}:${amount}`).join(" ");
}

/** In order of date. */
export function readDividends(text: string, order?: DateOrder): DatedDividend[] {
  // A comma between an amount's digits is a decimal comma, unless a date follows it.
  const items = text
    .replace(/ ?: ?/g, ":")
    .split(/[\s;]+|,(?!\d{1,6}(?![\d\-/.:]))/)
    .filter((item) => item !== "");
  check(items.length <= MOST_DIVIDENDS, NAME, `${items.length} dividends`, `the limit is ${MOST_DIVIDENDS}`);
  const dividends = items.map((item) => {
    const [, date, amount] = /^([^:,]+):\p{Sc}?(\d*[.,]?\d+)$/u.exec(item) ?? [];
    check(date !== undefined, NAME, item, RULE);
    return { date: readDay(NAME, date, order), amount: Number(amount.replace(",", ".")) };
  });
  return dividends.filter(({ amount }) => amount > 0).sort((a, b) => a.date - b.date);
}
