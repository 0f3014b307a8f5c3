import { groupBy } from "../../core/group-by";
import type { Steps } from "../../core/steps";
import type { Cell, Grid } from "../cells/cells";
import { readDateColumn } from "../cells/date-column";
import { type BookColumns, isEmptyRow, saysNothing } from "./book-columns";
import { type TermCells, yearsIn } from "./read-row";
import { readPositionSymbol, underlyingOf } from "./read-symbol";
import { isStock } from "./read-type";

/** A row that is meant as a position. */
export interface ListedRow {
  /** In the range, from 1. */
  readonly row: number;
  readonly cells: readonly Cell[];
  readonly terms: TermCells;
  /** That of its symbol, where its terms come from one. */
  readonly underlying?: string;
}

const TOTAL = /^\s*(grand |sub-?|account )?totals?:?\s*$/i;
/** Beside a symbol, any other type says only what class of asset it is. */
const NAMES_CONTRACT = /^[cp]$|call|put|touch|forward/i;

const cellIn = (cells: readonly Cell[], column?: number): Cell =>
  column === undefined ? null : (cells[column] ?? null);

function listRow(cells: readonly Cell[], row: number, columns: BookColumns): ListedRow {
  const [strike, expiry, exercise] = [columns.strike, columns.expiry, columns.exercise].map((i) => cellIn(cells, i));
  const type = String(cellIn(cells, columns.type) ?? "").trim();
  const symbols = saysNothing(expiry) ? columns.symbols.map((i) => readPositionSymbol(cells[i])) : [];
  const symbol = symbols.find(Boolean);
  if (!symbol) {
    const named = type === "" || type === "0" ? String(cellIn(cells, columns.symbols[0]) || "").trim() : type;
    return { row, cells, terms: { type: named, strike, expiry, exercise } };
  }
  const terms = {
    type: NAMES_CONTRACT.test(type) && !readPositionSymbol(type) ? type : symbol.type,
    strike: saysNothing(strike) ? symbol.strike : strike,
    expiry: symbol.expiry,
    exercise,
  };
  return { row, cells, terms, underlying: underlyingOf(symbol.root) };
}

/** The underlying that most of the symbols name. */
export function mainUnderlying(rows: readonly ListedRow[]): string | undefined {
  const named = rows.filter(({ underlying }) => underlying);
  const groups = [...groupBy(named, ({ underlying }) => underlying)];
  return groups.sort(([, a], [, b]) => b.length - a.length)[0]?.[0];
}

/** A row with no expiry is the stock if it names the options' underlying. One that names another is marked as on that. */
function withStock(listed: ListedRow, underlying: string, { symbols }: BookColumns): ListedRow {
  const { cells, terms } = listed;
  if (!saysNothing(terms.expiry) || NAMES_CONTRACT.test(terms.type)) return listed;
  const names = symbols.filter((i) => !saysNothing(cells[i])).map((i) => underlyingOf(String(cells[i])));
  if (names.includes(underlying)) return { ...listed, underlying, terms: { ...terms, type: "stock" } };
  return { ...listed, underlying: names.find((name) => /^[A-Z.]{1,6}$/.test(name) && !isStock(name)) };
}

/** Every row but the blank ones, a repeated header and a total. The whole column settles which way its dates are written. */
export function* listRows(grid: Grid, columns: BookColumns): Steps<ListedRow[]> {
  const header = String(grid[columns.firstRow - 1]);
  const isTotal = ({ cells, terms }: ListedRow): boolean =>
    saysNothing(terms.expiry) && cells.some((cell) => TOTAL.test(String(cell)));
  const listed = grid
    .flatMap((cells, i) =>
      i < columns.firstRow || isEmptyRow(cells) || String(cells) === header ? [] : [listRow(cells, i + 1, columns)],
    )
    .filter((one) => !isTotal(one));
  const underlying = mainUnderlying(listed);
  const rows = underlying ? listed.map((one) => withStock(one, underlying, columns)) : listed;

  // A symbol's date is no evidence of how Excel typed the others.
  const isOwnDate = ({ terms: { expiry }, underlying }: ListedRow): boolean =>
    yearsIn(expiry) === undefined && (underlying === undefined || typeof expiry === "string");
  const dates = yield* readDateColumn(rows.map((one) => (isOwnDate(one) ? one.terms.expiry : null)));
  const order = dates.doubt === undefined ? dates.orders[0] : undefined;
  return rows.map((one, i) => {
    const expiry = (order && dates.readings[i]?.[order]) ?? one.terms.expiry;
    return { ...one, terms: { ...one.terms, expiry } };
  });
}
