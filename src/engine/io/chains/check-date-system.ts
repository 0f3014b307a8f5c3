import { isFirstOfMonth, isThirdFriday, lastWeekday, spellDate, weekdayOf } from "../../core/calendar";
import { dateSystemError, DAYS_1900_TO_1904 } from "../../core/date-system";
import { mostly } from "../../core/mostly";
import type { ListedQuote } from "../../quotes/listing";
import type { Cell } from "../cells/cells";
import { possibleDays, readDate } from "../cells/dates";
import { cellAt } from "../cells/rows";
import { serialIn } from "../cells/serial-in";
import type { ChainHints } from "./chain-hints";
import { firstExpiryOf } from "./quote-ranges";
import type { RawQuote } from "./scan-rows";
import type { ValuationDate } from "./valuation-date";

/** What the dates of a chain show of the workbook's date system. */
interface Signs {
  /** The valuation date before any move to a Friday. */
  readonly day: number;
  /** Each once, in order. */
  readonly expiries: readonly number[];
  /** One day is stated both as a serial and in writing, and the serial is four years earlier. */
  readonly isProven: boolean;
}

/** Two statements of the day of the quotes may differ by this much. */
const SAME_DAY = 31;
/** Exchanges list expiries this close together only within the next year or two. */
const CROWDED = 45;
const LONG_PAST = 730;
/** 2016. Until the year before, American options expired on Saturdays. */
const END_OF_SATURDAY_EXPIRIES = 42_370;
const [SUNDAY, MONDAY, SATURDAY] = [0, 1, 6];
const AS_CELL = "Give valuationDate as a date cell, or use a workbook with that setting off";

/**
 * Refuses a chain whose dates the 1904 system would put wrong, and warns where the signs are too weak for that. Times
 * are right while expiries and date are all cells or all written, and one day stated both ways in agreement clears a chain.
 *
 * Not caught: expiry cells with a written date, where the first is over two years off and no two are third Fridays; a
 * Friday taken for a Saturday, where no expiry is a third Friday; a book with no written expiry on a listed Friday; and
 * a book of date cells, all over four years off, against a written chain.
 */
export function checkDateSystem(
  quotes: readonly ListedQuote[],
  raws: readonly RawQuote[],
  valuation: ValuationDate,
  argument: Cell,
  hints: ChainHints,
): string[] {
  // An expiry that the options pass over tells as much as the others.
  const ofTheDay = quotes.filter(({ fault }) => !fault || fault === "excluded");
  const firstExpiry = firstExpiryOf(ofTheDay);
  const nearest = ofTheDay.find(({ expiry }) => expiry === firstExpiry);
  if (!nearest) return [];
  const { expiry, group, symbol, cells, layout } = raws[quotes.indexOf(nearest)];
  const counted = nearest.days ? [firstExpiry - nearest.days] : [];
  const stated = [argument, cellAt(cells, layout.quoteDate), ...valuation.captions];
  const serials = stated.flatMap((cell) => serialIn(cell) ?? []);
  const written = stated.flatMap(writtenDays);
  const areExpiriesSerials =
    [expiry, group?.cell, hints.expiry].some((cell) => serialIn(cell) === firstExpiry) ||
    counted.some((day) => serials.includes(day));
  (areExpiriesSerials ? serials : written).push(...counted);

  const gaps = written.flatMap((day) => serials.map((serial) => day - serial));
  if (areExpiriesSerials && typeof symbol?.expiry === "number") gaps.push(symbol.expiry - firstExpiry);
  const hasGap = (days: number): boolean => gaps.some((gap) => Math.abs(gap - days) <= SAME_DAY);
  if (hasGap(0)) return [];

  const day = valuation.stated;
  const expiries = [...new Set(ofTheDay.flatMap(({ expiry }) => expiry ?? []))].sort((a, b) => a - b);
  const signs = { day, expiries, isProven: hasGap(DAYS_1900_TO_1904) };
  if (!areExpiriesSerials) return serials.includes(day) ? checkSerialDate(signs) : [];
  if (hints.expiryDay && expiries.every((month) => isFirstOfMonth(month + DAYS_1900_TO_1904))) {
    throw dateSystemError("expiry", spellDate(firstExpiry), "every month ends a day early", "Write the months as text");
  }
  if (!serials.includes(day)) return checkSerialExpiries(signs);
  if (valuation.skipsWeekends) checkWeekend(signs);
  return [];
}

function writtenDays(cell: Cell | undefined): number[] {
  const readings = serialIn(cell) === undefined ? readDate(cell) : undefined;
  return readings ? possibleDays(readings) : [];
}

/** A valuation date from a cell, with written expiries: all of them would seem four years further off. */
function checkSerialDate({ day, expiries: [first, second], isProven }: Signs): string[] {
  const waitIn1904 = first - day - DAYS_1900_TO_1904;
  if (!isProven && waitIn1904 < -SAME_DAY) return [];
  const remedy = `Give valuationDate as text: "${spellDate(day + DAYS_1900_TO_1904)}" if so, and "${spellDate(day)}" if not`;
  // The 1904 system turns a Friday into a Saturday. On another day, a few long expiries may be just what is meant.
  const isLikely = weekdayOf(day) === SATURDAY || second - first <= CROWDED;
  if (!isProven && !isLikely) {
    return [
      `Every expiry is four years off or more, which is wrong if the workbook uses the 1904 date system. ${remedy}.`,
    ];
  }
  const sign = isProven ? "the chain is dated four years later" : `the first expiry is as late as ${spellDate(first)}`;
  throw dateSystemError("valuationDate", spellDate(day), sign, remedy);
}

/** Expiries from cells, with a written valuation date: most would seem past, and the others four years nearer. */
function checkSerialExpiries({ day, expiries, isProven }: Signs): string[] {
  const age = day - expiries[0];
  const arePast = age > LONG_PAST && age <= DAYS_1900_TO_1904 + SAME_DAY && mostly(expiries, (expiry) => expiry < day);
  const refusal = (sign: string): Error => dateSystemError("expiry", spellDate(expiries[0]), sign, AS_CELL);
  if (arePast) throw refusal(`this is long before valuationDate=${spellDate(day)}`);
  if (isProven) throw refusal("the date cells are four years behind the written dates");
  if (shiftedThirdFridays(expiries) < 2) return [];
  // Some vendors still date an expiry by its Saturday.
  return [
    `The monthly expiries fall on Saturdays, as they do if the workbook uses the 1904 date system. If it does, they are read four years early. ${AS_CELL}.`,
  ];
}

/** With cells alone the days between them are right, but a Friday would be moved back as if it were a Saturday. */
function checkWeekend({ day, expiries, isProven }: Signs): void {
  const movesAlike = lastWeekday(day) + DAYS_1900_TO_1904 === lastWeekday(day + DAYS_1900_TO_1904);
  if (movesAlike || !(isProven || shiftedThirdFridays(expiries) > 0)) return;
  throw dateSystemError("date", spellDate(day), "the chain's dates fall on the wrong weekdays", AS_CELL);
}

/** How many expiries are monthly ones as the 1904 system shows them; none if any would then be at a weekend. */
function shiftedThirdFridays(expiries: readonly number[]): number {
  if (expiries.some((expiry) => [SUNDAY, MONDAY].includes(weekdayOf(expiry)))) return 0;
  return expiries.filter((expiry) => expiry >= END_OF_SATURDAY_EXPIRIES && isThirdFriday(expiry + DAYS_1900_TO_1904))
    .length;
}
