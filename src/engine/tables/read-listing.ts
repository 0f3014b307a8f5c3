import { check, InputError, quote } from "../errors";
import { stage, type Steps } from "../steps";
import { spellDate } from "./calendar";
import type { Cell, Grid } from "./cells";
import { readChainDates } from "./chain-dates";
import { type ChainHints, COLUMN_ROLES } from "./chain-hints";
import type { Layout } from "./chain-layout";
import { COIN } from "./chain-vocabulary";
import { chooseUnderlying } from "./choose-underlying";
import { readDay } from "./dates";
import { type Block, findBlocks } from "./find-blocks";
import { findSpot } from "./find-spot";
import { listQuotes } from "./list-quotes";
import { emptyRecognition, type ListedQuote, type Listing, type RecognisedColumn } from "./listing";
import { convertCoin, findUnits } from "./price-units";
import { isFilled, mostly, textOf, widthOf, withinLimit } from "./rows";
import { layoutOf, type RawQuote, sampleBlock, scanRows } from "./scan-rows";
import { splitLines, unfoldCell } from "./split-lines";
import { findValuationDate } from "./valuation-date";

/** With calls and puts side by side, CHAIN's result then still fits on a sheet. */
export const MOST_CHAIN_ROWS = 520_000;
const SAMPLES_SHOWN = 3;
const WORKING = { fraction: 0.9, label: "Reading the chain" };

/** Reads a pasted chain in any layout. `found` is filled in along the way, so that it survives an error. */
export function* readListing(chain: Grid, date: Cell, hints: ChainHints, found = emptyRecognition()): Steps<Listing> {
  const grid = yield* stage(splitLines(withinLimit("chain", unfoldCell(chain), MOST_CHAIN_ROWS)), 0, 0.2);
  const blocks = yield* stage(findBlocks(grid, hints.headerRow), 0.2, 0.3);
  const first = blocks.find((block) => sampleBlock(grid, block).length > 0) ?? blocks[0];
  found.headerRow = first.headerRow < 0 ? undefined : first.headerRow + 1;
  // The columns are shown even where giving them roles fails.
  found.columns = describeColumns(grid, first, {});
  found.columns = describeColumns(grid, first, layoutOf(grid, first, hints));

  const scan = yield* stage(scanRows(grid, blocks, hints), 0.3, 0.6);
  const raws = scan.quotes;
  found.contracts = raws.length;
  check(
    raws.length > 0,
    "chain",
    first.header.join(", "),
    "no quotes were found; select the header and the rows under it",
  );
  const dates = yield* stage(readChainDates(raws, hints.dateOrder), 0.6, 0.7);
  const quotes = yield* stage(listQuotes(raws, dates, hints.decimal), 0.7, 0.9);
  const dayOf = (name: string, cell: Cell | undefined): number | undefined =>
    isFilled(cell) ? readDay(name, cell, hints.dateOrder) : undefined;
  const [given, chosen] = [dayOf("valuationDate", date), dayOf("quoteDate", hints.quoteDate)];
  completeExpiries(quotes, raws, dayOf("expiry", hints.expiry), given);
  requireReadable(quotes, raws);

  yield WORKING;
  const isCoin = COIN.test(chooseUnderlying(quotes, hints, found));
  const stated = (): ListedQuote[] => quotes.filter(({ fault }) => !fault);
  if (hints.spot !== undefined) found.spot = { value: hints.spot, source: "the spot option" };
  // A provisional spot, for the pane to show while the date is missing.
  else found.spot = findSpot(stated(), scan.spots);
  const evidence = { given, chosen, captions: scan.dates, order: dates.order, tradesAtWeekends: isCoin };
  found.valuationDate = findValuationDate(quotes, evidence, found);

  yield WORKING;
  const kept = stated();
  const units = findUnits(kept, hints.spot ?? findSpot(kept, scan.spots)?.value, isCoin, hints);
  if (units.strikeDivisor !== 1) {
    for (const listed of quotes) listed.strike &&= listed.strike / units.strikeDivisor;
    found.notes.push(`Strikes are divided by ${units.strikeDivisor}.`);
  }
  if (hints.spot === undefined) found.spot = findSpot(kept, scan.spots);
  found.notes.push(...convertCoin(quotes, units, found.spot?.value));

  const isAmerican = mostly(
    raws,
    ({ cells, layout }) => layout.exercise !== undefined && /^a/i.test(textOf(cells[layout.exercise])),
  );
  return { quotes, valuationDate: found.valuationDate.value, spot: found.spot?.value, isAmerican, notes: found.notes };
}

function describeColumns(grid: Grid, block: Block, layout: Layout): RecognisedColumn[] {
  const sample = sampleBlock(grid, block);
  return Array.from({ length: Math.max(block.header.length, widthOf(sample)) }, (_, index) => ({
    index,
    header: block.header[index] ?? "",
    samples: sample
      .map((row) => textOf(row[index]))
      .filter(Boolean)
      .slice(0, SAMPLES_SHOWN),
    role: COLUMN_ROLES.find((role) => layout[role] === index),
  }));
}

/** The `expiry` option serves a chain without expiries, and picks one from a chain that has them. */
function completeExpiries(
  quotes: readonly ListedQuote[],
  raws: readonly RawQuote[],
  expiry: number | undefined,
  valuationDate: number | undefined,
): void {
  // One date in a title may as well be the day of the quotes.
  const { group } = raws[0];
  const isFromTitle =
    group?.kind !== "expiry" && raws.every((raw) => raw.group === group && !raw.symbol && !isFilled(raw.expiry));
  const lacksExpiries = isFromTitle || quotes.every((listed) => listed.expiry === undefined);
  for (const listed of quotes) {
    const start = listed.quoteDate ?? valuationDate;
    if (lacksExpiries && expiry !== undefined) listed.expiry = expiry;
    else if (lacksExpiries && start !== undefined && listed.days !== undefined) listed.expiry = start + listed.days;
    if (listed.expiry === undefined) listed.fault = "unreadable";
    else if (expiry !== undefined && listed.expiry !== expiry) listed.fault ??= "excluded";
  }
  const isListed = expiry === undefined || quotes.some((listed) => listed.expiry === expiry);
  check(
    isListed,
    "expiry",
    expiry && spellDate(expiry),
    "the chain has expiries of its own, and this is not one of them",
  );
}

/** One bad row gets a status. Where no row can be read, the cause is the layout, and the user must hear of it. */
function requireReadable(quotes: readonly ListedQuote[], [first]: readonly RawQuote[]): void {
  if (quotes.some(({ fault }) => fault !== "unreadable")) return;
  const [{ expiry, type, strike, bid }] = quotes;
  const where = `row ${first.row + 1}`;
  if (expiry === undefined) {
    const cause = isFilled(first.expiry)
      ? `${where} has no date with a day, a month and a year`
      : "the chain states no expiry";
    throw new InputError(
      `${quote("expiry", textOf(first.expiry))}: ${cause}; give the option expiry=2024-06-21, or expiryColumn.`,
    );
  }
  const typeRule = "the chain does not say which are calls and which puts; give the option typeColumn, or type=call";
  check(type !== undefined, "type", textOf(first.cells[first.layout.type ?? -1]), typeRule);
  check(
    strike !== undefined,
    "strike",
    textOf(first.strike),
    `${where} has no positive number here; check strikeColumn`,
  );
  const [name, cell] = bid === undefined && isFilled(first.bid) ? ["bid", first.bid] : ["ask", first.ask];
  throw new InputError(
    `${quote(name, cell)}: ${where} has no price here, and no other row can be read; check ${name}Column.`,
  );
}
