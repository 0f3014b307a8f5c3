import type { OptionType } from "../instruments/payoff";
import type { Exercise, ExpiryForward } from "./chain";

/** One contract as the sheet lists it. A value is undefined where it is missing or cannot be read. */
export interface ListedQuote {
  /** The row of the range, from 1. */
  readonly row: number;
  expiry: number | undefined;
  readonly type: OptionType | undefined;
  strike: number | undefined;
  readonly root: string;
  /** Both hold the price where the chain gives only one. */
  bid: number | undefined;
  ask: number | undefined;
  /** Set where the reading alone rules the quote out. Another reason takes the place of "unreadable". */
  fault: "unreadable" | "other date" | "other underlying" | "excluded" | undefined;
  /** Empty where the sheet does not name it. */
  readonly underlying: string;
  quoteDate: number | undefined;
  readonly spot: number | undefined;
  /** The days to expiry, where the sheet counts them. */
  readonly days: number | undefined;
}

/** A chain as read, before any filter. */
export interface Listing {
  readonly quotes: readonly ListedQuote[];
  readonly valuationDate: number;
  readonly spot: number | undefined;
  /** About where the forward lies, before that has been found. */
  readonly level: number;
  /** Set where the sheet quotes volatilities. The quotes are then Black's prices on these forwards. */
  readonly vols: { readonly forwards: readonly ExpiryForward[]; readonly isByDelta: boolean } | undefined;
  /** The sheet gives each expiry an underlying price of its own. */
  readonly listsForwards: boolean;
  /** As the sheet says, if it does. */
  readonly exercise: Exercise | undefined;
  /** How the sheet was read, where that is in no doubt. */
  readonly notes: readonly string[];
  /** Doubts that a calibration must repeat. */
  readonly warnings: readonly string[];
}
