import { spellDate } from "../core/calendar";
import { dateSystemError, DAYS_1900_TO_1904 } from "../core/date-system";
import type { OptionType } from "../instruments/payoff";

/** A whole expiry, or with a type and a strike one quote of it. */
export interface Exclusion {
  readonly expiry: number;
  readonly type?: OptionType;
  readonly strike?: number;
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
