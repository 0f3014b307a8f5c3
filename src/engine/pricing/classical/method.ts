import type { OptionType } from "../../instruments/payoff";
import type { Law } from "../../models/law";

/** An undiscounted value: in units of the forward, or for a digital of its payout. */
export interface ForwardValue {
  /** The side that the method valued. Parity gives the other. */
  readonly type: OptionType;
  readonly value: number;
  /** A bound on the part of the error that the user's own settings do not ask for. */
  readonly error: number;
}

/** Values the options of one expiry at any ln(strike / forward), keeping the work that they share. */
export type ExpiryPricer = (moneyness: number) => ForwardValue;

/** One of the classical methods, with its settings. */
export interface ClassicalMethod {
  readonly text: string;
  /** The largest error that may be returned, in the units of a Valuation. */
  readonly tolerance: number;
  prepare(law: Law, isDigital: boolean): ExpiryPricer;
}

/** Where a method chooses its own grid, it aims at this share of the tolerance. */
export const AIM = 0.01;
