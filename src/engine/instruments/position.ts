import type { Contract, Instrument } from "./instrument";

/** One row of a book. */
export interface Position {
  readonly quantity: number;
  /** As it was written. */
  readonly type: string;
  readonly contract: Contract;
  /** Undefined for a floating strike, and for a forward struck at today's forward price. */
  readonly strike: number | undefined;
  /** A date serial, or the years where the book gave no date. */
  readonly expiry: number;
  readonly years: number;
}

/** A position without a strike is struck at the forward. */
export function instrumentOf({ contract, strike, years }: Position, forward: number): Instrument {
  return { ...contract, strike: strike ?? forward, years };
}
