import type { European, Exotic, Forward } from "./instrument";

/** One row of a book. */
export interface Position {
  readonly quantity: number;
  /** As it was written. */
  readonly type: string;
  readonly instrument: European | Exotic | Forward;
  /** Undefined for a floating strike, and for a forward struck at today's forward price. */
  readonly strike: number | undefined;
  /** A date serial, or the years where the book gave no date. */
  readonly expiry: number;
  readonly years: number;
}
