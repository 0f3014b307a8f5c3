import { isDateSerial } from "../../engine/services/dates";
import { type Leg, positionsOf } from "../../engine/services/trades";
import { day, plain, rounded } from "../format";
import type { Source } from "../source/load-source";

/** A date serial, or years. */
export const expiryOf = ({ expiry }: Leg): number => ("date" in expiry ? expiry.date : expiry.years);

export function spellExpiry(expiry: number): string {
  return isDateSerial(expiry)
    ? day(expiry)
    : expiry < 2
      ? `${rounded(Number((365 * expiry).toFixed(1)))} days`
      : `${rounded(expiry)} years`;
}

export const spellStrike = (strike: number | undefined): string => (strike ? plain(Number(strike.toPrecision(6))) : "");

/** As in "−1 put 950". */
export const legName = ({ quantity, type, strike }: Leg): string =>
  `${plain(quantity)} ${type} ${spellStrike(strike)}`.trim();

/** The trade as a book, with its strikes fixed. */
export function bookOf(legs: readonly Leg[]): Source {
  const rows = positionsOf(legs).map(({ quantity, type, strike = null, expiry }) => [quantity, type, strike, expiry]);
  return {
    name: "The trade from Price",
    grid: [["quantity", "type", "strike", "expiry"], ...rows],
    readAt: new Date(),
  };
}
