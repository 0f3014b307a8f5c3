import { check, InputError, quote } from "../../core/errors";
import { stage, type Steps } from "../../core/steps";
import type { Cell, Grid } from "../cells/cells";
import { possibleDays, readDate } from "../cells/dates";
import { roughNumber } from "../cells/number-text";
import { cellAt, textOf, widthOf } from "../cells/rows";
import { fold } from "../cells/words";
import { type ChainHints, COLUMN_ROLES, type ColumnRole } from "./chain-hints";
import { isConstant, type Layout, VOL_ROLES } from "./chain-layout";
import { TRADED_PRICE } from "./chain-vocabulary";
import { columnMeanings, isPrice, UNNAMED_VOL } from "./column-meanings";
import { isQuoted } from "./compound-cells";
import { fallBackToPrice } from "./fall-back-to-price";
import { type Block, findBlocks } from "./find-blocks";
import { askQuantity, type Quantity, quantityNamedIn, quantityShownBy, titlesOf } from "./judge-values";
import { findMatrices } from "./matrices/find-matrices";
import { scanMatrices } from "./matrices/scan-matrices";
import { nameUnderlyings } from "./name-underlyings";
import type { RecognisedColumn, Recognition } from "./recognition";
import { layoutOf, type RowScan, sampleBlock, scanRows } from "./scan-rows";
import { tenorDays, type TimeUnit, unitNamedIn } from "./tenors";
import { findTerms, readVolHeader, termOf, TERMS } from "./vols/vol-words";

/** The contracts of a list or of a matrix, still as cells, with what stands around them. */
export interface Scan extends RowScan {
  /** Undefined for a matrix, until its values have been judged. */
  readonly quantity: Quantity | undefined;
  readonly isMatrix: boolean;
  /** The range with the table itself blanked. */
  readonly captions: Grid;
  /** Their text, folded. */
  readonly titles: string;
  /** The names of the cells of the first quote. */
  readonly headers: readonly string[];
  readonly strikeHeader: string;
  readonly timeUnit?: TimeUnit;
  readonly warnings: string[];
}

const SAMPLES_SHOWN = 3;
const MOST_CAPTION_ROWS = 20;
const NO_CELLS: Cell[] = [];
const PRICE_ROLES = ["price", "bid", "ask", "callPrice", "callBid", "callAsk", "putPrice", "putBid", "putAsk"] as const;
/** A bare "Vol" of whole numbers beyond this is the volume. */
const HIGHEST_VOL = 300;
/** Days to the first expiry, before the valuation date is known. */
const USUAL_WAIT = 30;

const isNamed = (hints: ChainHints, role: ColumnRole): boolean => !/^(none)?$/i.test(hints[`${role}Column`] ?? "");

/** Finds the table in a range. `found` is filled in along the way, so that it survives an error. */
export function* scanChain(grid: Grid, hints: ChainHints, found: Recognition): Steps<Scan> {
  const blocks = yield* stage(findBlocks(grid, hints.headerRow), 0, 0.25);
  const first = blocks.find((block) => sampleBlock(grid, block).length > 0) ?? blocks[0];
  const namesValues = [...PRICE_ROLES, "vol", "bidVol"].some((role) => isNamed(hints, role as ColumnRole));
  const isList =
    hints.headerRow === 0 ||
    (namesValues && (!first.isGuess || hints.values !== undefined || quantityOf(grid, first, hints) === "vol"));
  const search = namesValues ? { ...hints, expiriesIn: "columns" as const } : hints;
  const matrices = isList ? [] : yield* findMatrices(grid, search, first.isGuess ? Infinity : first.headerRow);
  if (namesValues && matrices.length > 0) refuseVolMatrix(yield* scanMatrices(grid, matrices, hints));
  if (namesValues || matrices.length === 0) return yield* stage(scanList(grid, blocks, first, hints, found), 0.25, 1);
  found.headerRow = matrices[0].headerRow + 1;
  found.matrix = matrices[0].areTimesAcross ? "columns" : "rows";
  return yield* stage(scanMatrices(grid, matrices, hints), 0.25, 1);
}

/** Prices win where a list has both. */
function quantityOf(grid: Grid, block: Block, hints: ChainHints): Quantity {
  if (VOL_ROLES.some(([, role]) => isNamed(hints, role))) return "vol";
  if (hints.values) return hints.values;
  if (PRICE_ROLES.some((role) => isNamed(hints, role))) return "price";
  const sample = sampleBlock(grid, block);
  const prices = columnMeanings(block.header, sample).filter(isPrice);
  if (prices.some((column) => column.values.some(isQuoted) && !isConstant(column))) return "price";
  const vols = columnMeanings(block.header, sample, true).filter(
    (column) => isPrice(column) && column.rank < UNNAMED_VOL,
  );
  const mayBeVolume = (cell: unknown): boolean =>
    Number.isInteger(Number(cell)) && (prices.length > 0 || Number(cell) > HIGHEST_VOL);
  return vols.some(
    ({ name, values }) =>
      !(
        /\bvol\W*$/.test(name) &&
        !/imp/.test(name) &&
        values.every((cell) => Number.isInteger(roughNumber(cell))) &&
        values.some(mayBeVolume)
      ),
  )
    ? "vol"
    : "price";
}

function* scanList(
  grid: Grid,
  blocks: readonly Block[],
  first: Block,
  given: ChainHints,
  found: Recognition,
): Steps<Scan> {
  found.headerRow = first.headerRow < 0 ? undefined : first.headerRow + 1;
  // The columns are shown even where giving them roles fails.
  found.columns = describeColumns(grid, first, {});
  const quantity = quantityOf(grid, first, given);
  const hints = { ...given, values: quantity };
  const layout = layoutOf(grid, first, hints);
  found.columns = describeColumns(grid, first, layout, quantity);
  if (quantity === "price" && !given.values) refuseVolsAsPrices(first, layout, given);

  const byQuotes = yield* scanRows(grid, blocks, hints);
  const byPrice = yield* stage(fallBackToPrice(grid, blocks, hints, byQuotes), 1, 1);
  const scan = byPrice ?? byQuotes;
  const [firstQuote] = scan.quotes;
  check(
    !!firstQuote,
    "chain",
    first.header.join(", "),
    "no quotes were found; select the header and the rows under it",
  );

  const edge = quantity === "vol" ? captionEdge(grid, first, firstQuote.layout) : undefined;
  const captions = [...grid];
  const beside = (row: number): Cell[] => (edge === undefined ? NO_CELLS : grid[row].slice(edge));
  for (const { row } of scan.quotes) captions[row] = beside(row);
  for (const { headerRow } of blocks) if (headerRow >= 0) captions[headerRow] = beside(headerRow);
  const titles = titlesOf(captions.slice(0, firstQuote.row));
  if (quantity === "vol")
    for (const own of new Set(scan.quotes.map((raw) => raw.layout)))
      addTerms(own, first.header.slice(0, edge), titles, given);
  found.columns = describeColumns(grid, first, firstQuote.layout, quantity);

  const { price, callPrice, putPrice, strike, callStrike, tenor } = firstQuote.layout;
  const headerAt = (column: number | undefined): string => textOf(cellAt(first.header, column));
  const priceHeader = headerAt(price ?? callPrice ?? putPrice);
  const isLastTrade = !PRICE_ROLES.some((role) => isNamed(given, role)) && TRADED_PRICE.test(fold(priceHeader));
  const cause = byPrice ? "The bids and asks are empty" : isLastTrade && "No bid and ask were found";
  return {
    ...scan,
    quotes: nameUnderlyings(scan.quotes, captions, first.header),
    quantity,
    isMatrix: false,
    captions,
    titles,
    headers: first.header,
    strikeHeader: headerAt(strike ?? callStrike),
    timeUnit: unitNamedIn(headerAt(tenor)),
    warnings: cause && quantity === "price" ? [`${cause}, so prices are from "${priceHeader}" and may be stale.`] : [],
  };
}

/** The empty column after a list, where names such as "Spot" and "Rate" stand beyond it, one under another. */
function captionEdge(grid: Grid, { header, headerRow }: Block, layout: Layout): number | undefined {
  const last = layout.price ?? layout.ask ?? layout.putPrice ?? layout.putAsk ?? 0;
  const edge = [...header, ""].findIndex((text, i) => i > last && text === "");
  const rows = grid.slice(headerRow + 1, headerRow + MOST_CAPTION_ROWS);
  return rows.some((cells) => cells.slice(edge).some(termOf)) ? edge : undefined;
}

function addTerms(layout: Layout, header: readonly string[], titles: string, hints: ChainHints): void {
  if ((layout.spot ?? 0) >= header.length) delete layout.spot;
  const taken = Object.values(layout);
  const free = header.map((text, i) => (taken.includes(i) ? "" : text));
  const terms = findTerms(free, titles);
  for (const term of TERMS) if (term === "discount" || hints[`${term}Column`] === undefined) layout[term] = terms[term];
  const spot = free.findIndex((text) => termOf(text) === "spot");
  if (spot >= 0 && hints.spotColumn === undefined) layout.spot ??= spot;
}

function refuseVolsAsPrices({ header }: Block, layout: Layout, hints: ChainHints): void {
  const role = PRICE_ROLES.find(
    (one) =>
      isNamed(hints, one) &&
      /vol|iv|sigma/i.test(header[layout[one] ?? -1] ?? "") &&
      readVolHeader(header[layout[one] ?? -1]),
  );
  if (!role) return;
  throw new InputError(
    `${quote(`${role}Column`, hints[`${role}Column`])}: this column holds volatilities; add values=vol or name it with volColumn. If it holds prices, add values=price.`,
  );
}

/** One column of a matrix can pass for prices, where the whole shows that it holds volatilities. */
function refuseVolMatrix({ quotes, titles }: Scan): void {
  const times = quotes.map(({ expiry, cells, layout }) => {
    const [date, tenor] = [readDate(expiry), cellAt(cells, layout.tenor)];
    return date ? possibleDays(date)[0] : (tenorDays(tenor) ?? roughNumber(tenor) ?? NaN);
  });
  const start = readDate(quotes[0]?.expiry) ? times.reduce((a, b) => Math.min(a, b)) - USUAL_WAIT : 0;
  const points = quotes.map(({ strike, ask, type }, i) => ({
    days: times[i] - start,
    strike: roughNumber(strike) ?? NaN,
    value: roughNumber(ask) ?? NaN,
    type,
  }));
  if ((quantityNamedIn(titles) ?? quantityShownBy(points)) === "vol") {
    throw askQuantity("it looks like a matrix of volatilities, which is read whole without priceColumn", "vol");
  }
}

function describeColumns(grid: Grid, block: Block, layout: Layout, quantity?: Quantity): RecognisedColumn[] {
  const sample = sampleBlock(grid, block);
  return Array.from({ length: Math.max(block.header.length, widthOf(sample)) }, (_, index) => {
    const role = COLUMN_ROLES.find((one) => layout[one] === index);
    return {
      index,
      header: block.header[index] ?? "",
      samples: sample
        .map((row) => textOf(row[index]))
        .filter(Boolean)
        .slice(0, SAMPLES_SHOWN),
      role: (quantity === "vol" && VOL_ROLES.find(([own]) => own === role)?.[1]) || role,
    };
  });
}
