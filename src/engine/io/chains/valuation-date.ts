import { lastWeekday, spellDate } from "../../core/calendar";
import { check, quote } from "../../core/errors";
import { listSome } from "../../core/list-some";
import type { ListedQuote } from "../../quotes/listing";
import type { Cell } from "../cells/cells";
import { type DateOrder, possibleDays, readDate } from "../cells/dates";
import { roughNumber } from "../cells/number-text";
import type { CaptionDate } from "./captions";
import { dateGap, optionGap, Question } from "./questions";
import { firstExpiryOf, strikeRange } from "./quote-ranges";
import type { Recognition, Sourced } from "./recognition";

export interface DateEvidence {
  /** The valuationDate argument and the quoteDate option. */
  readonly given: number | undefined;
  readonly chosen: number | undefined;
  readonly captions: readonly CaptionDate[];
  readonly order: DateOrder | undefined;
  readonly tradesAtWeekends: boolean;
}

export interface ValuationDate extends Sourced {
  /** The day before any move to a Friday. */
  readonly stated: number;
  readonly skipsWeekends: boolean;
  /** The dates in titles and footers that can be the day of the quotes. */
  readonly captions: readonly Cell[];
}

/** A file saved after a long weekend is this many days younger than its quotes. */
const LONGEST_DELAY = 4;
/** A date without a label is not the day of the quotes if the first expiry is further off than this. */
const LONGEST_WAIT = 400;
const TRIAL_DAYS = 30;

/** The day of the quotes: never today's date, and never a guess. Marks the quotes of other days. */
export function findValuationDate(
  quotes: readonly ListedQuote[],
  evidence: DateEvidence,
  found: Recognition,
): ValuationDate {
  const { given, order, tradesAtWeekends } = evidence;
  const open = quotes.filter(({ fault }) => !fault);
  const stated = statedDates(open, evidence.captions);
  const hasColumn = open.some(({ quoteDate }) => quoteDate !== undefined);
  if (!hasColumn) dateStackedFiles(quotes, stated, order);
  const quoteDate = chooseQuoteDate(quotes, evidence, found);
  const captions = stated.map(({ cell }) => cell);
  if (given !== undefined) {
    return { value: given, source: "the valuationDate argument", stated: given, skipsWeekends: false, captions };
  }

  const counted = countedDate(quotes.filter(({ fault }) => !fault));
  const { value, source } =
    quoteDate === undefined
      ? captionDate(stated, counted, order, firstExpiryOf(open))
      : { value: quoteDate, source: hasColumn ? "the column of quote dates" : "a title row" };
  const weekday = tradesAtWeekends ? value : lastWeekday(value);
  const move = weekday === value ? "" : ", moved back to the Friday";
  return { value: weekday, source: source + move, stated: value, skipsWeekends: !tradesAtWeekends, captions };
}

/** The day in a title from which times to expiry count. */
export function titleDate(captions: readonly CaptionDate[], order: DateOrder | undefined): number | undefined {
  // A bare number in a title may be an index's level.
  const unlabelled = captions.filter(({ kind, cell }) => kind === "unlabelled" && (roughNumber(cell) ?? 1) % 25 !== 0);
  const labelled = statedDates([], captions);
  // A stamp may be the day of the file, so it does not outrank a date in the title.
  const stated = labelled.some(({ isValuation }) => isValuation) ? labelled : [...labelled, ...unlabelled];
  return stated.length > 0 ? onlyDay(stated, order) : undefined;
}

/** The dates in captions that can be the day of the quotes. Labelled ones rule out the rest. */
function statedDates(quotes: readonly ListedQuote[], captions: readonly CaptionDate[]): CaptionDate[] {
  const labelled = captions.filter(({ kind }) => kind === "quoteDate");
  if (labelled.some(({ isValuation }) => isValuation)) return labelled.filter(({ isValuation }) => isValuation);
  if (labelled.length > 0) return labelled;
  const firstExpiry = firstExpiryOf(quotes);
  const [lowest, highest] = strikeRange(quotes);
  return captions.filter(({ kind, cell }) => {
    // An index at 45,000 looks like a date serial.
    const number = roughNumber(cell) ?? 0;
    if (kind !== "unlabelled" || (number > lowest / 1.1 && number < highest * 1.1)) return false;
    const days = daysOf({ cell }, undefined);
    return !days.includes(firstExpiry) && days.some((day) => day < firstExpiry && day > firstExpiry - LONGEST_WAIT);
  });
}

function daysOf({ cell }: Pick<CaptionDate, "cell">, order: DateOrder | undefined): number[] {
  const readings = readDate(cell);
  return readings ? possibleDays(readings, order) : [];
}

/** Downloads pasted one under another each have their date in a title above them, or in a footer below. */
function dateStackedFiles(
  quotes: readonly ListedQuote[],
  stated: readonly CaptionDate[],
  order: DateOrder | undefined,
): void {
  const [firstRow, lastRow] = [quotes[0].row - 1, quotes[quotes.length - 1].row - 1];
  const isBetweenQuotes = stated.some(({ row }) => row > firstRow && row < lastRow);
  if (!isBetweenQuotes || new Set(stated.map((date) => String(daysOf(date, order)))).size < 2) return;
  const days = stated.map((date) => onlyDay([date], order));
  const areFooters = stated[0].row > firstRow;
  let passed = 0;
  for (const listed of quotes) {
    while (passed < stated.length && stated[passed].row < listed.row - 1) passed++;
    listed.quoteDate = days[areFooters ? Math.min(passed, days.length - 1) : passed - 1];
  }
}

function chooseQuoteDate(
  quotes: readonly ListedQuote[],
  { given, chosen }: DateEvidence,
  found: Recognition,
): number | undefined {
  const days = new Set(quotes.map(({ fault, quoteDate }) => (fault ? undefined : quoteDate)));
  const dates = [...days].filter((day) => day !== undefined).sort((a, b) => a - b);
  found.quoteDates = dates;
  const listed = listSome(dates.slice(0, 10).map(spellDate));
  if (chosen !== undefined) {
    check(
      dates.includes(chosen),
      "quoteDate",
      spellDate(chosen),
      `the chain has ${listed || "no column of quote dates"}`,
    );
  }
  if (dates.length <= 1) return dates[0];
  const day = chosen ?? dates.find((date) => date === given);
  if (day === undefined) {
    const example = `quoteDate=${spellDate(dates[dates.length - 1])}`;
    throw new Question(
      `The chain holds several quote dates: ${listed}. Choose one as valuationDate, or with an option such as ${example}. If they are the days of last trades, give quoteDateColumn=none.`,
      optionGap(`which day (${listed})`, example, { quoteDate: dates[dates.length - 1] }),
    );
  }
  for (const listed of quotes) {
    if (listed.quoteDate !== day && listed.fault !== "other underlying") listed.fault = "other date";
  }
  return day;
}

/** The day from which the sheet counts its days to expiry, where all the counts agree. */
function countedDate(quotes: readonly ListedQuote[]): number | undefined {
  // An expired contract may stay at 0 days, which is also what a blank arrives as.
  const starts = new Set(quotes.map(({ expiry, days }) => (expiry !== undefined && days ? expiry - days : undefined)));
  starts.delete(undefined);
  return starts.size === 1 ? [...starts][0] : undefined;
}

function captionDate(
  stated: readonly CaptionDate[],
  counted: number | undefined,
  order: DateOrder | undefined,
  firstExpiry: number,
): Sourced {
  // A title gives the time of the download, which may be the morning after; the counts start from the quotes' own day.
  const agrees = (day: number): boolean => counted !== undefined && day >= counted && day <= counted + LONGEST_DELAY;
  if (counted !== undefined && (stated.length === 0 || stated.some((date) => daysOf(date, order).some(agrees)))) {
    return { value: counted, source: "the days to expiry" };
  }
  if (stated.length === 0) {
    throw new Question(
      `${quote("valuationDate", "")}: the chain does not state the day of its quotes; give it as this argument.`,
      dateGap(firstExpiry - TRIAL_DAYS),
    );
  }
  return { value: onlyDay(stated, order), source: `row ${stated[0].row + 1}` };
}

function onlyDay(stated: readonly CaptionDate[], order: DateOrder | undefined): number {
  const days = [...new Set(stated.flatMap((date) => daysOf(date, order)))];
  const rule = `the chain's date could be ${listSome(days.slice(0, 10).map(spellDate))}; give valuationDate, or the option dateOrder`;
  if (days.length > 1) throw new Question(`${quote("date", stated[0].cell)}: ${rule}.`, dateGap(Math.min(...days)));
  return days[0];
}
