import type { Steps } from "../core/steps";
import type { Contract, Instrument } from "../instruments/instrument";
import type { Estimate } from "../numerics/estimate";
import type { Market } from "./market";

/** An instrument's value and error, with the Greeks that the method's own grid gives. */
export interface Valuation extends Estimate {
  readonly delta?: number;
  readonly gamma?: number;
  /** Per year. */
  readonly theta?: number;
}

/** A way to value some instruments in some markets. It checks its own error, and refuses beyond its limit. */
export interface Method<Kind extends Contract = Contract> {
  /** True where a value takes well under a millisecond, so that a formula need not go to the Worker for it. */
  readonly isQuick?: boolean;
  covers(instrument: Instrument, market: Market): boolean;
  /** Only for what it covers. */
  value(instrument: Instrument<Kind>, market: Market): Steps<Valuation>;
  /**
   * The values of instruments that differ only in their strikes, on one coarse grid and with no check of their error.
   * They are quick, and smooth in the model, which suits many small differences.
   */
  roughValues?(column: readonly Instrument<Kind>[], market: Market): Steps<number[]>;
}
