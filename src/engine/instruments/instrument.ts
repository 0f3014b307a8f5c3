import type { OptionType, Payoff } from "./payoff";

interface Watched {
  readonly type: OptionType;
  /** The number of dates, where the payoff's own text gives it. */
  readonly steps?: number;
}

/** The average leaves today out. A floating option is struck at the average. */
export interface Asian extends Watched {
  readonly kind: "asian";
  readonly isGeometric: boolean;
  readonly isFloating: boolean;
}

/** A price on or beyond the barrier touches it, today's too. There is no rebate. */
export interface Barrier extends Watched {
  readonly kind: "barrier";
  readonly isUp: boolean;
  readonly isIn: boolean;
  readonly barrier: number;
}

/** The extremes take today in. A floating call is struck at the lowest price, and a floating put at the highest. */
export interface Lookback extends Watched {
  readonly kind: "lookback";
  readonly isFloating: boolean;
}

export type Exotic = Asian | Barrier | Lookback;

/** A payoff that needs no paths, but may stand wherever a user names an exotic. */
export interface European extends Payoff {
  readonly kind: "european";
}

const TRADING_DAYS = 252;

/** One date for each trading day. */
export function dailySteps(years: number): number {
  return Math.max(1, Math.round(TRADING_DAYS * years));
}

export function hasStrike(option: Exotic | European): boolean {
  return !("isFloating" in option && option.isFloating);
}

export function isTouched({ isUp, barrier }: Barrier, price: number): boolean {
  return isUp ? price >= barrier : price <= barrier;
}

/** Pays the price at expiry less the strike. */
export interface Forward {
  readonly kind: "forward";
}
