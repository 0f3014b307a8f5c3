import { check } from "../../core/errors";
import type { OptionType } from "../../instruments/payoff";
import type { Cell, Grid } from "../cells/cells";
import { findColumn } from "../cells/find-column";
import { roughNumber } from "../cells/number-text";
import { cellAt, widthOf } from "../cells/rows";
import { type ChainHints, COLUMN_ROLES, type ColumnRole } from "./chain-hints";
import { type Meaning, readHeader, typeOfWord } from "./chain-vocabulary";
import { type Column, columnMeanings, isPrice, soleType, UNNAMED_VOL } from "./column-meanings";
import { isQuoted } from "./compound-cells";
import { typeCodes } from "./type-codes";
import { readVolHeader } from "./vols/vol-words";

/** The index of the column in each role. */
export type Layout = Partial<Record<ColumnRole | (typeof SHARED)[number] | "discount", number>>;

const PRICES = ["bid", "ask", "price"] as const;
const SIDED = [...PRICES, "symbol", "strike", "expiry"] as const;
const SHARED = [
  "root",
  "underlying",
  "quoteDate",
  "spot",
  "underlyingBid",
  "underlyingAsk",
  "days",
  "years",
  "exercise",
  "tenor",
  "expiryYear",
  "expiryMonth",
  "expiryDayOfMonth",
] as const;
type SidedMeaning = (typeof SIDED)[number];

/** In a table of volatilities, the roles of the prices go by these names. */
export const VOL_ROLES = [
  ["price", "vol"],
  ["bid", "bidVol"],
  ["ask", "askVol"],
] as const;

export function sidedRole(side: OptionType, meaning: SidedMeaning): ColumnRole {
  return `${side}${meaning[0].toUpperCase()}${meaning.slice(1)}` as ColumnRole;
}

/** Gives columns their roles, from a header, the row above it and a sample of the rows below; then applies the user's corrections. */
export function chainLayout(
  header: readonly string[],
  above: readonly Cell[],
  sample: Grid,
  hints: ChainHints,
): Layout {
  const given = givenColumns(header, Math.max(widthOf(sample), header.length), hints);
  const taken = new Set<number | undefined>(Object.values(given));
  const all = columnMeanings(header, sample, hints.values === "vol");
  const columns = hints.values === "vol" ? withoutPrices(all) : all;
  const layout = recognise(columns, above, sample, given);
  for (const role of Object.keys(layout) as (keyof Layout)[]) if (taken.has(layout[role])) delete layout[role];

  // A correction outranks whatever would be used in its place.
  const isGiven = (roles: readonly ColumnRole[]): boolean => roles.some((role) => given[role] !== undefined);
  const sidedPrices = PRICES.flatMap((meaning) => [sidedRole("call", meaning), sidedRole("put", meaning)]);
  if (isGiven(PRICES)) for (const role of sidedPrices) delete layout[role];
  const priceSets: ColumnRole[][] = [
    [...PRICES],
    ...(["call", "put"] as const).map((side) => PRICES.map((meaning) => sidedRole(side, meaning))),
  ];
  for (const [bid, ask, price] of priceSets) {
    if (isGiven([price])) layout[bid] = layout[ask] = undefined;
  }
  Object.assign(layout, given);
  if (sidedPrices.some((role) => layout[role] !== undefined))
    layout.bid = layout.ask = layout.price = layout.type = undefined;
  for (const [bid, ask, price] of priceSets) {
    if (layout[bid] !== undefined && layout[ask] !== undefined) delete layout[price];
    else if (layout[price] !== undefined) layout[bid] = layout[ask] = undefined;
  }
  if ((layout.type ?? layout.symbol ?? hints.typeColumn) === undefined) {
    const isCoded = (text: string, type: number): boolean =>
      readHeader(text)?.meaning === "type" && typeCodes(sample, { ...layout, type }) !== undefined;
    if (header.some(isCoded)) layout.type = header.findIndex(isCoded);
  }
  settleTimes(layout, given, columns, hints.expiry !== undefined);
  return layout;
}

/** Keeps the most exact of the ways in which a table gives its expiries. */
function settleTimes(layout: Layout, given: Layout, columns: readonly Column[], isExpiryGiven: boolean): void {
  // Beside any other sign of the expiry, plain "Year, Month, Day" are the day of the quotes.
  const isPlain = columns.some(({ index, name }) => index === layout.expiryYear && !/exp|matur|contract/.test(name));
  const other = layout.days ?? layout.years ?? layout.tenor ?? layout.symbol ?? layout.callSymbol;
  if (isPlain && (isExpiryGiven || other !== undefined)) delete layout.expiryYear;
  if (layout.expiryYear !== undefined && layout.expiryMonth === undefined && given.expiry === undefined) {
    // "Expiry Month" may hold a whole month, or only its name beside a column of years.
    const month = columns.find(({ index, name }) => index === layout.expiry && /month/.test(name));
    if (month && !month.values.some((cell) => /\d{3}/.test(String(cell))))
      [layout.expiryMonth, layout.expiry] = [month.index, undefined];
  }
  if (given.tenor !== undefined) layout.expiry = layout.days = layout.years = undefined;
  if (layout.expiry !== undefined || layout.expiryMonth === undefined || layout.expiryYear === undefined)
    delete layout.expiryYear;
  if (
    (layout.expiry ?? layout.expiryYear ?? layout.callExpiry ?? layout.symbol ?? layout.callSymbol ?? layout.days) !==
      undefined &&
    given.years === undefined
  )
    delete layout.years;
  const exact = layout.expiry ?? layout.expiryYear ?? layout.callExpiry ?? layout.days ?? layout.years;
  if ((exact ?? layout.symbol ?? layout.callSymbol) !== undefined && given.tenor === undefined) delete layout.tenor;
}

function givenColumns(header: readonly string[], width: number, hints: ChainHints): Layout {
  const given: Layout = {};
  for (const role of COLUMN_ROLES) {
    const name = hints[`${role}Column`];
    if (name === undefined) continue;
    given[role] = findColumn(name, [header], width);
    const rule = `give a header, a column's number from 1 to ${width} or its letter within the range, or none`;
    check(given[role] !== undefined || name.toLowerCase() === "none", `${role}Column`, name, rule);
  }
  for (const [role, volRole] of VOL_ROLES) {
    const text = header[given[volRole] ?? -1];
    // A header that calls and puts share names both columns.
    const isShared = readVolHeader(text) && header.indexOf(text) !== header.lastIndexOf(text);
    if (volRole in given && !isShared && hints.values === "vol") given[role] = given[volRole];
    delete given[volRole];
  }
  return given;
}

function recognise(columns: readonly Column[], above: readonly Cell[], sample: Grid, given: Layout): Layout {
  /** The best column of a meaning, with the others of the same header, from left to right. */
  const best = (meaning: Meaning, side?: OptionType): Column[] => {
    const candidates = columns.filter((column) => column.meaning === meaning && column.side === side);
    // The underlying's own bid or price is the same in every row.
    const varied = preferring(
      candidates,
      (column) => !PRICES.some((price) => price === meaning) || !isConstant(column),
    );
    // An empty column of mids must not hide the last prices beside it.
    const kept = preferring(varied, ({ values }) => meaning !== "price" || values.some(isQuoted));
    return kept.filter(({ name }) => meaning === "symbol" || name === kept[0].name);
  };
  const layout: Layout = {};
  for (const meaning of [...SHARED, ...SIDED, "type"] as const) layout[meaning] = best(meaning)[0]?.index;
  // Some feeds repeat the underlying's price under each side, as in "CE.underlyingValue".
  for (const meaning of ["spot", "underlyingBid", "underlyingAsk"] as const) {
    layout[meaning] ??= columns.find((column) => column.meaning === meaning && column.values.length > 0)?.index;
  }

  const [bids, asks, prices] = PRICES.map((meaning) => best(meaning));
  const halves = bids.length > 0 && asks.length > 0 ? bids : prices;
  const isLabelled = (meaning: Meaning): boolean => best(meaning, "call").length + best(meaning, "put").length > 0;
  if (isLabelled("bid") || (isLabelled("price") && halves.length < 2 && bids.length === 0)) {
    for (const side of ["call", "put"] as const) {
      for (const meaning of SIDED) layout[sidedRole(side, meaning)] = best(meaning, side)[0]?.index;
      layout[sidedRole(side, "symbol")] = best("symbol").find((column) => soleType(column) === side)?.index;
    }
  } else if (halves.length > 1 && best("type").length !== 1 && PRICES.every((role) => given[role] === undefined)) {
    const isCorrected = given.callBid !== undefined || given.callPrice !== undefined;
    const rule = "more than two columns have this header; stack the tables, or give options such as callBidColumn";
    check(halves.length === 2 || isCorrected, "chain", halves[0].name, rule);
    const marked = [best("type"), best("symbol")].find(({ length }) => length > 1)?.map(soleType);
    const isOpposed = !marked || (marked.includes("call") && marked.includes("put"));
    check(
      isOpposed || isCorrected,
      "chain",
      halves[0].name,
      "two tables side by side must be calls and puts; stack them",
    );
    const left =
      marked?.[0] ?? leftType(sample, layout.strike, halves) ?? above.map(typeOfWord).find(Boolean) ?? "call";
    for (const meaning of SIDED) {
      const pair = best(meaning);
      if (pair.length < 2) continue;
      layout[meaning] = undefined;
      layout[sidedRole(left, meaning)] = pair[0].index;
      layout[sidedRole(left === "call" ? "put" : "call", meaning)] = pair[pair.length - 1].index;
    }
  }
  return layout;
}

function withoutPrices(columns: readonly Column[]): Column[] {
  const vols = preferring(columns.filter(isPrice), ({ rank }) => rank < UNNAMED_VOL);
  return columns.filter((column) => !isPrice(column) || vols.includes(column));
}

/** The columns that pass, or all of them where none does. */
function preferring(columns: Column[], passes: (column: Column) => boolean): Column[] {
  return columns.some(passes) ? columns.filter(passes) : columns;
}

/** Far options share a price of a few cents, so only a larger value counts. */
export function isConstant({ values }: Column): boolean {
  return values.length >= 3 && (roughNumber(values[0]) ?? 0) > 1 && values.every((value) => value === values[0]);
}

/** A call less a put falls as the strike rises. */
function leftType(
  sample: Grid,
  strikeColumn: number | undefined,
  [left, right]: readonly Column[],
): OptionType | undefined {
  const points = sample.map((row) =>
    [strikeColumn, left.index, right.index].map((i) => roughNumber(cellAt(row, i)) ?? 0),
  );
  let trend = 0;
  for (const [strike, a, b] of points) {
    for (const [otherStrike, c, d] of points) {
      if (strike > otherStrike && otherStrike > 0) trend += Math.sign(a - b - (c - d));
    }
  }
  return Math.abs(trend) < points.length ? undefined : trend < 0 ? "call" : "put";
}
