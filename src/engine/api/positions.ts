import { spellDate } from "../services/dates";
import { MOST_YEARS } from "../services/prices";

/** A row of a book, as it was read. */
export interface BookPosition {
  /** In units of the underlying, with any multiplier and side counted. */
  quantity: number;
  type: string;
  /** Undefined for a floating strike, and for a forward at the market. */
  strike: number | undefined;
  /** As in "2025-06-20", or the years where the book gave no date. */
  expiry: string | number;
}

export function positionOf({
  quantity,
  type,
  strike,
  expiry,
}: Omit<BookPosition, "expiry"> & { expiry: number }): BookPosition {
  return { quantity, type, strike, expiry: expiry > MOST_YEARS ? spellDate(expiry) : expiry };
}
