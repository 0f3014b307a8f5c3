// The path-dependent payoffs. Each watches the price on equally spaced dates, the last being its expiry.
import { clamp } from "../numerics/clamp";
import { type OptionType, type Payoff, signOf } from "../pricing/contract";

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

/** All that the payoffs need of a path, in units of the spot. The extremes leave today out. */
export interface PathSummary {
  readonly last: number;
  readonly lowest: number;
  readonly highest: number;
  readonly arithmetic: number;
  readonly geometric: number;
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

/**
 * What a path pays. `blur` spreads a barrier over that share of its level on either side, as a desk's call spread
 * does, so that the payoff has a derivative.
 */
export function payoffOf(exotic: Exotic, spot: number, strike: number, blur = 0): (path: PathSummary) => number {
  const sign = signOf(exotic.type);
  const option = (price: number, struck: number): number => Math.max(sign * (price - struck), 0);
  if (exotic.kind === "asian") {
    return ({ last, arithmetic, geometric }) => {
      const average = spot * (exotic.isGeometric ? geometric : arithmetic);
      return exotic.isFloating ? option(spot * last, average) : option(average, strike);
    };
  }
  if (exotic.kind === "lookback") {
    const usesHighest = sign > 0 !== exotic.isFloating;
    return ({ last, lowest, highest }) => {
      const extreme = spot * (usesHighest ? Math.max(highest, 1) : Math.min(lowest, 1));
      return exotic.isFloating ? option(spot * last, extreme) : option(extreme, strike);
    };
  }
  const { isUp, isIn, barrier } = exotic;
  const wasTouched = isTouched(exotic, spot);
  return ({ last, lowest, highest }) => {
    const past = isUp ? spot * highest - barrier : barrier - spot * lowest;
    const touched = wasTouched ? 1 : blur > 0 ? clamp(0.5 + past / (2 * blur * barrier), 0, 1) : Number(past >= 0);
    return (isIn ? touched : 1 - touched) * option(spot * last, strike);
  };
}
