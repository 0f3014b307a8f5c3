import { mostly } from "../../core/mostly";
import type { OptionType } from "../../instruments/payoff";
import type { Cell, Grid } from "../cells/cells";
import { readDate } from "../cells/dates";
import { isMissing, isNumeric, roughNumber } from "../cells/number-text";
import { readShare } from "../cells/read-share";
import { isFilled, widthOf } from "../cells/rows";
import { fold } from "../cells/words";
import { type Header, HEADERS, readHeader, typeOfWord } from "./chain-vocabulary";
import { splitSpread } from "./compound-cells";
import { readOptionSymbol } from "./option-symbol";
import { tenorDays } from "./tenors";
import { readStrikeLabel } from "./vols/strike-labels";
import { readVolHeader } from "./vols/vol-words";

export interface Column extends Header {
  readonly index: number;
  /** The header, without the number that some tools add to a repeated one. */
  readonly name: string;
  /** The sampled cells that hold something. */
  readonly values: readonly Cell[];
}

/** Larger numbers under a header such as "Maturity" more likely count days or months. */
const LONGEST_MATURITY = 10;
const MOST_COUNTED_DAYS = 10_000;
const TENOR: Header = { meaning: "tenor", rank: HEADERS.tenor.length };

export const UNNAMED_VOL = 1000;

/** What each column holds, by its header as far as its cells bear that out, in order of preference. */
export function columnMeanings(header: readonly string[], sample: Grid, areVols = false): Column[] {
  const columns: Column[] = [];
  for (let index = 0; index < widthOf(sample); index++) {
    const values = sample.map((row) => row[index]).filter((cell) => isFilled(cell) && !isMissing(cell));
    const meaning = (areVols ? meaningAmongVols : meaningOf)(header[index] ?? "", values);
    const name = fold(header[index] ?? "").replace(/[._ ]?\(?\d\)?$|_[xy]$/, "");
    if (meaning) columns.push({ ...meaning, index, name, values });
  }
  return columns.sort((a, b) => a.rank - b.rank);
}

export function isPrice(header: Header | undefined): boolean {
  return header?.meaning === "bid" || header?.meaning === "ask" || header?.meaning === "price";
}

/** Volatilities take the parts of the prices, and shares or deltas may stand for the strikes. */
function meaningAmongVols(text: string, values: readonly Cell[]): Header | undefined {
  const header = readVolHeader(text);
  if (header) return mostly(values, header.meaning === "strike" ? readStrikeLabel : readShare) ? header : undefined;
  const other = meaningOf(text, values);
  // Columns such as "Bid" serve only where none is named for a volatility.
  const isUnnamed = !other && mostly(values, readShare) && isPrice(readHeader(text));
  const plain = isUnnamed ? readHeader(text) : other;
  return plain && isPrice(plain) ? { ...plain, rank: UNNAMED_VOL + plain.rank } : plain;
}

function meaningOf(text: string, values: readonly Cell[]): Header | undefined {
  if (mostly(values, readOptionSymbol)) return { meaning: "symbol", rank: 0 };
  const header = readHeader(text);
  // A lone letter under another header may be an exchange's code.
  const holdsTypes = mostly(values, typeOfWord);
  if (holdsTypes && (header?.meaning === "type" || text === "" || mostly(values, (cell) => String(cell).length > 2))) {
    return { meaning: "type", rank: header?.meaning === "type" ? header.rank : HEADERS.type.length };
  }
  switch (header?.meaning) {
    case "type":
      return undefined;
    case "symbol":
      return HEADERS.symbol[header.rank].match(/^(symbol|ticker|tckrsymb|sym|product|simbolo|symbole|produkt|契約)$/) &&
        values.length > 0 &&
        !namesContracts(values)
        ? { meaning: "underlying", rank: HEADERS.underlying.length + header.rank }
        : undefined;
    case "underlying":
      return mostly(values, isNumeric) && !/id$/i.test(text) ? { meaning: "spot", rank: HEADERS.spot.length } : header;
    case "expiry":
      if (looksLikeYears(values)) return { meaning: "years", rank: HEADERS.years.length };
      if (mostly(values, readDate)) return header;
      return mostly(values, tenorDays) || areCounts(values) ? TENOR : { ...header, rank: HEADERS.expiry.length };
    case "years":
      if (mostly(values, tenorDays)) return TENOR;
      if (/y/i.test(text.replace(/maturity|expiry/i, "")) || looksLikeYears(values)) return header;
      return mostly(values, isNumeric) && !mostly(values, readDate) ? TENOR : undefined;
    case "tenor":
      if (mostly(values, readDate)) return { meaning: "expiry", rank: HEADERS.expiry.length };
      return mostly(values, (cell) => tenorDays(cell) ?? isNumeric(cell)) ? header : undefined;
    case "quoteDate":
      return mostly(values, readDate) ? header : undefined;
    case "exercise":
      return mostly(values, isNumeric) ? { meaning: "strike", rank: HEADERS.strike.length } : header;
    case "price":
      // A plain number under "Bid/Ask" is the width of the spread.
      if (/bid|geld/i.test(text)) return mostly(values, splitSpread) ? header : undefined;
      return header.side || mostly(values, isNumeric) ? header : undefined;
    default:
      return header;
  }
}

/** Codes that differ from row to row name contracts, in a format that is not known. */
function namesContracts(values: readonly Cell[]): boolean {
  const stems = new Set(values.map((cell) => String(cell).slice(0, 3)));
  const isOneFamily = stems.size === 1 && new Set(values).size > 4;
  return mostly(values, (cell) => (isOneFamily ? /\d/ : /\d{4}|\d.*\s.*\d/).test(String(cell)));
}

/** Numbers too small to be dates, or months such as 2406. */
function areCounts(values: readonly Cell[]): boolean {
  return (
    values.length > 0 &&
    values.every((cell) => (roughNumber(cell) ?? NaN) < MOST_COUNTED_DAYS) &&
    values.some((cell) => (roughNumber(cell) ?? NaN) < 800)
  );
}

/** Whole numbers could as well count days or months. */
function looksLikeYears(values: readonly Cell[]): boolean {
  const numbers = values.map((cell) => roughNumber(cell) ?? NaN);
  return numbers.some((years) => years < 1) && numbers.every((years) => years > 0 && years <= LONGEST_MATURITY);
}

/** The one type that a column of types or symbols holds, if it holds only one. */
export function soleType({ values }: Column): OptionType | undefined {
  const types = new Set(values.flatMap((cell) => readOptionSymbol(cell)?.type ?? typeOfWord(cell) ?? []));
  return types.size === 1 ? [...types][0] : undefined;
}
