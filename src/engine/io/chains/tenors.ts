import { MOST_YEARS } from "../../core/checks";
import { listSome } from "../../core/list-some";
import { rememberLast } from "../../core/remember-last";
import type { Cell } from "../cells/cells";
import { readShare } from "../cells/read-share";
import { fold } from "../cells/words";
import { askFor, optionGap } from "./questions";

const TIME_UNITS = ["days", "weeks", "months", "years"] as const;
export type TimeUnit = (typeof TIME_UNITS)[number];

const DAYS_IN: Readonly<Record<TimeUnit, number>> = { days: 1, weeks: 7, months: 365 / 12, years: 365 };
const UNIT_WORDS: Readonly<Record<TimeUnit, string>> = {
  days: "days?|dte|tagen?|tage?|jours?|giorni|dias?|dagen|天|日",
  weeks: "weeks?|wks?|wochen?|semaines?|周|週",
  months: "months?|mths?|mos?|monate?n?|mois|mes[ei]|meses|个月|個月|ヶ月",
  years: "years?|yrs?|jahre?n?|ans?|ann[oi]|anos?|年",
};
const AFTER_COUNT = TIME_UNITS.map((unit) => new RegExp(`^(${unit[0]}|${UNIT_WORDS[unit]})$`));
const IN_LABEL = TIME_UNITS.map((unit) => new RegExp(`(^|[^a-z])(${UNIT_WORDS[unit]})(?![a-z])|\\(${unit[0]}\\)`));
const LONGEST_TENOR = 20;

/** The days, not yet rounded, of "1M", "2 weeks", "1Y6M" or "ON". Undefined for anything else. */
export function tenorDays(cell: Cell | undefined): number | undefined {
  if (typeof cell !== "string" || cell.length > LONGEST_TENOR) return undefined;
  const text = fold(cell).replace(/(\d)[ -](?=\D)|\s/g, "$1");
  if (/^(o\/?n|overnight)$/.test(text)) return 1;
  if (text === "sw") return DAYS_IN.weeks;
  if (!/^(\d{1,4}([.,]\d+)?[^\d.,]+){1,2}$/.test(text) || /^\d{4}年/.test(text)) return undefined;
  let days = 0;
  for (const [, count, word] of text.matchAll(/([\d.,]+)(\D+)/g)) {
    days += Number(count.replace(",", ".")) * DAYS_IN[TIME_UNITS[AFTER_COUNT.findIndex((unit) => unit.test(word))]];
  }
  return days > 0 ? days : undefined;
}

/** The unit that a label such as "Maturity (years)" or "T_days" names. */
export function unitNamedIn(label: string): TimeUnit | undefined {
  const text = fold(label.replace(/([a-z])([A-Z])/g, "$1 $2"));
  const named = TIME_UNITS.filter((_, i) => IN_LABEL[i].test(text));
  return named.length === 1 ? named[0] : undefined;
}

/** Fractions are years and large counts are days. A run such as 1, 3, 6, 12 could be anything. */
function unitShownBy(counts: readonly number[]): TimeUnit | undefined {
  const [least, most] = [counts[0], counts[counts.length - 1]];
  if (!counts.every(Number.isInteger) && most <= 30 && least < 2) return "years";
  const couldBeMonths = counts.includes(12) && counts.every((count) => count <= 12 || count % 3 === 0);
  return !couldBeMonths && (most > 50 || (least >= 7 && most >= 28)) ? "days" : undefined;
}

/** Whole days for a column of tenors, or of bare numbers in one unit. */
export function readTenors(cells: readonly (Cell | undefined)[], stated: TimeUnit | undefined): (number | undefined)[] {
  const countOf = rememberLast((cell: Cell | undefined) => readShare(cell)?.value);
  const counts = [...new Set(cells.map(countOf))].filter((count = 0) => count > 0) as number[];
  counts.sort((a, b) => a - b);
  const unit = stated ?? unitShownBy(counts);
  if (!unit && counts.length > 0) {
    const what = `whether the times ${listSome(counts.slice(0, 7).map(String))} are days, weeks, months or years`;
    throw askFor(optionGap(what, "timeUnit=?", { timeUnit: "months" }));
  }
  return cells.map(
    rememberLast((cell) => {
      const days = tenorDays(cell) ?? (countOf(cell) ?? NaN) * DAYS_IN[unit ?? "days"];
      return days > 0 && days <= 365 * MOST_YEARS ? Math.round(days) : undefined;
    }),
  );
}
