import type { OptionType, Payoff } from "./payoff";

/** Its dates are equally spaced, and the last is its expiry. */
interface Dated {
  readonly type: OptionType;
  /** The number of dates, where the payoff's own text gives it. */
  readonly steps?: number;
}

/** May be exercised at any time up to its expiry, today too. */
export interface American {
  readonly kind: "american";
  readonly type: OptionType;
}

/** May be exercised on each of its dates, which leave today out. */
export interface Bermudan extends Dated {
  readonly kind: "bermudan";
}

export type EarlyExercise = American | Bermudan;

/** The average leaves today out. A floating option is struck at the average. */
export interface Asian extends Dated {
  readonly kind: "asian";
  readonly isGeometric: boolean;
  readonly isFloating: boolean;
}

/** A price on or beyond the barrier touches it, today's too. There is no rebate. */
export interface Barrier extends Dated {
  readonly kind: "barrier";
  readonly isUp: boolean;
  readonly isIn: boolean;
  readonly barrier: number;
}

/** The extremes take today in. A floating call is struck at the lowest price, and a floating put at the highest. */
export interface Lookback extends Dated {
  readonly kind: "lookback";
  readonly isFloating: boolean;
}

export type Exotic = Asian | Barrier | Lookback;

export interface European extends Payoff {
  readonly kind: "european";
}

const TRADING_DAYS = 252;

/** One date for each trading day. */
export function dailySteps(years: number): number {
  return Math.max(1, Math.round(TRADING_DAYS * years));
}

export function hasStrike(contract: Contract): boolean {
  return !("isFloating" in contract && contract.isFloating);
}

export function isTouched({ isUp, barrier }: Barrier, price: number): boolean {
  return isUp ? price >= barrier : price <= barrier;
}

/** Pays the price at expiry less the strike. */
export interface Forward {
  readonly kind: "forward";
}

/** What the text of a type says: all of an instrument but its strike and expiry. */
export type Contract = Forward | European | EarlyExercise | Exotic;

/** What is traded, as plain data. A contract without a strike ignores the one here. */
export type Instrument<Kind extends Contract = Contract> = Kind & { readonly strike: number; readonly years: number };

export function isExotic<Kind extends Contract>(contract: Kind): contract is Kind & Exotic {
  return contract.kind === "asian" || contract.kind === "barrier" || contract.kind === "lookback";
}
