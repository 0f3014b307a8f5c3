import type { Cell } from "./cells";
import { isDateSerial } from "./dates";
import { roughNumber } from "./number-text";

/** The day of a date cell, or of its number in text, as `"expiry="&A1` gives it. Undefined for a written date. */
export function serialIn(cell: Cell | undefined): number | undefined {
  const number = roughNumber(cell);
  return number !== undefined && isDateSerial(number) ? Math.floor(number) : undefined;
}
