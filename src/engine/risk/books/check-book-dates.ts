import { spellDate, weekdayOf } from "../../core/calendar";
import { dateSystemError, DAYS_1900_TO_1904 } from "../../core/date-system";
import type { Position } from "../../instruments/position";

const SATURDAY = 6;
/** 1 January 2020. Until 2015, listed options did expire on Saturdays. */
const FIRST_SUSPECT_DAY = 43_831;

/** In the 1904 system a Friday in a date cell reads as a Saturday, four years before the same day in writing. */
export function checkBookDates(positions: readonly Position[], chainExpiries: readonly number[]): void {
  const saturdays = new Set(chainExpiries.filter((expiry) => weekdayOf(expiry) === SATURDAY));
  const late = positions.find(({ expiry }) => expiry >= FIRST_SUSPECT_DAY && saturdays.has(expiry - DAYS_1900_TO_1904));
  if (!late) return;
  throw dateSystemError(
    "expiry",
    spellDate(late.expiry),
    `the chain lists ${spellDate(late.expiry - DAYS_1900_TO_1904)}, a Saturday exactly four years earlier`,
    "Give the book's expiries as date cells, like the chain's",
  );
}
