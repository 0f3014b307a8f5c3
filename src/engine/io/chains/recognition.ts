import type { ColumnRole } from "./chain-hints";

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
  /** Where a matrix has its expiries. It has no columns to give roles to. */
  matrix: "rows" | "columns" | undefined;
  /** Undefined until the values are known to be one or the other. */
  values: "price" | "vol" | undefined;
  /** Set for volatilities by delta, to which the options delta and atm apply. */
  isByDelta: boolean;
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
    matrix: undefined,
    values: undefined,
    isByDelta: false,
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
