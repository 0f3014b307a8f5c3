import { spellDate, yearsBetween } from "../../core/calendar";
import { MOST_YEARS } from "../../core/checks";
import { check } from "../../core/errors";
import { type Contract, hasStrike } from "../../instruments/instrument";
import type { Position } from "../../instruments/position";
import type { Exercise } from "../../quotes/chain";
import type { Cell } from "../cells/cells";
import { type DateOrder, readDay } from "../cells/dates";
import { numberOption } from "../cells/options";
import { readTypedNumber } from "../cells/typed-number";
import { saysNothing } from "./book-columns";
import { fixDates } from "./fix-dates";
import { readTenor } from "./read-buckets";
import { exerciseOf, isStock, readType } from "./read-type";

/** What a book's rows leave unsaid. */
export interface BookDefaults {
  /** The valuation date. */
  readonly today: number;
  readonly dateOrder?: DateOrder;
  /** Or any price near it. It shows whether a strike typed as "4.000" is in thousands. */
  readonly spot?: number;
  /** The number of dates of a contract that does not give its own. */
  readonly steps?: number;
  /** That of a plain call or put. European unless given. */
  readonly exercise?: Exercise;
  /** Reads strikes that need a market, such as "95%". Without it a strike is a price. */
  readonly readStrike?: (cell: Cell, contract: Contract, years: number) => number;
}

/** What a row says is traded, in its own cells or by a symbol. */
export interface TermCells {
  readonly type: string;
  readonly strike: Cell;
  readonly expiry: Cell;
  readonly exercise: Cell;
}

export interface RowTerms extends Omit<Position, "quantity"> {
  /** True where the exercise is American only because the market's is. */
  readonly isAmericanByDefault: boolean;
}

const readPositive = numberOption((value) => value > 0, "give a price above 0");

function readPrice(cell: Cell): number {
  check(!String(cell).includes("%"), "strike", cell, "give a price, not a share of the spot");
  return readPositive(cell ?? "", "strike");
}

/** A number of years, or a tenor such as "6m". Undefined for a date. */
export function yearsIn(cell: Cell): number | undefined {
  const years = typeof cell === "string" ? (readTenor(cell)?.years ?? readTypedNumber(cell)) : cell;
  return typeof years === "number" && years > 0 && years <= MOST_YEARS ? years : undefined;
}

function readExpiry(cell: Cell, { today, dateOrder }: BookDefaults): Pick<Position, "expiry" | "years"> {
  const given = yearsIn(cell);
  if (given !== undefined) return { expiry: given, years: given };
  const expiry = readDay("expiry", cell ?? "", dateOrder);
  const years = yearsBetween(today, expiry);
  check(years >= 0, "expiry", spellDate(expiry), `is before the valuation date, ${spellDate(today)}; remove the row`);
  check(years <= MOST_YEARS, "expiry", spellDate(expiry), `is more than ${MOST_YEARS} years away`);
  return { expiry, years };
}

/** The stock is a forward for today, struck at 0. */
export function readTerms(cells: TermCells, defaults: BookDefaults): RowTerms {
  const { today, dateOrder, steps, readStrike = readPrice } = defaults;
  const { start, isPlain, ...read } = readType(cells.type);
  let { contract } = read;
  if (isStock(cells.type))
    return { type: cells.type, contract, strike: 0, expiry: today, years: 0, isAmericanByDefault: false };

  const { expiry, years } = readExpiry(cells.expiry, defaults);
  const stated = isPlain ? exerciseOf(cells.exercise) : undefined;
  const isAmerican = isPlain && (stated ?? defaults.exercise) === "american";
  if (isAmerican && contract.kind === "european") contract = { kind: "american", type: contract.type };
  if ("steps" in contract) contract = { ...contract, steps: contract.steps ?? steps };
  if (start) {
    check(expiry > MOST_YEARS, "expiry", cells.expiry, "a trade with a start needs a date for its expiry");
    contract = fixDates(contract, { start: readDay("start", start, dateOrder), today, expiry });
  }
  const isUnstruck = contract.kind === "forward" ? saysNothing(cells.strike) : !hasStrike(contract);
  return {
    type: stated && "type" in contract ? `${stated} ${contract.type}` : cells.type,
    contract,
    strike: isUnstruck ? undefined : readStrike(cells.strike, contract, years),
    expiry,
    years,
    isAmericanByDefault: isAmerican && !stated,
  };
}
