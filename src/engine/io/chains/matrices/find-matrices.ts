import { mostly } from "../../../core/mostly";
import type { Steps } from "../../../core/steps";
import type { Cell, Grid } from "../../cells/cells";
import { findDate } from "../../cells/dates";
import { isMissing, roughNumber } from "../../cells/number-text";
import { readShare } from "../../cells/read-share";
import { isFilled, textOf } from "../../cells/rows";
import type { ChainHints } from "../chain-hints";
import { readHeader, SUMMARY } from "../chain-vocabulary";
import { splitSpread } from "../compound-cells";
import { askFor, optionGap } from "../questions";
import { readStrikeLabel } from "../vols/strike-labels";
import {
  canBeStrikes,
  canBeTimes,
  holdsDates,
  type Line,
  namesStrikes,
  namesTerm,
  namesTimes,
  readQualifier,
  timeLabel,
  timesRunAcross,
} from "./axes";

/** A block of values with expiries along one side and strikes along the other. All indices are from 0. */
export interface Matrix {
  readonly headerRow: number;
  /** The rows and the columns that hold values. */
  readonly rows: readonly number[];
  readonly columns: readonly number[];
  /** The column of the rows' labels. */
  readonly labelColumn: number;
  /** Other rows along the top or the bottom, such as "Bid, Ask" or the rates. */
  readonly sideRows: readonly number[];
  /** Other columns beside the values, such as the forwards. */
  readonly sideColumns: readonly number[];
  readonly areTimesAcross: boolean;
  /** The text over the top labels. */
  readonly banner: string;
}

/** A matrix starts within this many rows of the top, or of the matrix before it. */
const MOST_TITLE_ROWS = 50;
const MOST_SIDE_ROWS = 8;
const MOST_COLUMNS = 2000;

const isLabel = (cell: Cell | undefined): boolean =>
  isFilled(cell) && (readStrikeLabel(cell) ?? timeLabel(cell)) !== undefined;
export const isValue = (cell: Cell | undefined): boolean =>
  isFilled(cell) && !findDate(String(cell)) && (readShare(cell) ?? splitSpread(cell)) !== undefined;
const isBare = (cell: Cell | undefined): boolean => readStrikeLabel(cell)?.kind === "bare";

/** `listRow` is the first header that reads as that of a list. A matrix can only share it, or use it for "Bid, Ask". */
export function* findMatrices(grid: Grid, hints: ChainHints, listRow = Infinity): Steps<Matrix[]> {
  const matrices: Matrix[] = [];
  let start = hints.headerRow ? hints.headerRow - 1 : 0;
  for (let row = start; row < Math.min(grid.length, start + MOST_TITLE_ROWS); row++) {
    if (matrices.length === 0 && row > listRow) break;
    const isBesideList = matrices.length === 0 && listRow < Infinity;
    if (isBesideList && row < listRow - 2) continue;
    yield { fraction: 0, label: "Finding headers" };
    for (const columns of labelRuns(grid, row)) {
      const matrix = matrixAt(grid, row, columns, hints, isBesideList);
      if (!matrix || (isBesideList && matrix.rows[0] <= listRow)) continue;
      matrices.push(matrix);
      start = row = Math.max(matrix.rows[matrix.rows.length - 1], ...matrix.sideRows);
      break;
    }
  }
  return matrices;
}

/** Runs of two labels or more. A merged label also covers the columns after it that have a word of their own below. */
function labelRuns(grid: Grid, row: number): number[][] {
  const cells = grid[row];
  const runs: number[][] = [[]];
  const width = Math.min(Math.max(cells.length, grid[row + 1]?.length ?? 0), MOST_COLUMNS);
  for (let column = 1; column < width; column++) {
    const run = runs[runs.length - 1];
    const below = [1, 2].map((down) => grid[row + down]?.[column]);
    // A label of 0 stands between negative and positive ones.
    const isZero = roughNumber(cells[column]) === 0 && (readStrikeLabel(cells[column - 1])?.value ?? 0) < 0;
    const isCovered = !isFilled(cells[column]) && run.length > 0 && below.some((cell) => isWord(cell));
    if (isLabel(cells[column]) || isZero || isCovered) run.push(column);
    // A column such as the forwards may stand among the labels.
    else if (namesTerm(textOf(cells[column])) && below.every(isValue) && !isBare(cells[column + 1])) continue;
    else if (isFilled(cells[column]) || below.some(isFilled)) runs.push([]);
  }
  return runs.filter((run) => new Set(run.map((column) => cells[column]).filter(isFilled)).size > 1);
}

function isWord(cell: Cell | undefined): boolean {
  return typeof cell === "string" && !isMissing(cell) && !isValue(cell) && !isLabel(cell);
}

/** The rows under a header, up to the next one: those with values, and those that say something of the columns. */
function rowsUnder(grid: Grid, headerRow: number, columns: readonly number[]): { rows: number[]; sideRows: number[] } {
  const [rows, sideRows]: number[][] = [[], []];
  const header = grid[headerRow];
  const left = (row: number): Cell[] => grid[row].slice(0, columns[0]).filter(isFilled);
  for (let row = headerRow + 1; row < grid.length; row++) {
    const cells = columns.map((column) => grid[row][column]);
    const hasValues = cells.some(isValue);
    const last = rows[rows.length - 1] ?? headerRow;
    if (row - last > (rows.length > 0 ? MOST_TITLE_ROWS : MOST_SIDE_ROWS)) break;
    if (!cells.some(isFilled) || SUMMARY.test(textOf(left(row)[0]))) continue;
    if (columns.every((column) => textOf(grid[row][column]) === textOf(header[column]))) break;
    const name = textOf(grid[row][columns[0] - 1]) || textOf(left(row).at(-1));
    const isLabelled = left(row).some(isLabel) || (rows.length > 0 && left(row).some(readQualifier));
    const isNamed = !isLabel(name) && (namesTerm(name) || readHeader(name) !== undefined || namesTimes(name));
    // Labels after a gap are the true header, and the row above was a caption.
    const isAfterGap = rows.length === 0 && row > headerRow + sideRows.length + 1;
    if (isAfterGap && !isLabel(name) && !namesTerm(name) && cells.filter(isLabel).length > 1) break;
    if (hasValues && isLabelled && !isNamed) rows.push(row);
    else if (rows.length === 0 || (namesTerm(name) && !isLabel(name))) sideRows.push(row);
    else if (hasValues && isLabelled) rows.push(row);
    // A row whose label cannot be read is kept, so that its quotes are reported.
    else if (hasValues && row === last + 1 && !isNamed && !namesStrikes(name)) rows.push(row);
    else if (cells.filter(isLabel).length > 1) break;
  }
  return { rows, sideRows };
}

function runsOneWay(cells: Line["cells"]): boolean {
  const values = cells.filter(isFilled).map((cell) => readStrikeLabel(cell)?.value ?? NaN);
  const steps = values.slice(1).map((value, i) => Math.sign(value - values[i]));
  return !(steps.includes(1) && steps.includes(-1));
}

function matrixAt(
  grid: Grid,
  headerRow: number,
  columns: readonly number[],
  hints: ChainHints,
  isBesideList: boolean,
): Matrix | undefined {
  const header = grid[headerRow];
  const corner = header[columns[0] - 1];
  const top: Line = { name: "", cells: columns.map((column) => header[column]) };
  const isNumbers = top.cells.filter(isFilled).every(isBare) && canBeStrikes(top);
  const over = grid[headerRow - 1] ?? [];
  // Under "Spot, Rate, Yield" stand their values.
  if (columns.filter((column) => namesTerm(textOf(over[column]))).length > 1) return undefined;
  // Bare numbers in no order are a row of values.
  const isSigned = top.cells.some((cell) => (readStrikeLabel(cell)?.value ?? 0) < 0 || readStrikeLabel(cell)?.type);
  if (isNumbers && (isBesideList || !(isSigned || runsOneWay(top.cells)))) return undefined;

  const { rows, sideRows } = rowsUnder(grid, headerRow, columns);
  if (rows.length === 0 || (isNumbers && rows.length === 1 && !isFilled(corner))) return undefined;
  const nameOf = (column: number): string =>
    [headerRow, ...sideRows.filter((row) => row < rows[0] && grid[row].some(readQualifier))]
      .map((row) => textOf(grid[row][column]))
      .find(Boolean) ?? "";
  const lineAt = (column: number): Line => ({ name: nameOf(column), cells: rows.map((row) => grid[row][column]) });
  const before = Array.from({ length: columns[0] }, (_, i) => columns[0] - 1 - i);
  const candidates = before.filter((column) => {
    const { name, cells } = lineAt(column);
    return !namesTerm(name) && (mostly(cells, isFilled) || rows.some((row) => grid[row].some(readQualifier)));
  });
  const pick = (fits: (line: Line) => boolean, isNamed: (name: string) => boolean): number | undefined => {
    const fitting = candidates.filter((column) => fits(lineAt(column)));
    return fitting.find((column) => isNamed(nameOf(column))) ?? fitting[0];
  };
  const strikes = canBeTimes(top) ? pick(canBeStrikes, (name) => readHeader(name)?.meaning === "strike") : undefined;
  const times = canBeStrikes(top) ? pick(canBeTimes, namesTimes) : undefined;

  const banner = columns.map((column) => (isWord(over[column]) ? textOf(over[column]) : "")).join(" ");
  let areTimesAcross: boolean | undefined = strikes !== undefined;
  if (strikes !== undefined && times !== undefined) {
    const { expiriesIn } = hints;
    const left = lineAt(times);
    const hasTimesDown = before.some((column) => canBeTimes(lineAt(column)) && !canBeStrikes(lineAt(column)));
    if (expiriesIn) areTimesAcross = expiriesIn === "columns";
    else if (hasTimesDown && namesTimes(left.name)) areTimesAcross = false;
    else areTimesAcross = timesRunAcross(top, left, banner);
  }
  // A row of a list without a header starts as the rows under it do.
  const isInList = [strikes, times].some(
    (column) =>
      column !== undefined &&
      isLabel(header[column]) &&
      holdsDates([header[column]]) === holdsDates(lineAt(column).cells),
  );
  // Unless it holds the spot in its corner, and then whole days or strikes.
  const isRound = top.cells.length > 3 && !isSigned && top.cells.every((cell) => Number.isInteger(roughNumber(cell)));
  if (
    isInList &&
    !(isRound && columns[0] === 1) &&
    top.cells.some((cell) => isFilled(cell) && isBare(cell)) &&
    !holdsDates(top.cells)
  )
    return undefined;
  if (areTimesAcross === undefined) {
    const what = "whether the expiries are its rows or its columns";
    throw askFor(optionGap(what, "expiriesIn=?", { expiriesIn: "columns" }));
  }
  const labelColumn = areTimesAcross ? strikes : times;
  if (labelColumn === undefined) return undefined;

  const after = header.map((_, column) => column).filter((column) => column > columns[0] && !columns.includes(column));
  const sideColumns = [...before.reverse(), ...after].filter((column) =>
    isSideColumn(lineAt(column), column < columns[0]),
  );
  for (let row = headerRow - 1; row >= 0 && isSideRow(grid[row], columns); row--) sideRows.push(row);
  return { headerRow, rows, columns, labelColumn, sideRows, sideColumns, areTimesAcross, banner };
}

/** A label with one value under it, and more labels below that, is a caption and no column. */
function isSideColumn({ name, cells }: Line, isLeft: boolean): boolean {
  const filled = cells.filter(isFilled);
  const isKnown = namesTerm(name) || readHeader(name) !== undefined;
  if (filled.length === 0 || filled.some((cell) => isWord(cell) && namesTerm(String(cell)))) return false;
  return isKnown || (isLeft && (mostly(cells, isLabel) || mostly(filled, readQualifier)) && !isLabel(name));
}

/** Above the header stand rows such as the rates, or the dates of its tenors. */
function isSideRow(cells: readonly Cell[], columns: readonly number[]): boolean {
  return (
    columns.filter((column) => isLabel(cells[column]) || isValue(cells[column])).length > columns.length / 2 &&
    !columns.some((column) => isWord(cells[column]))
  );
}
