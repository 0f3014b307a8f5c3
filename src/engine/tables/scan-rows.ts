import { InputError, quote } from "../errors";
import type { OptionType } from "../pricing/contract";
import type { Steps } from "../steps";
import { type CaptionDate, type CaptionSpot, readCaption } from "./captions";
import type { Cell, Grid } from "./cells";
import type { ChainHints } from "./chain-hints";
import { chainLayout, type Layout, sidedRole } from "./chain-layout";
import { typeOfWord } from "./chain-vocabulary";
import { isDateSerial, readDate } from "./dates";
import type { Block } from "./find-blocks";
import { isMissing, roughNumber } from "./number-text";
import { type OptionSymbol, readOptionSymbol } from "./option-symbol";
import { isFilled, mostly, ROWS_A_STEP, sampleRows } from "./rows";

/** Where one side of a table, or the whole of a long one, keeps each part of a contract. −1 stands for no column. */
interface Side extends Record<"bid" | "ask" | "symbol" | "strike" | "expiry", number> {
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
}

export interface Scan {
  readonly quotes: RawQuote[];
  readonly dates: CaptionDate[];
  readonly spots: CaptionSpot[];
}

const SAMPLE_SIZE = 40;

/** The rows of a block that have several cells filled, which leaves out most captions. */
export function sampleBlock(grid: Grid, { headerRow, end }: Block): Grid {
  return sampleRows(grid, SAMPLE_SIZE, headerRow + 1, end).filter((row) => row.filter(isFilled).length > 1);
}

export function layoutOf(grid: Grid, block: Block, hints: ChainHints): Layout {
  return chainLayout(block.header, grid[block.headerRow - 1] ?? [], sampleBlock(grid, block), hints);
}

/** Sorts the rows into contracts and captions, from the top down, so that a caption applies to the rows under it. */
export function* scanRows(grid: Grid, blocks: readonly Block[], hints: ChainHints): Steps<Scan> {
  const scan: Scan = { quotes: [], dates: [], spots: [] };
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

  for (let row = 0; row < blocks[0].headerRow; row++) {
    if (row % ROWS_A_STEP === 0) yield { fraction: 0, label: "Reading rows" };
    takeCaption(row);
  }
  for (const block of blocks) {
    yield { fraction: block.headerRow / grid.length, label: "Reading rows" };
    const sample = sampleBlock(grid, block);
    const layout = layoutOf(grid, block, hints);
    const sides = sample.length > 0 ? sidesOf(layout, block) : [];
    // Merged cells and pivot tables state an expiry or a type once, for the rows below too.
    const sparse = [layout.type, ...sides.map(({ expiry }) => expiry)].filter(
      (column = -1) => column >= 0 && mostly(sample, (cells) => !isFilled(cells[column])),
    ) as number[];
    let previous: readonly Cell[] = [];

    for (let row = block.headerRow + 1; row < block.end; row++) {
      if (row % ROWS_A_STEP === 0) yield { fraction: row / grid.length, label: "Reading rows" };
      const cells = sparse.length > 0 ? fillDown(grid[row], previous, sparse) : grid[row];
      const before = scan.quotes.length;
      for (const side of sides) {
        const symbol = readOptionSymbol(cells[side.symbol]);
        if (!symbol && !isContract(grid[row], side, layout)) continue;
        const typeCell = cells[layout.type ?? -1];
        const type =
          side.type ??
          typeOfWord(typeCell) ??
          symbol?.type ??
          (layout.type === undefined ? (hints.type ?? sectionType) : undefined);
        const strike = isFilled(cells[side.strike]) ? cells[side.strike] : symbol?.strike;
        const [expiry, bid, ask] = [cells[side.expiry], cells[side.bid], cells[side.ask]];
        scan.quotes.push({ row, cells, layout, type, symbol, group, expiry, strike, bid, ask });
      }
      if (scan.quotes.length === before) takeCaption(row);
      previous = cells;
    }
  }
  return scan;
}

function fillDown(cells: readonly Cell[], previous: readonly Cell[], columns: readonly number[]): Cell[] {
  return cells.map((cell, i) => (columns.includes(i) && !isFilled(cell) ? (previous[i] ?? null) : cell));
}

function sidesOf(layout: Layout, { header }: Block): Side[] {
  const sides = ([undefined, "call", "put"] as const).map((type): Side => {
    const own = (meaning: Parameters<typeof sidedRole>[1]): number | undefined =>
      layout[type ? sidedRole(type, meaning) : meaning];
    const [symbol, strike, expiry] = (["symbol", "strike", "expiry"] as const).map(
      (meaning) => own(meaning) ?? layout[meaning] ?? -1,
    );
    return {
      type,
      bid: own("price") ?? own("bid") ?? -1,
      ask: own("price") ?? own("ask") ?? -1,
      symbol,
      strike,
      expiry,
    };
  });
  const priced = sides.filter(({ bid, ask }) => bid >= 0 || ask >= 0);
  const lacks = (what: string, remedy: string): InputError =>
    new InputError(
      `${quote("chain", header.filter(Boolean).join(", "))}: ${what}. Include the header row, or give ${remedy}.`,
    );
  if (priced.length === 0 || priced.some(({ bid, ask }) => bid < 0 || ask < 0)) {
    throw lacks(
      "no bid and ask columns, or price column, were found",
      "the options bidColumn and askColumn, or priceColumn",
    );
  }
  if (priced.some(({ symbol, strike }) => symbol < 0 && strike < 0)) {
    throw lacks("no column of strikes or option symbols was found", "the option strikeColumn");
  }
  return priced;
}

/** Whether a row without a readable symbol lists a contract on this side, even one that cannot be read. */
function isContract(cells: readonly Cell[], side: Side, layout: Layout): boolean {
  const strike = roughNumber(cells[side.strike]);
  const isPriced = !!roughNumber(cells[side.bid]) || !!roughNumber(cells[side.ask]);
  if (strike) {
    if (isPriced) return true;
    // A group row's date may stand in the column of strikes.
    const isAlone = !cells.some(
      (cell, i) => i !== side.strike && isFilled(cell) && (isMissing(cell) || roughNumber(cell) || typeOfWord(cell)),
    );
    return !(isAlone && isDateSerial(strike) && strike % 50 !== 0);
  }
  if (!isPriced) return false;
  const names = [cells[side.strike], cells[side.symbol]];
  return (
    !!typeOfWord(cells[layout.type ?? -1]) ||
    !!readDate(cells[side.expiry]) ||
    names.some((cell) => isFilled(cell) && /^#|\d/.test(String(cell)) && !readDate(cell)) ||
    (side.bid !== side.ask && !names.some(isFilled) && !!roughNumber(cells[side.bid]) && !!roughNumber(cells[side.ask]))
  );
}
