import { DELTA_CONVENTIONS } from "../../curves/delta-strike";
import type { Cell } from "../cells/cells";
import { DATE_ORDERS } from "../cells/dates";
import { choiceOption, inOneWay, numberOption, type OptionReader, type OptionsOf, textOption } from "../cells/options";
import { expiryDayOption } from "./contract-months";

/** What a column of a chain can hold. The call and put roles are for tables with the two side by side. */
export const COLUMN_ROLES = [
  ...(["expiry", "type", "strike", "bid", "ask", "price", "symbol"] as const),
  ...(["root", "underlying", "quoteDate", "spot", "days", "years", "exercise"] as const),
  ...(["callBid", "callAsk", "callPrice", "callSymbol", "callStrike", "callExpiry"] as const),
  ...(["putBid", "putAsk", "putPrice", "putSymbol", "putStrike", "putExpiry"] as const),
  ...(["vol", "bidVol", "askVol", "tenor", "forward", "rate", "dividend"] as const),
] as const;
export type ColumnRole = (typeof COLUMN_ROLES)[number];

/** Dates stay as typed until `dateOrder` is known. */
const asTyped: OptionReader<Cell> = (value) => value;
const positive = numberOption((value) => value > 0, "give a positive number");

const COLUMN_OPTIONS = Object.fromEntries(COLUMN_ROLES.map((role) => [`${role}Column`, textOption])) as Record<
  `${ColumnRole}Column`,
  OptionReader<string>
>;

/** The options that supply what a chain lacks, or correct how it is read. */
export const HINT_OPTIONS = {
  root: textOption,
  expiry: asTyped,
  expiryDay: expiryDayOption,
  spot: positive,
  type: choiceOption("call", "put"),
  quoteDate: asTyped,
  underlying: textOption,
  dateOrder: choiceOption(...DATE_ORDERS),
  decimal: choiceOption("point", "comma"),
  strikeDivisor: inOneWay(positive),
  priceUnit: choiceOption("cash", "coin"),
  values: choiceOption("price", "vol"),
  volUnit: choiceOption("percent", "fraction"),
  strikes: choiceOption("price", "spot", "forward", "delta"),
  timeUnit: choiceOption("days", "weeks", "months", "years"),
  expiriesIn: choiceOption("rows", "columns"),
  delta: choiceOption(...DELTA_CONVENTIONS),
  atm: choiceOption("neutral", "forward", "spot"),
  headerRow: numberOption((value) => Number.isInteger(value) && value >= 0, "give a row of the range, or 0 for none"),
  ...COLUMN_OPTIONS,
};

export type ChainHints = OptionsOf<typeof HINT_OPTIONS>;
