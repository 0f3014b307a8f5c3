import { spellDate, yearsBetween } from "../../core/calendar";
import { MOST_YEARS } from "../../core/checks";
import { check, InputError } from "../../core/errors";
import type { Steps } from "../../core/steps";
import { hasStrike } from "../../instruments/instrument";
import type { Position } from "../../instruments/position";
import { type Cell, type Grid, isBlank } from "../cells/cells";
import { readDateColumn } from "../cells/date-column";
import { type DateOrder, readDay } from "../cells/dates";
import { numberOption } from "../cells/options";
import { splitLines, unfoldCell } from "../cells/split-lines";
import { readTypedNumber } from "../cells/typed-number";
import { readContract } from "../contracts/read-contract";
import { findBookColumns, isEmptyRow } from "./book-columns";
import { readTenor } from "./read-buckets";
import { readQuantity } from "./read-quantity";

/** What is being read. A list of hedges needs no quantities, and each of its rows counts as one unit. */
export type BookName = "book" | "hedges";

/** What a book's rows leave unsaid. */
export interface BookDefaults {
  /** The valuation date. */
  readonly today: number;
  readonly dateOrder?: DateOrder;
  /** The number of dates of a contract that does not give its own. */
  readonly steps?: number;
}

const MOST_ROWS = { book: 10_000, hedges: 100 };

const readStrike = numberOption((value) => value > 0, "give a price above 0");

/** A number of years, or a tenor such as "6m". Undefined for a date. */
function yearsIn(cell: Cell): number | undefined {
  const years = typeof cell === "string" ? (readTenor(cell)?.years ?? readTypedNumber(cell)) : cell;
  return typeof years === "number" && years > 0 && years <= MOST_YEARS ? years : undefined;
}

function readTerms(
  typeCell: Cell,
  strikeCell: Cell,
  { steps }: BookDefaults,
): Pick<Position, "type" | "contract" | "strike"> {
  const type = String(typeCell ?? "").trim();
  const read = /^(forward|fwd)$/i.test(type) ? ({ kind: "forward" } as const) : readContract("type", type);
  const contract = "steps" in read ? { ...read, steps: read.steps ?? steps } : read;
  const isUnstruck = contract.kind === "forward" ? isBlank(strikeCell) || strikeCell === 0 : !hasStrike(contract);
  check(!String(strikeCell).includes("%"), "strike", strikeCell, "give a price, not a share of the spot");
  return { type, contract, strike: isUnstruck ? undefined : readStrike(strikeCell ?? "", "strike") };
}

function readExpiry(cell: Cell, readDate: () => number, today: number): Pick<Position, "expiry" | "years"> {
  const given = yearsIn(cell);
  if (given !== undefined) return { expiry: given, years: given };
  const expiry = readDate();
  const years = yearsBetween(today, expiry);
  check(years >= 0, "expiry", spellDate(expiry), `is before the valuation date, ${spellDate(today)}; remove the row`);
  check(years <= MOST_YEARS, "expiry", spellDate(expiry), `is more than ${MOST_YEARS} years away`);
  return { expiry, years };
}

/** Reads a table of quantity, type, strike and expiry. A row that cannot be read is an error: none is left out. */
export function* readBook(name: BookName, cells: Grid, defaults: BookDefaults): Steps<Position[]> {
  const { today, dateOrder } = defaults;
  const grid = yield* splitLines(unfoldCell(cells));
  if (grid.every(isEmptyRow)) throw new InputError(`${name}: the range is empty.`);
  const columns = findBookColumns(name, grid);
  const quantity = name === "book" ? columns.quantity : undefined;
  if (name === "book" && quantity === undefined) throw new InputError('book: add a column headed "quantity".');
  const rows = [...grid.keys()].filter((row) => row >= columns.firstRow && !isEmptyRow(grid[row]));
  const most = MOST_ROWS[name];
  check(rows.length > 0 && rows.length <= most, name, `${rows.length} rows`, `give from 1 to the limit of ${most}`);

  const expiries = rows.map((row) => grid[row][columns.expiry] ?? "");
  const dates = yield* readDateColumn(expiries.map((cell) => (yearsIn(cell) === undefined ? cell : null)));
  const order = dates.doubt === undefined ? dates.orders[0] : undefined;
  return rows.map((row, i) => {
    const readDate = (): number => readDay("expiry", (order && dates.readings[i]?.[order]) ?? expiries[i], dateOrder);
    try {
      return {
        quantity: quantity === undefined ? 1 : readQuantity(grid[row], quantity, columns),
        ...readTerms(grid[row][columns.type], grid[row][columns.strike], defaults),
        ...readExpiry(expiries[i], readDate, today),
      };
    } catch (error) {
      throw error instanceof InputError ? new InputError(`Row ${row + 1} of the ${name}: ${error.message}`) : error;
    }
  });
}
