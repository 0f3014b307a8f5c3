import { MOST_YEARS } from "../../core/checks";
import { mapInSteps } from "../../core/in-steps";
import { rememberLast } from "../../core/remember-last";
import type { Steps } from "../../core/steps";
import type { ListedQuote } from "../../quotes/listing";
import type { Cell } from "../cells/cells";
import { readNumberColumns } from "../cells/number-columns";
import type { DecimalMark } from "../cells/number-text";
import { cellAt, textOf } from "../cells/rows";
import type { ChainDates } from "./chain-dates";
import type { Layout } from "./chain-layout";
import type { RawQuote } from "./scan-rows";
import { readTenors, type TimeUnit } from "./tenors";

export const DECIMAL_REMEDY = "give the option decimal=point or decimal=comma";

export interface ListingHints {
  readonly decimal?: DecimalMark;
  readonly timeUnit?: TimeUnit;
  /** Leaves the strikes and the prices unread, for a table that may hold volatilities. */
  readonly isUnpriced?: boolean;
}

/** Volatilities have no thousands, so a comma in one is the table's decimal mark. */
export function decimalMarkOf(raws: readonly RawQuote[], { decimal }: ListingHints): DecimalMark | undefined {
  if (decimal) return decimal;
  const shows = (mark: RegExp): boolean => raws.some(({ ask }) => mark.test(String(ask)));
  return shows(/^-?\d+,(\d\d?|\d{4,}) ?%?$|^0,/) ? "comma" : shows(/,/) || !shows(/\./) ? undefined : "point";
}

/** Reads the numbers and names of the scanned quotes. */
export function* listQuotes(
  raws: readonly RawQuote[],
  dates: ChainDates,
  { decimal, timeUnit, isUnpriced }: ListingHints,
): Steps<ListedQuote[]> {
  const own = (part: "strike" | "bid" | "ask"): (Cell | undefined)[] =>
    isUnpriced ? [] : raws.map((raw) => raw[part]);
  const layouts = new Set(raws.map(({ layout }) => layout));
  const shared = (role: keyof Layout): (Cell | undefined)[] =>
    [...layouts].some((layout) => layout[role] !== undefined)
      ? raws.map(({ cells, layout }) => cellAt(cells, layout[role]))
      : [];
  const numbers = yield* readNumberColumns(
    {
      strike: own("strike"),
      bid: own("bid"),
      ask: own("ask"),
      spot: shared("spot"),
      years: shared("years"),
      underlyingBid: shared("underlyingBid"),
      underlyingAsk: shared("underlyingAsk"),
    },
    DECIMAL_REMEDY,
    decimal,
  );
  // Tenors are rough too, and beside dates their unit need not be known.
  const tenors = readTenors(
    shared("tenor").map((cell, i) => (dates.expiries[i] === undefined ? cell : undefined)),
    timeUnit,
  );
  const [underlyingOf, rootOf, daysOf] = [rememberLast(nameOf), rememberLast(nameOf), rememberLast(wholeDays)];

  return yield* mapInSteps(
    raws,
    "Reading quotes",
    ({ row, cells, layout, type, symbol, group, section }, i): ListedQuote => {
      const bid = price(numbers.bid[i]);
      const ask = price(numbers.ask[i]);
      const strike = positive(numbers.strike[i]);
      const isReadable = isUnpriced || (type && strike && !Number.isNaN(bid) && !Number.isNaN(ask));
      // Years are too rough to date the quotes by, so they serve only where there is no expiry.
      const years = dates.expiries[i] === undefined ? numbers.years[i] : undefined;
      const underlying = underlyingOf(cellAt(cells, layout.underlying) ?? section);
      const root = rootOf(cellAt(cells, layout.root)) || (symbol?.root ?? underlying);
      return {
        row: row + 1,
        expiry: dates.expiries[i],
        type,
        strike,
        root,
        bid: Number.isNaN(bid) ? undefined : bid,
        ask: Number.isNaN(ask) ? undefined : ask,
        fault: isReadable ? undefined : "unreadable",
        underlying: underlying || root,
        quoteDate: dates.quoteDates[i],
        spot:
          positive(numbers.spot[i]) ??
          positive(((numbers.underlyingBid[i] || NaN) + (numbers.underlyingAsk[i] || NaN)) / 2),
        days: layout.days === undefined ? (group?.days ?? daysIn(years) ?? tenors[i]) : daysOf(cells[layout.days]),
      };
    },
  );
}

/** No price or strike comes near this, and beyond it their squares could overflow. */
const LARGEST = 1e15;

function positive(value: number | undefined): number | undefined {
  return value !== undefined && value > 0 && value < LARGEST ? value : undefined;
}

/** Some feeds write −1 for no quote. */
function price(value: number | undefined): number | undefined {
  if (value === undefined || value === -1) return undefined;
  return value >= 0 && value < LARGEST ? value : NaN;
}

function daysIn(years: number | undefined): number | undefined {
  return years !== undefined && years >= 0 && years <= MOST_YEARS ? Math.round(365 * years) : undefined;
}

function wholeDays(cell: Cell | undefined): number | undefined {
  const digits = /^\s*(\d{1,5})(?:[.,]0*)?\s*(?:d|days?)?\s*$/i.exec(String(cell))?.[1];
  return digits === undefined ? undefined : Number(digits);
}

/** "^SPX", "$SPX" and "spx" are one name. */
export function nameOf(cell: Cell | undefined): string {
  return textOf(cell)
    .normalize("NFKC")
    .toUpperCase()
    .replace(/^[$^._]|^#.*/, "");
}
