import type { OptionType } from "../../pricing/contract";
import type { ColumnRole } from "./chain-hints";

/** One contract as the sheet lists it. A value is undefined where it is missing or cannot be read. */
export interface ListedQuote {
  /** The row of the range, from 1. */
  readonly row: number;
  expiry: number | undefined;
  readonly type: OptionType | undefined;
  strike: number | undefined;
  readonly root: string;
  /** Both hold the price where the chain gives only one. */
  bid: number | undefined;
  ask: number | undefined;
  /** Set where the reading alone rules the quote out. Another reason takes the place of "unreadable". */
  fault: "unreadable" | "other date" | "other underlying" | "excluded" | undefined;
  /** Empty where the sheet does not name it. */
  readonly underlying: string;
  quoteDate: number | undefined;
  readonly spot: number | undefined;
  /** The days to expiry, where the sheet counts them. */
  readonly days: number | undefined;
}

/** A value, and in plain words where it came from. */
export interface Sourced {
  readonly value: number;
  readonly source: string;
}

export interface RecognisedColumn {
  /** From 0. In an option, a column's number is this plus 1. */
  readonly index: number;
  readonly header: string;
  readonly samples: readonly string[];
  readonly role: ColumnRole | undefined;
}

/** What the reader made of a range, as far as it got. Plain data, for the pane to show and the user to correct. */
export interface Recognition {
  /** The first header's row in the range, from 1, as the `headerRow` option counts it. */
  headerRow: number | undefined;
  columns: readonly RecognisedColumn[];
  contracts: number;
  valuationDate: Sourced | undefined;
  spot: Sourced | undefined;
  /** With more than one of either, the `quoteDate` or `underlying` option must choose. */
  quoteDates: readonly number[];
  underlyings: readonly string[];
  roots: readonly string[];
  /** Conversions that were made, such as prices from coin. */
  notes: string[];
  /** Why the chain cannot be read yet, and what to do. */
  problem: string | undefined;
}

export function emptyRecognition(): Recognition {
  return {
    headerRow: undefined,
    columns: [],
    contracts: 0,
    valuationDate: undefined,
    spot: undefined,
    quoteDates: [],
    underlyings: [],
    roots: [],
    notes: [],
    problem: undefined,
  };
}

/** A chain as read, before any filter. */
export interface Listing {
  readonly quotes: readonly ListedQuote[];
  readonly valuationDate: number;
  readonly spot: number | undefined;
  /** The sheet says that exercise is American. */
  readonly isAmerican: boolean;
  readonly notes: readonly string[];
  /** Doubts that a calibration must repeat. */
  readonly warnings: readonly string[];
}
