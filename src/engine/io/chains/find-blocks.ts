import { check } from "../../core/errors";
import { visitInSteps } from "../../core/in-steps";
import type { Steps } from "../../core/steps";
import type { Cell, Grid } from "../cells/cells";
import { roughNumber } from "../cells/number-text";
import { isFilled, lacksFirstLabel, textOf } from "../cells/rows";
import { readHeader } from "./chain-vocabulary";
import { isPrice } from "./column-meanings";
import { readOptionSymbol } from "./option-symbol";
import { readVolHeader } from "./vols/vol-words";

/** The rows under one header, up to the next. */
export interface Block {
  /** From 0, and −1 where the table has no header. */
  readonly headerRow: number;
  readonly header: readonly string[];
  readonly end: number;
  /** Set where the header is only the likeliest row. */
  readonly isGuess?: boolean;
}

/** Near the top, even a row with numbers in it may be the header, with notes beside it. */
const TOP_ROWS = 50;

/** There is always a block: where no header is recognised, the likeliest row stands in, for the user to correct. */
export function* findBlocks(grid: Grid, givenRow: number | undefined): Steps<Block[]> {
  check((givenRow ?? 0) <= grid.length, "headerRow", givenRow, `the range has only ${grid.length} rows`);
  const headers: Omit<Block, "end">[] = [];
  const plainHeader = (headerRow: number): Omit<Block, "end"> => ({
    headerRow,
    header: (grid[headerRow] ?? []).map(textOf),
  });
  if (givenRow !== undefined) headers.push({ ...plainHeader(givenRow - 1), isGuess: !headerAt(grid, givenRow - 1) });
  yield* visitInSteps(givenRow ?? 0, grid.length, "Finding headers", (row) => {
    const header = row < TOP_ROWS || !hasNumbers(grid[row]) ? headerAt(grid, row) : undefined;
    if (header) headers.push({ headerRow: row, header });
  });
  if (headers.length === 0) headers.push({ ...plainHeader(likeliestHeader(grid)), isGuess: true });
  return headers.map((header, i) => ({ ...header, end: headers[i + 1]?.headerRow ?? grid.length }));
}

function hasNumbers(row: readonly Cell[]): boolean {
  return row.some((cell) =>
    typeof cell === "number" ? cell !== 0 : typeof cell === "string" && /^\W{0,2}\d/.test(cell),
  );
}

/** A name may run over two rows, as "Bid" over "Price" and "Size", or "Implied Vol" over "Bid" and "Ask". */
function joinedHeader(above: readonly Cell[], cells: readonly Cell[]): readonly Cell[] {
  if (hasNumbers(above) || hasNumbers(cells)) return cells;
  const isPriced = (cell: Cell): boolean => isPrice(readHeader(cell));
  let [upper, isOverPrices] = ["", false];
  return cells.map((cell, i) => {
    if (isFilled(above[i])) [upper, isOverPrices] = [textOf(above[i]), isPriced(cell)];
    const [joined, own] = [`${upper} ${textOf(cell)}`, readHeader(cell)];
    if (!isFilled(cell) || upper === "") return cell;
    if (readVolHeader(joined)) return isOverPrices && isPriced(cell) ? joined : cell;
    const { meaning, side } = readHeader(joined) ?? {};
    const isVague = !own || /^(price|date)$/i.test(textOf(cell));
    return isVague && meaning && meaning !== "price" && !side && isFilled(above[i]) && above.filter(isFilled).length > 1
      ? joined
      : cell;
  });
}

/** A header names prices or volatilities, and either names the strike or stands above option symbols. */
function headerAt(grid: Grid, row: number): string[] | undefined {
  const cells = joinedHeader(grid[row - 1] ?? [], grid[row] ?? []);
  const prices = cells.flatMap((cell) => readHeader(cell) ?? readVolHeader(cell) ?? []).filter(isPrice);
  const hasVols = cells.some((cell) => !readHeader(cell) && isPrice(readVolHeader(cell)));
  if (prices.length === 0 || cells.filter(isFilled).length < 2 || cells.some(readOptionSymbol)) return undefined;
  const next = grid[row + 1] ?? [];
  // "Calls, Strike, Puts" above "Bid, Ask, , Bid, Ask" is the upper half of a header.
  const isBanner = !hasNumbers(next) && next.some((cell) => /^(bid|ask|price)$/.test(readHeader(cell)?.meaning ?? ""));
  if (isBanner && !hasNumbers(cells) && prices.every(({ meaning, side }) => side && meaning === "price"))
    return undefined;

  const namesStrike = (cell: Cell | undefined): boolean =>
    (readHeader(cell) ?? (hasVols ? readVolHeader(cell) : undefined))?.meaning === "strike";
  const isShort = readOptionSymbol(next[0]) && lacksFirstLabel(cells, next);
  if (isShort && /^(strike|bid|ask)$/.test(readHeader(cells[0])?.meaning ?? "")) return ["", ...cells.map(textOf)];
  if (cells.some(namesStrike)) return cells.map(textOf);
  const above = grid[row - 1] ?? [];
  const merged = cells.map((cell, i) => textOf(cell) || (readHeader(above[i])?.side ? "" : textOf(above[i])));
  if (merged.some(namesStrike) && !hasNumbers(cells)) return merged;
  const firstQuotes = grid.slice(row + 1, row + 5).find((below) => below.filter(isFilled).length > 1);
  return firstQuotes?.some(readOptionSymbol) && !cells.some(roughNumber) ? cells.map(textOf) : undefined;
}

/** The widest row of text alone near the top. */
function likeliestHeader(grid: Grid): number {
  const widths = grid.slice(0, TOP_ROWS).map((row) => (row.some(roughNumber) ? 0 : row.filter(isFilled).length));
  const widest = Math.max(...widths);
  return widest > 1 ? widths.indexOf(widest) : -1;
}
