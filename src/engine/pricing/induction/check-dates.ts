import { check } from "../../core/errors";
import type { Dated } from "../../instruments/instrument";

/** More than the trading days of the longest expiry. */
const MOST_DATES = 26_000;

/** `limit` is how to ask for the contract that ever more dates tend to. */
export function checkDates({ steps = 1 }: Dated, limit: string): void {
  check(steps <= MOST_DATES, "steps", steps, `must be at most ${MOST_DATES}. For more, use ${limit}`);
}
