import { InputError } from "../../core/errors";
import { type Cell, type Grid, isBlank } from "../cells/cells";
import { fold, words } from "../cells/words";

/** Where the rows start, and the column of each field, counted from 0. */
export interface BookColumns {
  readonly firstRow: number;
  readonly quantity: number | undefined;
  readonly type: number;
  readonly strike: number;
  readonly expiry: number;
  /** Columns that would change a position if they were read, so passing over them would be wrong. */
  readonly sides: readonly number[];
  readonly multipliers: readonly number[];
}

/** The first of each list that a header has is the one that counts. */
const CAPTIONS = {
  quantity: words("quantity qty units position pos amount size"),
  type: words("type optiontype payoff callput putcall cp pc right instrument option product"),
  strike: words("strike strikeprice k"),
  expiry: words("expiry expirydate expiration expirationdate maturity maturitydate exp tenor years t"),
};
const SIDE_CAPTIONS = words("side direction buysell longshort bs ls");
const MULTIPLIER_CAPTIONS = words("multiplier mult contractmultiplier contractsize lotsize");
const MOST_TITLE_ROWS = 10;

const captionOf = (cell: Cell): string => (typeof cell === "string" ? fold(cell).replace(/\(.*\)|[^a-z]/g, "") : "");

/** A blank cell may arrive as 0. */
export function isEmptyRow(row: readonly Cell[]): boolean {
  return row.every((cell) => isBlank(cell) || cell === 0);
}

function fromHeader(header: readonly Cell[], firstRow: number): BookColumns | undefined {
  const captions = header.map(captionOf);
  const [quantity, type, strike, expiry] = Object.values(CAPTIONS).map((known) =>
    known.map((caption) => captions.indexOf(caption)).find((column) => column >= 0),
  );
  if (type === undefined || strike === undefined || expiry === undefined) return undefined;
  const headed = (known: readonly string[]): number[] =>
    [...captions.keys()].filter((i) => known.includes(captions[i]));
  return {
    firstRow,
    quantity,
    type,
    strike,
    expiry,
    sides: headed(SIDE_CAPTIONS),
    multipliers: headed(MULTIPLIER_CAPTIONS),
  };
}

/** By the header, in any order. Without one the columns are quantity, type, strike and expiry, or the last three. */
export function findBookColumns(name: string, grid: Grid): BookColumns {
  for (const [row, cells] of grid.slice(0, MOST_TITLE_ROWS).entries()) {
    const columns = fromHeader(cells, row + 1);
    if (columns) return columns;
  }
  const firstRow = grid.findIndex((row) => !isEmptyRow(row));
  const type = grid[firstRow].findIndex((cell) => /^[cp]$|call|put|forward/.test(captionOf(cell)));
  if (type < 0 || type > 1 || !grid.every((row) => isEmptyRow(row.slice(type + 3))))
    throw new InputError(
      `${name}: give the columns quantity, type, strike and expiry, in that order or under a header.`,
    );
  return {
    firstRow,
    quantity: type === 1 ? 0 : undefined,
    type,
    strike: type + 1,
    expiry: type + 2,
    sides: [],
    multipliers: [],
  };
}
