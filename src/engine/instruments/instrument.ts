import type { OptionType, Payoff } from "./payoff";

/** Its dates are equally spaced, and the last is its expiry. `datesOf` lists them. */
export interface Dated {
  /** The number of dates to come. One for each trading day unless given. */
  readonly steps?: number;
  /** The years between dates, for a trade that has started. Otherwise the dates divide its life equally. */
  readonly interval?: number;
}

export interface Monitored extends Dated {
  /** Watched at all times, rather than on dates. */
  readonly isContinuous?: boolean;
}

/** Pays the price at expiry less the strike. */
export interface Forward {
  readonly kind: "forward";
}

export interface European extends Payoff {
  readonly kind: "european";
}

/** May be exercised at any time up to its expiry, today too. */
export interface American {
  readonly kind: "american";
  readonly type: OptionType;
}

/** May be exercised on each of its dates, which leave today out. */
export interface Bermudan extends Dated {
  readonly kind: "bermudan";
  readonly type: OptionType;
}

export type EarlyExercise = American | Bermudan;

/** The average leaves today out. A floating option is struck at the average. */
export interface Asian extends Dated {
  readonly kind: "asian";
  readonly type: OptionType;
  readonly isGeometric: boolean;
  readonly isFloating: boolean;
  /** The fixings already made, and their mean: a geometric one for a geometric option. */
  readonly past?: { readonly fixings: number; readonly average: number };
}

/** One barrier or two. A price on or beyond either touches it, today's too. */
export interface Barriers {
  readonly lower?: number;
  readonly upper?: number;
}

/** A call or put that a touch knocks in or out. */
export interface Barrier extends Monitored, Barriers {
  readonly kind: "barrier";
  readonly type: OptionType;
  readonly isIn: boolean;
  /** A knock-out pays it at the touch. A knock-in that was never touched pays it at expiry. */
  readonly rebate?: number;
}

/** Pays 1 at expiry: a one-touch (`isIn`) if a barrier was touched, a no-touch if none was. */
export interface Touch extends Monitored, Barriers {
  readonly kind: "touch";
  readonly isIn: boolean;
  /** A barrier whose side depends on the spot. `withSide` makes it `lower` or `upper` before a method sees it. */
  readonly level?: number;
}

/** The extremes take today in. A floating call is struck at the lowest price, and a floating put at the highest. */
export interface Lookback extends Monitored {
  readonly kind: "lookback";
  readonly type: OptionType;
  readonly isFloating: boolean;
  /** The highest or lowest price so far, whichever the payoff reads. */
  readonly extreme?: number;
}

export type Exotic = Asian | Barrier | Touch | Lookback;

/** What the text of a type says: all of an instrument but its strike and expiry. */
export type Contract = Forward | European | EarlyExercise | Exotic;

/** What is traded, as plain data. A contract without a strike ignores the one here. */
export type Instrument<Kind extends Contract = Contract> = Kind & { readonly strike: number; readonly years: number };

const EXOTIC_KINDS: readonly Contract["kind"][] = ["asian", "barrier", "touch", "lookback"];

export function isExotic<Kind extends Contract>(contract: Kind): contract is Kind & Exotic {
  return EXOTIC_KINDS.includes(contract.kind);
}

export function hasStrike(contract: Contract): boolean {
  return contract.kind !== "touch" && !("isFloating" in contract && contract.isFloating);
}

export function readsHighest({ type, isFloating }: Lookback): boolean {
  return (type === "call") !== isFloating;
}
