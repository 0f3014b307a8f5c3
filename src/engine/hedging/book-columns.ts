import { check, InputError } from "../errors";
import { type Cell, type Grid, isBlank } from "../tables/cells";
import { fold, words } from "../tables/words";

/** Where the rows start, and the column of each field, counted from 0. */
export interface BookColumns {
  readonly firstRow: number;
  readonly quantity: number | undefined;
  readonly type: number;
  readonly strike: number;
  readonly expiry: number;
}

/** The first of each list that a header has is the one that counts. */
const CAPTIONS = {
  quantity: words("quantity qty units position pos amount size"),
  type: words("type optiontype payoff callput putcall cp pc right instrument option product"),
  strike: words("strike strikeprice k"),
  expiry: words("expiry expirydate expiration expirationdate maturity maturitydate exp tenor years t"),
};
/** Columns that would change a position if they were read, so passing over them would be wrong. */
const SIZE_CAPTIONS = words(
  "side direction buysell longshort bs ls multiplier mult contractmultiplier contractsize lotsize",
);
const MOST_TITLE_ROWS = 10;

const captionOf = (cell: Cell): string => (typeof cell === "string" ? fold(cell).replace(/\(.*\)|[^a-z]/g, "") : "");

/** A blank cell may arrive as 0. */
export function isEmptyRow(row: readonly Cell[]): boolean {
  return row.every((cell) => isBlank(cell) || cell === 0);
}

function fromHeader(name: string, header: readonly Cell[], firstRow: number): BookColumns | undefined {
  const captions = header.map(captionOf);
  const [quantity, type, strike, expiry] = Object.values(CAPTIONS).map((known) =>
    known.map((caption) => captions.indexOf(caption)).find((column) => column >= 0),
  );
  if (type === undefined || strike === undefined || expiry === undefined) return undefined;
  const size = header[captions.findIndex((caption) => SIZE_CAPTIONS.includes(caption))];
  const rule = "this column is not read. Put it into the quantity, negative where short, and leave it out";
  check(size === undefined || quantity === undefined, name, size, rule);
  return { firstRow, quantity, type, strike, expiry };
}

/** By the header, in any order. Without one the columns are quantity, type, strike and expiry, or the last three. */
export function findBookColumns(name: string, grid: Grid): BookColumns {
  for (const [row, cells] of grid.slice(0, MOST_TITLE_ROWS).entries()) {
    const columns = fromHeader(name, cells, row + 1);
    if (columns) return columns;
  }
  const firstRow = grid.findIndex((row) => !isEmptyRow(row));
  const type = grid[firstRow].findIndex((cell) => /^[cp]$|call|put|forward/.test(captionOf(cell)));
  if (type < 0 || type > 1 || !grid.every((row) => isEmptyRow(row.slice(type + 3))))
    throw new InputError(
      `${name}: give the columns quantity, type, strike and expiry, in that order or under a header.`,
    );
  return { firstRow, quantity: type === 1 ? 0 : undefined, type, strike: type + 1, expiry: type + 2 };
}
