import { isFirstOfMonth } from "../../core/calendar";
import { stage, type Steps } from "../../core/steps";
import { median } from "../../numerics/median";
import type { ListedQuote, Listing } from "../../quotes/listing";
import type { Cell, Grid } from "../cells/cells";
import { readDay } from "../cells/dates";
import { cellAt, isFilled, textOf, withinLimit } from "../cells/rows";
import { splitLines, unfoldCell } from "../cells/split-lines";
import { readChainDates } from "./chain-dates";
import type { ChainOptions } from "./chain-options";
import { COIN } from "./chain-vocabulary";
import { checkDateSystem } from "./check-date-system";
import { chooseUnderlying } from "./choose-underlying";
import { completeExpiries, requireReadable } from "./complete-quotes";
import { hasSpotsByExpiry } from "./find-spot";
import { decimalMarkOf, listQuotes } from "./list-quotes";
import { type Answers, askingOnce, type Gap, optionGap } from "./questions";
import { readValues, spotOf } from "./read-values";
import { emptyRecognition, type Recognition } from "./recognition";
import { scanChain } from "./scan-chain";
import type { RawQuote } from "./scan-rows";
import { statedExercise } from "./stated-exercise";
import { findValuationDate, titleDate } from "./valuation-date";

/** With calls and puts side by side, CHAIN's result then still fits on a sheet. */
export const MOST_CHAIN_ROWS = 520_000;
/** Nearer than this, half a day moves an implied volatility by over 1% of itself. */
const FEWEST_DAYS_TO_ROUND = 25;
const WORKING = { fraction: 0.9, label: "Reading the chain" };

/** Reads a pasted chain in any layout. `found` is filled in along the way, so that it survives an error. */
export function* readListing(
  chain: Grid,
  date: Cell,
  options: ChainOptions,
  found = emptyRecognition(),
): Steps<Listing> {
  const grid = yield* stage(splitLines(withinLimit("chain", unfoldCell(chain), MOST_CHAIN_ROWS)), 0, 0.2);
  const read = (answers: Answers, isTrial: boolean): Steps<Listing> =>
    readGrid(grid, answers, isTrial ? emptyRecognition() : found);
  return yield* stage(askingOnce(read, { date, options }, forwardGaps), 0.2, 1);
}

/** Calls alone, or puts alone, give no forward. */
function forwardGaps({ quotes, spot, vols }: Listing, { options }: Answers): Gap[] {
  if (vols || new Set(quotes.flatMap(({ type, ask, fault }) => (ask && !fault ? [type] : []))).size > 1) return [];
  const lacking = [spot === undefined && "spot", options.rate === undefined && "rate"].filter((key) => key !== false);
  if (lacking.length > 0 && options.dividend === undefined) lacking.push("dividend");
  return lacking.map((key) => optionGap(`the ${key}`, `${key}=?`, {}));
}

function* readGrid(grid: Grid, { date, options: hints }: Answers, found: Recognition): Steps<Listing> {
  const scan = yield* stage(scanChain(grid, hints, found), 0, 0.5);
  const raws = scan.quotes;
  Object.assign(found, { contracts: raws.length, values: scan.quantity });
  const dayOf = (name: string, cell: Cell | undefined): number | undefined =>
    isFilled(cell) ? readDay(name, cell, hints.dateOrder) : undefined;
  const [given, chosen] = [dayOf("valuationDate", date), dayOf("quoteDate", hints.quoteDate)];
  const dates = yield* stage(readChainDates(raws, hints, given), 0.5, 0.65);
  const isUnpriced = scan.isMatrix || scan.quantity === "vol";
  const listingHints = {
    decimal: scan.quantity === "price" ? hints.decimal : decimalMarkOf(raws, hints),
    timeUnit: hints.timeUnit ?? scan.timeUnit,
    isUnpriced,
  };
  const dated = yield* stage(listQuotes(raws, dates, listingHints), 0.65, 0.9);
  let titled: number | undefined;
  completeExpiries(
    dated,
    raws,
    dayOf("expiry", hints.expiry),
    given,
    () => (titled = titleDate(scan.dates, dates.order)),
  );
  requireReadable(dated, raws, given);

  yield WORKING;
  const isCoin = COIN.test(chooseUnderlying(dated, hints, found));
  // A provisional spot, for the pane to show while the date is missing.
  found.spot = yield* spotOf(scan, dated, hints);
  const evidence = { given, chosen, captions: scan.dates, order: dates.order, tradesAtWeekends: isCoin };
  const valuation = findValuationDate(dated, evidence, found);
  found.valuationDate = { value: valuation.value, source: titled === undefined ? valuation.source : "a title row" };
  // A tenor counts from the valuation date, even where that was moved to a Friday.
  const isByTenor = raws[0].layout.tenor !== undefined && dates.expiries.every((day) => day === undefined);
  if (isByTenor && hints.expiry === undefined) {
    for (const quote of dated) if (quote.days !== undefined) quote.expiry = valuation.value + quote.days;
  }
  yield WORKING;
  const remarks = {
    notes: found.notes,
    warnings: isByTenor ? [] : checkDateSystem(dated, raws, valuation, date, hints),
  };
  const table = { scan, quotes: dated, dates, valuationDate: valuation.value, isCoin };
  const { quotes, vols, money, isInCoin } = yield* stage(readValues(table, hints, remarks, found), 0.9, 1);
  const kept = quotes.filter(({ fault }) => !fault);
  const { warnings } = remarks;
  warnings.push(...monthNotes(dates.expiries), ...scan.warnings);
  if (raws[0].layout.years !== undefined) {
    (!vols && kept.some(isRough) ? warnings : found.notes).push(
      "Times to expiry are read as years, and rounded to whole days.",
    );
  } else if (isByTenor) found.notes.push(...tenorNotes(raws, dated));
  const notes = [...found.notes];
  found.notes.push(...warnings);

  const spot = found.spot?.value;
  return {
    quotes,
    valuationDate: valuation.value,
    spot,
    level: money ?? spot ?? median(kept.map(({ strike = NaN }) => strike)),
    listsForwards: hasSpotsByExpiry(kept),
    // Options on coins are European.
    exercise: statedExercise(grid, raws) ?? (isCoin || isInCoin ? "european" : undefined),
    vols,
    notes,
    warnings,
  };
}

const isRough = ({ days = 0 }: ListedQuote): boolean => days > 0 && days < FEWEST_DAYS_TO_ROUND;

/** One example shows the unit that was taken. */
function tenorNotes([{ cells, layout }]: readonly RawQuote[], [{ days }]: readonly ListedQuote[]): string[] {
  return days === undefined
    ? []
    : [
        `The time ${textOf(cellAt(cells, layout.tenor)).toUpperCase()} is read as ${days} ${days === 1 ? "day" : "days"}.`,
      ];
}

function monthNotes(expiries: readonly (number | undefined)[]): string[] {
  const days = [...new Set(expiries)];
  return days.length > 2 && days.every((day) => day === undefined || isFirstOfMonth(day))
    ? ["Every expiry is the first of a month; if they stand for months, give expiryDay=thirdFriday."]
    : [];
}
