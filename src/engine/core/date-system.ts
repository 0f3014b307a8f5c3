// A function cannot ask Excel which date system a workbook uses. That does no harm until serials meet written dates.
import { InputError, quote } from "./errors";

/** A date cell of the 1904 system is this much lower than the same day's serial in the usual one. */
export const DAYS_1900_TO_1904 = 1462;

/** `sign` says what gives the system away. */
export function dateSystemError(name: string, value: unknown, sign: string, remedy: string): InputError {
  return new InputError(
    `${quote(name, value)}: ${sign}, so the workbook seems to use the 1904 date system, whose date cells are read four years early. ${remedy}.`,
  );
}
