import { InputError, quote } from "../../core/errors";
import { visitInSteps } from "../../core/in-steps";
import { mostly } from "../../core/mostly";
import { stage, type Steps } from "../../core/steps";
import type { OptionType } from "../../instruments/payoff";
import type { Cell, Grid } from "../cells/cells";
import { isDateSerial, readDate } from "../cells/dates";
import { isMissing, roughNumber } from "../cells/number-text";
import { readShare } from "../cells/read-share";
import { cellAt, isFilled, sampleRows, textOf } from "../cells/rows";
import { type CaptionDate, type CaptionSpot, readCaption } from "./captions";
import type { ChainHints } from "./chain-hints";
import { chainLayout, type Layout, sidedRole } from "./chain-layout";
import { SUMMARY, typeOfWord } from "./chain-vocabulary";
import { splitSpread, splitStrike } from "./compound-cells";
import type { Block } from "./find-blocks";
import { type OptionSymbol, readOptionSymbol } from "./option-symbol";
import { typeCodes } from "./type-codes";
import { readStrikeLabel } from "./vols/strike-labels";

/** Where one side of a table, or the whole of a long one, keeps each part of a contract. */
interface Side extends Readonly<Record<"bid" | "ask" | "symbol" | "strike" | "expiry", number | undefined>> {
  readonly type: OptionType | undefined;
}

/** One contract, with its numbers and dates still as cells, since only whole columns can be read. */
export interface RawQuote extends Readonly<Record<"expiry" | "strike" | "bid" | "ask", Cell | undefined>> {
  /** From 0. */
  readonly row: number;
  readonly cells: readonly Cell[];
  readonly layout: Layout;
  readonly type: OptionType | undefined;
  readonly symbol: OptionSymbol | undefined;
  /** The last date in a group or title row above it that can be an expiry. */
  readonly group: CaptionDate | undefined;
  /** The underlying, where only captions or codes tell it. */
  readonly section?: string;
}

export interface RowScan {
  readonly quotes: RawQuote[];
  readonly dates: CaptionDate[];
  readonly spots: CaptionSpot[];
}

const SAMPLE_SIZE = 40;
const LABEL = "Reading rows";
const REMARK = /\b(price|spot|underlying|last|index)\b/i;

/** Some rows of a block, without its captions as far as they show: those have one cell, or at most one number. */
export function sampleBlock(grid: Grid, { headerRow, end }: Block): Grid {
  const rows = sampleRows(grid, SAMPLE_SIZE, headerRow + 1, end).filter((row) => row.filter(isFilled).length > 1);
  const quoted = rows.filter(
    (row) => row.filter((cell) => isFilled(cell) && readShare(cell)).length > 1 || row.some(readOptionSymbol),
  );
  return quoted.length > rows.length / 2 ? quoted : rows;
}

export function layoutOf(grid: Grid, block: Block, hints: ChainHints): Layout {
  return chainLayout(block.header, grid[block.headerRow - 1] ?? [], sampleBlock(grid, block), hints);
}

/** Sorts the rows into contracts and captions, from the top down, so that a caption applies to the rows under it. */
export function* scanRows(grid: Grid, blocks: readonly Block[], hints: ChainHints): Steps<RowScan> {
  const areVols = hints.values === "vol";
  const scan: RowScan = { quotes: [], dates: [], spots: [] };
  let group: CaptionDate | undefined;
  let sectionType: OptionType | undefined;
  function takeCaption(row: number): void {
    if (!grid[row].some(isFilled)) return;
    const { dates, spots, type } = readCaption(grid, row);
    scan.dates.push(...dates);
    scan.spots.push(...spots);
    group = dates.find(({ kind }) => kind === "expiry") ?? dates.find(({ kind }) => kind === "unlabelled") ?? group;
    sectionType = type ?? sectionType;
  }

  yield* visitInSteps(0, blocks[0].headerRow, LABEL, takeCaption);
  for (const block of blocks) {
    const sample = sampleBlock(grid, block);
    const layout = layoutOf(grid, block, hints);
    const sides = sample.length > 0 ? sidesOf(layout, block) : [];
    const codes = typeCodes(sample, layout);
    const hasTypedStrikes = !areVols && mostly(sample, (cells) => splitStrike(cellAt(cells, layout.strike)));
    // Merged cells and pivot tables state an expiry or a type once, for the rows below too.
    const sparse = [codes ? undefined : layout.type, layout.tenor, ...sides.map(({ expiry }) => expiry)].filter(
      (column) => column !== undefined && mostly(sample, (cells) => !isFilled(cells[column])),
    );
    const times = new Set(sample.map((cells) => cellAt(cells, layout.days ?? layout.years ?? layout.tenor)));
    const isUndated = times.size === 1 && layout.tenor === undefined;
    let previous: readonly Cell[] = [];

    const rows = visitInSteps(block.headerRow + 1, block.end, LABEL, (row) => {
      const cells = sparse.length > 0 ? fillDown(grid[row], previous, sparse) : grid[row];
      const before = scan.quotes.length;
      for (const side of sides) {
        const symbol = readOptionSymbol(cellAt(cells, side.symbol));
        const typedStrike = hasTypedStrikes ? splitStrike(cellAt(cells, side.strike)) : undefined;
        if (!symbol && !typedStrike && !(areVols ? isVolQuote : isContract)(grid[row], side, layout)) continue;
        const typeCell = cellAt(cells, layout.type);
        const type =
          side.type ??
          codes?.get(typeCell) ??
          typeOfWord(typedStrike?.[1] ?? typeCell) ??
          symbol?.type ??
          (layout.type === undefined ? (hints.type ?? sectionType) : undefined);
        const ownStrike = typedStrike?.[0] ?? cellAt(cells, side.strike);
        const spread = side.bid === side.ask ? splitSpread(cellAt(cells, side.bid)) : undefined;
        scan.quotes.push({
          row,
          cells,
          layout,
          type,
          symbol,
          // A bare date above the header is an expiry only where the rows give none.
          group:
            group &&
            (group.kind === "expiry" || group.row > block.headerRow || (side.expiry === undefined && isUndated))
              ? group
              : undefined,
          expiry: layout.expiryYear === undefined ? cellAt(cells, side.expiry) : joinedExpiry(cells, layout),
          strike: isFilled(ownStrike) ? ownStrike : (symbol?.strike ?? ownStrike),
          bid: spread?.[0] ?? cellAt(cells, side.bid),
          ask: spread?.[1] ?? cellAt(cells, side.ask),
        });
      }
      if (scan.quotes.length === before) takeCaption(row);
      previous = cells;
    });
    yield* stage(rows, 0, block.end / grid.length);
  }
  return scan;
}

/** A date, or a contract month where there is no column of days. */
function joinedExpiry(cells: readonly Cell[], { expiryYear, expiryMonth, expiryDayOfMonth }: Layout): string {
  const [year, month, day] = [expiryYear, expiryMonth, expiryDayOfMonth].map((column) => textOf(cellAt(cells, column)));
  const fullYear = year.length === 2 ? `20${year}` : year;
  return day ? `${fullYear}-${month}-${day}` : `${month}-${fullYear}`;
}

function isVolQuote(cells: readonly Cell[], side: Side, layout: Layout): boolean {
  const hasVol = [side.bid, side.ask].some((column) => readShare(cellAt(cells, column)));
  const strike = cellAt(cells, side.strike);
  const isLabelled = isFilled(strike) ? readStrikeLabel(strike) : cells.filter(isFilled).length > 1;
  return (hasVol && !!isLabelled && !SUMMARY.test(textOf(cells.find(isFilled)))) || isContract(cells, side, layout);
}

function fillDown(cells: readonly Cell[], previous: readonly Cell[], columns: readonly (number | undefined)[]): Cell[] {
  return cells.map((cell, i) => (columns.includes(i) && !isFilled(cell) ? (previous[i] ?? null) : cell));
}

function sidesOf(layout: Layout, { header }: Block): Side[] {
  const sides = ([undefined, "call", "put"] as const).map((type): Side => {
    const own = (meaning: Parameters<typeof sidedRole>[1]): number | undefined =>
      layout[type ? sidedRole(type, meaning) : meaning];
    const [symbol, strike, expiry] = (["symbol", "strike", "expiry"] as const).map(
      (meaning) => own(meaning) ?? layout[meaning],
    );
    return {
      type,
      bid: own("price") ?? own("bid"),
      ask: own("price") ?? own("ask"),
      symbol,
      strike,
      expiry,
    };
  });
  const priced = sides.filter(({ bid, ask }) => (bid ?? ask) !== undefined);
  const lacks = (what: string, remedy: string): InputError =>
    new InputError(
      `${quote("chain", header.filter(Boolean).join(", "))}: ${what}. Include the header row, or give ${remedy}.`,
    );
  if (priced.length === 0 || priced.some(({ bid, ask }) => bid === undefined || ask === undefined)) {
    throw lacks(
      "no bid and ask columns, price or volatility column, or matrix of strikes and expiries were found",
      "the options bidColumn and askColumn, priceColumn, or volColumn for implied volatilities",
    );
  }
  if (priced.some(({ symbol, strike }) => (symbol ?? strike) === undefined)) {
    throw lacks("no column of strikes or option symbols was found", "the option strikeColumn");
  }
  return priced;
}

/** Whether a row without a readable symbol lists a contract on this side, even one that cannot be read. */
function isContract(cells: readonly Cell[], side: Side, layout: Layout): boolean {
  const first = cells.find(isFilled);
  if (typeof first === "string" && SUMMARY.test(first) && !typeOfWord(cellAt(cells, layout.type))) return false;
  const strike = roughNumber(cellAt(cells, side.strike));
  const hasAsk = !!roughNumber(cellAt(cells, side.ask));
  if (strike && hasAsk) return true;
  const hasBid = !!roughNumber(cellAt(cells, side.bid));
  if (strike) {
    if (hasBid) return true;
    // A group row's date may stand in the column of strikes.
    const isAlone = !cells.some(
      (cell, i) => i !== side.strike && isFilled(cell) && (isMissing(cell) || roughNumber(cell) || typeOfWord(cell)),
    );
    // So may the spot, on a line drawn through the table with a few words beside it.
    const hasRemark = cells.some((cell) => typeof cell === "string" && REMARK.test(cell) && !typeOfWord(cell));
    return !(isAlone && (hasRemark || (isDateSerial(strike) && strike % 50 !== 0)));
  }
  if (!hasBid && !hasAsk) return false;
  const names = [cellAt(cells, side.strike), cellAt(cells, side.symbol)];
  return (
    !!typeOfWord(cellAt(cells, layout.type)) ||
    !!readDate(cellAt(cells, side.expiry)) ||
    names.some((cell) => isFilled(cell) && /^#|\d/.test(String(cell)) && !readDate(cell)) ||
    (side.bid !== side.ask && !names.some(isFilled) && hasBid && hasAsk)
  );
}
