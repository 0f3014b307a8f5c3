import type { Model } from "../models/model";
import type { Slice } from "../quotes/chain";

/** How far the implied volatility of one quote moves, for each unit of a shift. Its spread stays as it is. */
export type VolShift = (slice: Slice, strike: number) => number;

/**
 * The best fit after `size` units of a shift, to first order and with the active bounds held. The size may have either
 * sign. The model is not checked, since a step may cross a bound that was not active.
 */
export type FitResponse = (size: number) => Model;

/** The best fit to a surface, and how it follows each of some shifts. */
export interface DifferentiatedFit {
  readonly model: Model;
  readonly responses: readonly FitResponse[];
}
