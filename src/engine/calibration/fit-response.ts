import type { Model } from "../models/model";
import type { Slice } from "../quotes/chain";

/** How far the implied volatility of one quote moves, for each unit of a shift. Its spread stays as it is. */
export type VolShift = (slice: Slice, strike: number) => number;

/** How the best fit follows one shift, to first order and with the active bounds held. */
export interface FitResponse {
  /** The size may have either sign. The model is not checked, since a step may cross a bound that was not active. */
  at(size: number): Model;
  /** The largest size over which the model's cumulant is nearly linear in it, where there is such a limit. */
  readonly reach?: number;
}

/** The best fit to a surface, and how it follows each of some shifts. */
export interface DifferentiatedFit {
  readonly model: Model;
  readonly responses: readonly FitResponse[];
}
