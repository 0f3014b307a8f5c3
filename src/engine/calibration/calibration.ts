import type { Curves } from "../curves/curves";
import type { Exercise, Slice } from "../quotes/chain";
import type { ExpiryCarry } from "../quotes/expiry-carries";

export interface FitErrors {
  /** Root mean square error, in price. */
  readonly rmse: number;
  /** Mean absolute error in price, as a fraction of the mid. */
  readonly mape: number;
  readonly volRmse: number;
  /** The fraction of model prices between bid and ask. */
  readonly insideSpread: number;
}

export interface FittedSlice {
  readonly market: Slice;
  /** One value for each of `market.quotes`. */
  readonly prices: readonly number[];
  readonly impliedVols: readonly number[];
  readonly errors: FitErrors;
}

/** A calibrated model. Plain data, so that it can cross from the Worker. */
export interface Calibration {
  /** Canonical model text. */
  readonly model: string;
  /** The rows of PARAMS below the first. */
  readonly parameters: readonly (readonly [name: string, value: number | string])[];
  readonly valuationDate: number;
  readonly exercise: Exercise;
  /** Through every forward. On an American chain they rest on this model's premiums, and so differ a little from FORWARDS. */
  readonly curves: Curves;
  readonly carries: readonly ExpiryCarry[];
  readonly slices: readonly FittedSlice[];
  readonly errors: FitErrors;
  readonly warnings: readonly string[];
}
