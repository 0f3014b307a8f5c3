import type { CashDividend } from "../curves/curves";
import type { Exercise } from "./chain";
import type { Exclusion } from "./exclusions";
import type { Listing } from "./listing";

export const DEFAULT_SETTINGS: ChainSettings = {
  minPrice: 0.1,
  maxSpread: 0.6,
  minStrikes: 3,
  minDelta: 0.1,
  maxDelta: 0.9,
  minStrike: 0,
  maxStrike: Infinity,
  minDays: 1,
  maxDays: Infinity,
  regression: "robust",
  forward: "parity",
  objective: "auto",
  optimizer: "levenberg-marquardt",
};

const FORWARD_OVER_MIN_PRICE = 200;

/** A volatility is as good at any price, and a desk that quotes a delta means it to be fitted. */
export function defaultsFor({ level, vols }: Listing): ChainSettings {
  if (vols)
    return { ...DEFAULT_SETTINGS, minPrice: 0, areVols: true, ...(vols.isByDelta && { minDelta: 0, maxDelta: 1 }) };
  const minPrice = Math.min(
    DEFAULT_SETTINGS.minPrice,
    Number((level / FORWARD_OVER_MIN_PRICE).toPrecision(3)) || Infinity,
  );
  return { ...DEFAULT_SETTINGS, minPrice };
}

export type Objective = "price" | "vol" | "spread";
export type Optimizer = "levenberg-marquardt" | "nelder-mead";

/** The chain options, with their defaults filled in. */
export interface ChainSettings {
  readonly minPrice: number;
  readonly maxSpread: number;
  readonly minStrikes: number;
  readonly minDelta: number;
  readonly maxDelta: number;
  readonly minStrike: number;
  readonly maxStrike: number;
  readonly minDays: number;
  readonly maxDays: number;
  readonly regression: "robust" | "ols";
  /** "smile" moves each forward to where the smiles of the puts and the calls meet. */
  readonly forward: "parity" | "smile";
  /** "auto" leaves it to the model. */
  readonly objective: Objective | "auto";
  readonly optimizer: Optimizer;
  /** The sheet quotes volatilities, so "auto" fits those. */
  readonly areVols?: boolean;
}

export interface DatedDividend {
  /** The ex-date's serial. */
  readonly date: number;
  readonly amount: number;
}

/** What the user chose that has no default. */
export interface ChainChoices {
  readonly root?: string;
  readonly exclusions: readonly Exclusion[];
  readonly rate?: number;
  readonly dividend?: number;
  readonly exercise?: Exercise;
  readonly underlyingType?: "spot" | "future";
  /** In order of date. */
  readonly cashDividends?: readonly DatedDividend[];
}

/** What is known of the market before its forwards are found. */
export interface ForwardMarket {
  readonly spot: number | undefined;
  readonly rate: number | undefined;
  /** The yield beyond the cash dividends. */
  readonly dividend: number | undefined;
  readonly cashDividends: readonly CashDividend[];
  /** Each expiry's options are on a future of their own. */
  readonly isFuture: boolean;
}
