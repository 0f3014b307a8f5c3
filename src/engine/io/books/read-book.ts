import { check, InputError } from "../../core/errors";
import { mapInSteps } from "../../core/in-steps";
import type { Steps } from "../../core/steps";
import type { Position } from "../../instruments/position";
import type { Grid } from "../cells/cells";
import { splitLines, unfoldCell } from "../cells/split-lines";
import { readTypedNumber } from "../cells/typed-number";
import { type BookColumns, findBookColumns, isEmptyRow } from "./book-columns";
import { checkTypedLevels, checkTypedSizes } from "./check-typed-row";
import { type ListedRow, listRows, mainUnderlying } from "./list-rows";
import { readMultiplier, readQuantity } from "./read-quantity";
import { type BookDefaults, readTerms } from "./read-row";
import { settleNumbers } from "./settle-numbers";

export type { BookDefaults } from "./read-row";

/** What is being read. A list of hedges needs no quantities, and each of its rows counts as one unit. */
export type BookName = "book" | "hedges";

/** A position, or why its row cannot be read. */
export type BookRow = {
  /** In the range, from 1. */
  readonly row: number;
} & (
  | { readonly position: Position; readonly error?: undefined }
  | { readonly position?: undefined; readonly error: InputError }
);

/** How a book was read, where a trader might expect otherwise. */
export interface Reading {
  /** That of its symbols. */
  readonly underlying?: string;
  /** True where some multiplier is not 1. */
  readonly hasLots: boolean;
  /** True where its quantities look like lots, yet it gives no multiplier. */
  readonly lacksMultiplier: boolean;
  /** The plain calls and puts that took the market's American exercise. */
  readonly americanByDefault: number;
}

const MOST_ROWS = { book: 10_000, hedges: 100 };

function hasLotsIn(rows: readonly ListedRow[], { multipliers }: BookColumns): boolean {
  return rows.some(({ cells }) => multipliers.some((i) => (readTypedNumber(String(cells[i])) || 1) !== 1));
}

/** Reads every row that it can. It throws only where the range as a whole is no book. */
export function* readBookRows(
  name: BookName,
  cells: Grid,
  defaults: BookDefaults,
): Steps<Reading & { readonly rows: BookRow[] }> {
  const grid = yield* splitLines(unfoldCell(cells));
  if (grid.every(isEmptyRow)) throw new InputError(`${name}: the range is empty.`);
  const columns = findBookColumns(name, grid);
  const quantity = name === "book" ? columns.quantity : undefined;
  if (name === "book" && quantity === undefined) throw new InputError('book: add a column headed "quantity".');
  const most = MOST_ROWS[name];
  const limit = `give from 1 to the limit of ${most}`;
  const filled = grid.slice(columns.firstRow).filter((row) => !isEmptyRow(row)).length;
  check(filled <= most, name, `${filled} rows`, limit);
  const listed = yield* listRows(settleNumbers(grid, columns), columns);
  check(listed.length > 0, name, "0 rows", limit);

  const underlying = mainUnderlying(listed);
  const hasLots = hasLotsIn(listed, columns);
  let americanByDefault = 0;
  function readPosition(row: ListedRow): Position {
    const { cells, terms, underlying: own = underlying } = row;
    checkTypedLevels(row, defaults.spot);
    if (quantity !== undefined) checkTypedSizes(row, columns);
    check(own === underlying, "symbol", own, `the other rows are on ${underlying}. A book has one underlying`);
    const { isAmericanByDefault, ...position } = readTerms(terms, defaults);
    americanByDefault += Number(isAmericanByDefault);
    if (quantity === undefined) return { quantity: 1, ...position };
    const multiplier = readMultiplier(cells, columns);
    const isClear = multiplier !== undefined || !hasLots || position.contract.kind === "forward";
    check(isClear, "multiplier", "", "other rows have one, so give this one too: 1 for single units");
    return { quantity: readQuantity(cells, quantity, multiplier ?? 1, columns), ...position };
  }
  const rows = yield* mapInSteps(listed, "Reading the book", (one): BookRow => {
    try {
      return { row: one.row, position: readPosition(one) };
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      return { row: one.row, error: new InputError(`Row ${one.row} of the ${name}: ${error.message}`) };
    }
  });
  const looksLikeLots = quantity !== undefined && (underlying !== undefined || columns.lots === quantity);
  return {
    rows,
    underlying,
    hasLots,
    lacksMultiplier: looksLikeLots && columns.multipliers.length === 0,
    americanByDefault,
  };
}

/** The same, where a row that cannot be read is an error for the whole book: none is left out. */
export function* readBook(
  name: BookName,
  cells: Grid,
  defaults: BookDefaults,
): Steps<Reading & { readonly positions: Position[] }> {
  const { rows, ...reading } = yield* readBookRows(name, cells, defaults);
  const positions = rows.map(({ position, error }) => {
    if (error) throw error;
    return position;
  });
  return { ...reading, positions };
}
