import { isFirstOfMonth } from "../../core/calendar";
import { check } from "../../core/errors";
import { stage, type Steps } from "../../core/steps";
import type { ListedQuote, Listing } from "../../quotes/listing";
import type { Cell, Grid } from "../cells/cells";
import { readDay } from "../cells/dates";
import { cellAt, isFilled, textOf, widthOf, withinLimit } from "../cells/rows";
import { splitLines, unfoldCell } from "../cells/split-lines";
import { fold } from "../cells/words";
import { readChainDates } from "./chain-dates";
import { type ChainHints, COLUMN_ROLES } from "./chain-hints";
import type { Layout } from "./chain-layout";
import { COIN, TRADED_PRICE } from "./chain-vocabulary";
import { checkDateSystem } from "./check-date-system";
import { checkTypedOptions } from "./check-typed-options";
import { chooseUnderlying } from "./choose-underlying";
import { completeExpiries, requireReadable } from "./complete-quotes";
import { fallBackToPrice } from "./fall-back-to-price";
import { type Block, findBlocks } from "./find-blocks";
import { findSpot, hasSpotsByExpiry } from "./find-spot";
import { listQuotes } from "./list-quotes";
import { convertCoin, findUnits } from "./price-units";
import { emptyRecognition, type RecognisedColumn } from "./recognition";
import { layoutOf, sampleBlock, scanRows } from "./scan-rows";
import { statedExercise } from "./stated-exercise";
import { findValuationDate } from "./valuation-date";

/** With calls and puts side by side, CHAIN's result then still fits on a sheet. */
export const MOST_CHAIN_ROWS = 520_000;
const SAMPLES_SHOWN = 3;
/** Nearer than this, half a day moves an implied volatility by over 1% of itself. */
const FEWEST_DAYS_TO_ROUND = 25;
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

  const byQuotes = yield* stage(scanRows(grid, blocks, hints), 0.3, 0.6);
  const byPrice = yield* stage(fallBackToPrice(grid, blocks, hints, byQuotes), 0.6, 0.6);
  if (byPrice) found.columns = describeColumns(grid, first, byPrice.quotes[0].layout);
  const scan = byPrice ?? byQuotes;
  const raws = scan.quotes;
  found.contracts = raws.length;
  check(
    raws.length > 0,
    "chain",
    first.header.join(", "),
    "no quotes were found; select the header and the rows under it",
  );
  const dayOf = (name: string, cell: Cell | undefined): number | undefined =>
    isFilled(cell) ? readDay(name, cell, hints.dateOrder) : undefined;
  const [given, chosen] = [dayOf("valuationDate", date), dayOf("quoteDate", hints.quoteDate)];
  const dates = yield* stage(readChainDates(raws, hints, given), 0.6, 0.7);
  const quotes = yield* stage(listQuotes(raws, dates, hints.decimal), 0.7, 0.9);
  completeExpiries(quotes, raws, dayOf("expiry", hints.expiry), given);
  requireReadable(quotes, raws);

  yield WORKING;
  const isCoin = COIN.test(chooseUnderlying(quotes, hints, found));
  const stated = (): ListedQuote[] => quotes.filter(({ fault }) => !fault);
  if (hints.spot !== undefined) found.spot = { value: hints.spot, source: "the spot option" };
  // A provisional spot, for the pane to show while the date is missing.
  else found.spot = findSpot(stated(), scan.spots);
  yield WORKING;
  const evidence = { given, chosen, captions: scan.dates, order: dates.order, tradesAtWeekends: isCoin };
  const valuation = findValuationDate(quotes, evidence, found);
  found.valuationDate = { value: valuation.value, source: valuation.source };
  yield WORKING;
  const warnings = checkDateSystem(quotes, raws, valuation, date, hints);

  yield WORKING;
  const kept = stated();
  checkTypedOptions(hints, kept);
  const hasTypedThousands = raws.some(
    ({ strike, ask }) => typeof strike === "number" && typeof ask === "string" && ask.includes(","),
  );
  const units = findUnits(kept, hints.spot ?? findSpot(kept, scan.spots)?.value, { isCoin, hasTypedThousands }, hints);
  if (units.strikeDivisor !== 1) {
    for (const listed of quotes) listed.strike &&= Number((listed.strike / units.strikeDivisor).toPrecision(15));
    found.notes.push(`Strikes are divided by ${units.strikeDivisor}.`);
  }
  yield WORKING;
  if (hints.spot === undefined) found.spot = findSpot(kept, scan.spots);
  found.notes.push(...convertCoin(quotes, units, found.spot?.value));

  warnings.push(...monthNotes(dates.expiries));
  const { price, callPrice, putPrice, years } = raws[0].layout;
  const priceHeader = textOf(cellAt(first.header, price ?? callPrice ?? putPrice));
  if (byPrice) warnings.push(staleNote("The bids and asks are empty", priceHeader));
  else if (isLastTrade(priceHeader, hints)) warnings.push(staleNote("No bid and ask were found", priceHeader));
  if (years !== undefined) {
    const isRough = kept.some(({ days }) => days !== undefined && days > 0 && days < FEWEST_DAYS_TO_ROUND);
    (isRough ? warnings : found.notes).push("Times to expiry are read as years, and rounded to whole days.");
  }
  const notes = [...found.notes];
  found.notes.push(...warnings);

  // Options that are priced in coin are European.
  const exercise = statedExercise(grid, raws) ?? (units.isInCoin ? "european" : undefined);
  const listsForwards = hasSpotsByExpiry(kept);
  return { quotes, valuationDate: valuation.value, spot: found.spot?.value, listsForwards, exercise, notes, warnings };
}

function monthNotes(expiries: readonly (number | undefined)[]): string[] {
  const days = [...new Set(expiries)];
  return days.length > 2 && days.every((day) => day === undefined || isFirstOfMonth(day))
    ? ["Every expiry is the first of a month; if they stand for months, give expiryDay=thirdFriday."]
    : [];
}

/** A column that the user named needs no note. */
function isLastTrade(priceHeader: string, { priceColumn, callPriceColumn, putPriceColumn }: ChainHints): boolean {
  return (priceColumn ?? callPriceColumn ?? putPriceColumn) === undefined && TRADED_PRICE.test(fold(priceHeader));
}

function staleNote(cause: string, priceHeader: string): string {
  return `${cause}, so prices are from "${priceHeader}" and may be stale.`;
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
