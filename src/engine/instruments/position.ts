import { isTouched, withSide } from "./barriers";
import type { Contract, Instrument } from "./instrument";

/** One row of a book. */
export interface Position {
  /** In units of the underlying, with any multiplier and side counted. */
  readonly quantity: number;
  /** Text that reads back as the contract. */
  readonly type: string;
  readonly contract: Contract;
  /** Undefined for a floating strike, and for a forward struck at today's forward price. 0 for the stock itself. */
  readonly strike: number | undefined;
  /** A date serial, or the years where the book gave no date. */
  readonly expiry: number;
  readonly years: number;
}

/**
 * One unit of a position, with all that today's market decides made part of its terms, so that they hold when the
 * market moves. Without a strike it is struck at the forward. A barrier that the spot has reached stays touched.
 */
export function instrumentOf({ contract, strike, years }: Position, spot: number, forward: number): Instrument {
  const instrument = withSide({ ...contract, strike: strike ?? forward, years }, spot);
  if ((instrument.kind !== "barrier" && instrument.kind !== "touch") || !isTouched(instrument, spot)) return instrument;
  if (instrument.kind === "barrier" && instrument.isIn)
    return { kind: "european", type: instrument.type, isDigital: false, strike: instrument.strike, years };
  return { ...instrument, lower: Number.MAX_VALUE, upper: undefined };
}
