import type { CashDividend } from "../curves/curves";
import type { OptionType } from "../instruments/payoff";
import type { ExpiryQuotes } from "./filter-quotes";
import type { ChainSettings, ForwardMarket } from "./settings";
import type { Status } from "./statuses";

export type Exercise = "american" | "european";

/**
 * A quote that the calibration uses: out of the money, and past every filter. Where an expiry lists only calls or
 * only puts, those in the money appear here as the other type, by put-call parity.
 */
export interface UsedQuote {
  readonly type: OptionType;
  readonly strike: number;
  /** Both equal the mid where the chain gives one price. */
  readonly bid: number;
  readonly ask: number;
  readonly mid: number;
  readonly impliedVol: number;
  /** For early exercise. It has been taken out of the bid, ask and mid. */
  readonly premium: number;
}

/** One expiry of the surface. */
export interface Slice {
  /** A date serial. */
  readonly expiry: number;
  readonly years: number;
  readonly discount: number;
  readonly forward: number;
  /** In order of strike, and never empty. */
  readonly quotes: readonly UsedQuote[];
}

/** What it takes to find an American chain's forwards again, under a model's own premiums. */
export interface AmericanQuotes {
  readonly expiries: readonly ExpiryQuotes[];
  readonly market: ForwardMarket;
}

/** What a calibration needs of a chain. Plain data, so that it can cross to and from the Worker. */
export interface Surface {
  /** A date serial. */
  readonly valuationDate: number;
  readonly settings: ChainSettings;
  /** In order of expiry. */
  readonly slices: readonly Slice[];
  readonly warnings: readonly string[];
  readonly spot: number | undefined;
  readonly cashDividends: readonly CashDividend[];
  readonly forwards: readonly ExpiryForward[];
  readonly exercise: Exercise;
  /** A sentence that gives the exercise and why it was assumed. */
  readonly exerciseReason: string;
  /** With those of the warnings that finding the forwards again replaces. */
  readonly american: (AmericanQuotes & { readonly forwardWarnings: readonly string[] }) | undefined;
}

/** One listed contract. */
export interface ListedContract {
  /** The row of the range, from 1. */
  readonly row: number;
  /** Undefined where the cell could not be read, which the status then says. */
  readonly expiry: number | undefined;
  readonly type: OptionType | undefined;
  readonly strike: number | undefined;
  readonly root: string;
  readonly bid: number | undefined;
  readonly ask: number | undefined;
  readonly mid: number | undefined;
  readonly impliedVol: number | undefined;
  readonly delta: number | undefined;
  /** The part of the mid that is for early exercise, where the quote has a volatility. */
  readonly premium: number | undefined;
  /** "used", or the reason why not, from a short fixed list. */
  readonly status: Status;
}

/** One call and put of the same strike: a point of the parity regression. */
export interface ParityPair {
  readonly strike: number;
  /** The call's mid less the put's, each without any early-exercise premium. */
  readonly synthetic: number;
  /** From 0, for a pair the regression ignored, to 1. */
  readonly weight: number;
}

export interface ExpiryForward {
  readonly expiry: number;
  readonly years: number;
  readonly discount: number;
  readonly rate: number;
  readonly forward: number;
  readonly forwardBid: number | undefined;
  readonly forwardAsk: number | undefined;
  readonly pairs: readonly ParityPair[];
  readonly r2: number | undefined;
  readonly note: string;
  readonly root: string;
}

/** A chain, read and filtered, with its forwards. */
export interface OptionChain extends Surface {
  readonly contracts: readonly ListedContract[];
}
