import { InputError } from "../../core/errors";
import { type Cell, type Grid, isBlank } from "../cells/cells";
import { fold, words } from "../cells/words";
import { sideOf } from "./read-side";
import { readPositionSymbol } from "./read-symbol";

/** Where the rows start, and the column of each field, counted from 0. */
export interface BookColumns {
  readonly firstRow: number;
  readonly quantity?: number;
  readonly type?: number;
  readonly strike?: number;
  readonly expiry?: number;
  readonly exercise?: number;
  /** A count of contracts, which may be the quantity's own column. */
  readonly lots?: number;
  readonly symbols: readonly number[];
  readonly sides: readonly number[];
  readonly multipliers: readonly number[];
}

/** The first of each list that a header has is the one that counts. */
const CAPTIONS = {
  quantity: words("quantity qty units position pos amount size lots contracts netqty netquantity netposition"),
  type: words("type optiontype payoff callput putcall cp pc right instrument option product securitytype assetclass"),
  strike: words("strike strikeprice k"),
  expiry: words("expiry expirydate expiration expirationdate maturity maturitydate exp tenor years t"),
  exercise: words("exercise exercisestyle exercisetype style"),
  lots: words("lots contracts"),
  symbols: words("symbol optionsymbol occsymbol ticker contract instrument option security description name type"),
  sides: words("side direction buysell longshort bs ls"),
  multipliers: words("multiplier mult contractmultiplier contractsize lotsize"),
};
/** These head a side only where words such as "buy" stand below them. */
const MAYBE_SIDES = words("position pos action transaction trade");
const MOST_TITLE_ROWS = 10;
const SAMPLE_ROWS = 200;

const captionOf = (cell: Cell): string => (typeof cell === "string" ? fold(cell).replace(/\(.*\)|[^a-z]/g, "") : "");
const isSymbol = (cell: Cell): boolean => readPositionSymbol(cell) !== undefined;

/** A blank cell may arrive as 0. */
export const saysNothing = (cell: Cell | undefined): boolean => isBlank(cell) || cell === 0;

export const isEmptyRow = (row: readonly Cell[]): boolean => row.every(saysNothing);

/** `bySymbols` lets symbols, under any caption, stand in for the type, strike and expiry. */
function fromHeader(grid: Grid, row: number, bySymbols: boolean): BookColumns | undefined {
  const captions = grid[row].map(captionOf);
  const headed = (known: readonly string[]): number[] =>
    known.flatMap((caption) => [...captions.keys()].filter((i) => captions[i] === caption));
  const sample = grid.slice(row + 1, row + 1 + SAMPLE_ROWS);
  const holding = (columns: readonly number[], test: (cell: Cell) => boolean): number[] =>
    columns.filter((i) => sample.some((cells) => test(cells[i])));

  const [[type], [strike], [expiry]] = [CAPTIONS.type, CAPTIONS.strike, CAPTIONS.expiry].map(headed);
  if (!bySymbols && [type, strike, expiry].some((column) => column === undefined)) return undefined;
  const named = headed(CAPTIONS.symbols);
  const symbols = bySymbols ? holding([...new Set([...named, ...captions.keys()])], isSymbol) : named;
  const worded = holding(headed(MAYBE_SIDES), (cell) => sideOf(cell) !== undefined && /[a-z]{3}/i.test(String(cell)));
  const quantity = headed(CAPTIONS.quantity).find((i) => !symbols.includes(i) && !worded.includes(i));
  const isTitle = captions.filter(Boolean).length < 2 && grid[row + 1]?.every((cell) => !isSymbol(cell));
  if (bySymbols && (symbols.length === 0 || isTitle || (quantity ?? named[0]) === undefined)) return undefined;
  return {
    firstRow: row + 1,
    quantity,
    type,
    strike,
    expiry,
    exercise: headed(CAPTIONS.exercise)[0],
    lots: headed(CAPTIONS.lots).find((i) => !symbols.includes(i)),
    symbols,
    sides: [...headed(CAPTIONS.sides), ...worded],
    multipliers: headed(CAPTIONS.multipliers),
  };
}

/** Quantity, type, strike and expiry, or a quantity and a symbol. A list of hedges may leave the quantity out. */
function withoutHeader(grid: Grid): BookColumns | undefined {
  const firstRow = grid.findIndex((row) => !isEmptyRow(row));
  const endsAt = (width: number): boolean => grid.every((row) => isEmptyRow(row.slice(width)));
  const plain = { firstRow, sides: [], multipliers: [] };
  const isType = (cell: Cell): boolean => /^[cp]$|call|put|forward|touch|stock/.test(captionOf(cell)) || isSymbol(cell);
  const type = grid.slice(firstRow, firstRow + SAMPLE_ROWS).map((row) => row.findIndex(isType));
  const column = endsAt(2) ? Math.max(...type) : type[0];
  if (column < 0 || column > 1 || !endsAt(column + 3)) return undefined;
  if (endsAt(2) && !endsAt(1)) return { ...plain, quantity: 1 - column, type: column, symbols: [column] };
  const quantity = column === 1 ? 0 : undefined;
  return { ...plain, quantity, type: column, strike: column + 1, expiry: column + 2, symbols: [column] };
}

/** By the header, in any order, or else by their places. */
export function findBookColumns(name: string, grid: Grid): BookColumns {
  for (const bySymbols of [false, true]) {
    for (const row of grid.slice(0, MOST_TITLE_ROWS).keys()) {
      if (grid[row].some(isSymbol)) continue;
      const columns = fromHeader(grid, row, bySymbols);
      if (columns) return columns;
    }
  }
  const columns = withoutHeader(grid);
  if (columns) return columns;
  throw new InputError(
    `${name}: give the columns quantity, type, strike and expiry, in that order or under a header. ` +
      "An option's symbol may stand for the last three.",
  );
}
