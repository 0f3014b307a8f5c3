import type { Steps } from "../../../core/steps";
import { median } from "../../../numerics/median";
import type { Cell, Grid } from "../../cells/cells";
import { roughNumber } from "../../cells/number-text";
import { readShare } from "../../cells/read-share";
import { isFilled, textOf } from "../../cells/rows";
import { readCaption } from "../captions";
import type { ChainHints } from "../chain-hints";
import type { Layout } from "../chain-layout";
import { readHeader } from "../chain-vocabulary";
import { splitSpread } from "../compound-cells";
import { titlesOf } from "../judge-values";
import type { Scan } from "../scan-chain";
import type { RawQuote } from "../scan-rows";
import { tenorDays, type TimeUnit, unitNamedIn } from "../tenors";
import { readStrikeLabel } from "../vols/strike-labels";
import { findTerms, termOf, TITLE_WORDS } from "../vols/vol-words";
import {
  canBeStrikes,
  canBeTimes,
  holdsDates,
  type Line,
  namesStrikes,
  namesTerm,
  type Qualifier,
  qualifierIn,
  readQualifier,
  timeLabel,
} from "./axes";
import { isValue, type Matrix } from "./find-matrices";

/** One side of a matrix: its labels, and the other lines that run along them. */
interface Axis {
  readonly labels: Line;
  readonly others: readonly Line[];
}

interface ExpiryRows {
  readonly layout: Layout;
  readonly names: string[];
  readonly timeUnit: TimeUnit | undefined;
  /** One for each expiry. */
  readonly rows: Cell[][];
}

const STRIKES_IN_TITLE =
  /((log|forward|fwd|spot)[ -])?moneyness|((call|put) )?\bdeltas?\b(?![- ]neutral)|\bk ?\/ ?[sf]|% of (the )?(spot|forward)/;

type OpenQuote = { -readonly [Key in keyof RawQuote]: RawQuote[Key] };

/** Merged cells state a value once. */
function filledOn(cells: Line["cells"]): Line["cells"] {
  let last: Cell | undefined;
  return cells.map((cell) => (last = isFilled(cell) ? cell : last));
}

function axesOf(grid: Grid, matrix: Matrix): Record<"top" | "left", Axis> {
  const { headerRow, rows, columns, labelColumn, sideRows, sideColumns, banner } = matrix;
  const across = (row: number): Line => ({
    name: textOf(grid[row].slice(0, columns[0]).filter(isFilled).at(-1)),
    cells: columns.map((column) => grid[row][column]),
  });
  const under = sideRows.filter((row) => row > headerRow && row < rows[0] && grid[row].some(readQualifier));
  const down = (column: number): Line => ({
    name: [headerRow, ...under].map((row) => textOf(grid[row][column])).find(Boolean) ?? "",
    cells: rows.map((row) => grid[row][column]),
  });
  const corner = down(labelColumn).name;
  return {
    top: { labels: { ...across(headerRow), name: `${banner} ${corner}` }, others: sideRows.map(across) },
    left: { labels: down(labelColumn), others: sideColumns.filter((i) => i !== labelColumn).map(down) },
  };
}

const isQualifying = ({ cells }: Line): boolean => cells.some(readQualifier) && !cells.some((cell) => isValue(cell));

/** Null where a word that is no qualifier, such as "Spread" or "Volume", stands over the values. */
function qualifiersOf({ labels, others }: Axis): (Qualifier | null)[] {
  const lines = others.filter(isQualifying).map(({ cells }) => filledOn(cells));
  return labels.cells.map((label, i) => {
    const found = [qualifierIn(label), ...lines.map((cells) => (isFilled(cells[i]) ? readQualifier(cells[i]) : {}))];
    if (found.includes(undefined)) return null;
    return { part: found.map((one) => one?.part).find(Boolean), type: found.map((one) => one?.type).find(Boolean) };
  });
}

/** The lines along the expiries become the cells of a row, as in a list. */
function expiryRows({ labels, others }: Axis, corner: string, titles: string): ExpiryRows {
  const labelled = others.some(isQualifying) ? filledOn(labels.cells) : labels.cells;
  const lines = [{ ...labels, cells: labelled }, ...others.filter((line) => !isQualifying(line))];
  const indexOf = (fits: (line: Line, i: number) => boolean): number | undefined =>
    lines.some(fits) ? lines.findIndex(fits) : undefined;
  const meaningOf = ({ name }: Line, i: number): string | undefined => (i > 0 ? readHeader(name)?.meaning : undefined);
  const isTimes = (line: Line, i: number): boolean => (i === 0 || !namesTerm(line.name)) && canBeTimes(line);
  const variety = ({ cells }: Line): number => new Set(cells.filter(isFilled)).size;

  const tenor = indexOf((line, i) => isTimes(line, i) && !holdsDates(line.cells));
  const dates = lines.filter((line, i) => isTimes(line, i) && holdsDates(line.cells));
  // "Date" heads the expiries as often as the day of the quotes. That day repeats, or else the tenors do.
  const isQuoteDate = (line: Line): boolean =>
    readHeader(line.name)?.meaning !== "expiry" &&
    (tenor === undefined
      ? dates.length > 1 && dates.every((other) => variety(line) <= variety(other))
      : variety(line) < line.cells.length || variety(lines[tenor]) < line.cells.length) &&
    !(others.some(isQualifying) && tenor !== undefined && variety(line) === variety(lines[tenor]));
  const layout: Layout = {
    ...findTerms(
      lines.map(({ name }, i) => (i > 0 ? name : "")),
      titles,
    ),
    tenor,
    expiry: indexOf((line) => dates.includes(line) && !isQuoteDate(line)),
    quoteDate: indexOf((line) => dates.includes(line) && isQuoteDate(line)),
    spot: indexOf((line, i) => i > 0 && (termOf(line.name) === "spot" || meaningOf(line, i) === "spot")),
    underlying: indexOf(
      (line, i) => /^(underlying|symbol)$/.test(meaningOf(line, i) ?? "") && !line.cells.some(isValue),
    ),
  };
  const stated = [layout.quoteDate, layout.spot, layout.underlying];
  const columns = lines.map(({ cells }, i) =>
    stated.includes(i) ? filledOn(cells) : i === tenor ? cells.map((cell) => timeLabel(cell) ?? cell) : cells,
  );
  const name = lines[tenor ?? 0].name;
  return {
    layout,
    names: lines.map((line) => line.name),
    timeUnit: unitNamedIn(name) ?? (tenor === 0 ? unitNamedIn(corner) : undefined),
    rows: labels.cells.map((_, i) => columns.map((cells) => cells[i] ?? null)),
  };
}

/** Bloomberg puts the strikes in a row under their shares of the spot, which gives the spot. */
function impliedSpot({ labels, others }: Axis): number | undefined {
  for (const { cells } of others.filter(canBeStrikes)) {
    const ratios = cells.map(
      (cell, i) => (roughNumber(cell) ?? NaN) / (readStrikeLabel(labels.cells[i])?.value ?? NaN),
    );
    const isPercent = labels.cells.every((cell) => (readStrikeLabel(cell)?.value ?? 0) > 5);
    const ratio = median(ratios);
    if (ratios.every((one) => Math.abs(one / ratio - 1) < 1e-3)) return +((isPercent ? 100 : 1) * ratio).toPrecision(8);
  }
  return undefined;
}

function isStrayLabel(label: Cell, under: Cell | undefined): boolean {
  const isLabel = (readStrikeLabel(label)?.kind ?? "bare") !== "bare" || tenorDays(label) !== undefined;
  return isLabel && isValue(under) && !readShare(under)?.isPercent;
}

/** The grid without its matrices. */
function captionsAround(grid: Grid, matrices: readonly Matrix[]): Grid {
  const captions = [...grid];
  for (const { headerRow, rows, sideRows, columns, labelColumn, sideColumns } of matrices) {
    const taken = new Set([labelColumn, ...columns, ...sideColumns]);
    for (const row of [headerRow, ...rows, ...sideRows]) {
      const isKept = (column: number): boolean => !taken.has(column) || (row === headerRow && column === labelColumn);
      captions[row] = grid[row].map((cell, column) => (isKept(column) ? cell : null));
    }
  }
  return captions;
}

/** Lists the values of matrices as the rows of a list. A bid and an ask of one option become one quote. */
export function* scanMatrices(grid: Grid, matrices: readonly Matrix[], hints: ChainHints): Steps<Scan> {
  const captions = captionsAround(grid, matrices);
  const said = captions.flatMap((cells, row) => (cells.some(isFilled) ? [readCaption(captions, row)] : []));
  const titleOf = (i: number): string =>
    titlesOf(captions.slice(i > 0 ? matrices[i - 1].rows.at(-1) : 0, matrices[i].headerRow + 1));
  const scan: Scan = {
    quotes: [],
    dates: said.flatMap(({ dates }) => dates),
    spots: said.flatMap(({ spots }) => spots),
    captions,
    titles: titleOf(0),
    strikeHeader: "",
    headers: [],
    warnings: [],
    isMatrix: true,
    quantity: hints.values,
  };
  const byOption = new Map<string, OpenQuote>();
  for (const [m, matrix] of matrices.entries()) {
    const title = titleOf(m);
    const heading = qualifierIn(title);
    const differs = Object.values(TITLE_WORDS).some((words) => words.test(title) && !words.test(scan.titles));
    if (
      m > 0 &&
      (differs || !(heading.part ?? heading.type ?? scan.dates.some(({ row }) => row > matrices[0].rows[0])))
    ) {
      scan.warnings.push(`The table from row ${matrix.headerRow + 1} is left out; select it alone to read it.`);
      continue;
    }
    const stray = captions[matrix.headerRow].find(
      (cell, column) => column !== matrix.labelColumn && isStrayLabel(cell, grid[matrix.rows[0]][column]),
    );
    if (stray) scan.warnings.push(`The column "${stray}" stands apart from the matrix, and is left out.`);
    const { top, left } = axesOf(grid, matrix);
    const [times, strikes] = matrix.areTimesAcross ? [top, left] : [left, top];
    const { layout, names, timeUnit, rows } = expiryRows(times, left.labels.name, scan.titles);
    const [ofTimes, ofStrikes] = [times, strikes].map(qualifiersOf);
    const labels = strikes.others.some(isQualifying) ? filledOn(strikes.labels.cells) : strikes.labels.cells;
    if (m === 0) {
      const strikeHeader = namesStrikes(strikes.labels.name)
        ? strikes.labels.name
        : (STRIKES_IN_TITLE.exec(title)?.[0] ?? "");
      Object.assign(scan, { headers: names, timeUnit, strikeHeader });
      const spot = impliedSpot(strikes);
      if (spot !== undefined) scan.spots.push({ row: matrix.headerRow + 1, values: [spot], isLabelled: true });
    }
    for (const [i, row] of matrix.rows.entries()) {
      if (i % 256 === 0) yield { fraction: row / grid.length, label: "Reading rows" };
      const previous = matrix.rows[i - 1] ?? row;
      if (row > previous + 1) Object.assign(heading, qualifierIn(titlesOf(captions.slice(previous + 1, row))));
      for (const [j, column] of matrix.columns.entries()) {
        const [t, k] = matrix.areTimesAcross ? [j, i] : [i, j];
        const [cell, cells, strike, ofTime, ofStrike] = [
          grid[row][column],
          rows[t],
          labels[k],
          ofTimes[t],
          ofStrikes[k],
        ];
        const label = readStrikeLabel(strike);
        // A risk reversal may well be 0.
        const isZero = cell === 0 && /^(riskReversal|butterfly)$/.test(label?.kind ?? "");
        if (!ofTime || !ofStrike || !(isZero || isValue(cell) || /^\d/.test(textOf(cell)))) continue;
        const type = label?.type ?? ofTime.type ?? ofStrike.type ?? heading.type ?? hints.type;
        const part = label?.part ?? ofTime.part ?? ofStrike.part ?? heading.part ?? "price";
        const [bid, ask] = splitSpread(cell) ?? [part === "ask" ? undefined : cell, part === "bid" ? undefined : cell];
        const when = [layout.quoteDate, layout.underlying, layout.expiry, layout.tenor].map((at) => cells[at ?? -1]);
        const key = [...when, label?.kind, label?.value ?? strike, type].join();
        const other = byOption.get(key);
        if (other && merge(other, part, cell)) continue;
        const expiry = cells[layout.expiry ?? -1];
        const quote = { row, cells, layout, type, symbol: undefined, group: undefined, expiry, strike, bid, ask };
        byOption.set(key, quote);
        scan.quotes.push(quote);
      }
    }
  }
  return scan;
}

/** Adds a bid or an ask to a quote that lacks it, or has only a mid. A mid beside them says nothing more. */
function merge(quote: OpenQuote, part: Qualifier["part"], cell: Cell): boolean {
  const isMid = quote.bid === quote.ask;
  if (part === "price" || !part) return !isMid;
  if (isMid) quote.bid = quote.ask = undefined;
  if (quote[part] !== undefined) return false;
  quote[part] = cell;
  return true;
}
