import { stage, type Steps } from "../../core/steps";
import { type Cell, type Grid, isBlank } from "../cells/cells";
import { readDateColumn } from "../cells/date-column";
import { textOf, widthOf } from "../cells/rows";
import { splitLines, unfoldCell } from "../cells/split-lines";
import { historyLayout } from "./history-layout";
import { type HistoryRequest, readDatedReturns } from "./read-returns";
import { readSample } from "./read-sample";

export interface History {
  /** What FIT would take from the result of RETURNS. */
  readonly returns: readonly number[];
  /** The date on which each return ends, where all can be read. */
  readonly days?: readonly number[];
  /** The header of the prices, or "". */
  readonly column: string;
  /** Absent where no dates can be read. */
  readonly dates?: { readonly first: number; readonly last: number; readonly periodsPerYear: number };
}

/** Every day, trading days, weeks, fortnights, months, quarters and years. */
const USUAL_PERIODS = [365, 252, 52, 26, 12, 4, 1];
const USUAL_WITHIN = 0.1;

function* datesOf(cells: readonly Cell[], count: number): Steps<History["dates"]> {
  const { readings, orders } = yield* readDateColumn(cells.filter((cell) => !isBlank(cell)));
  const days = Float64Array.from(readings.flatMap((reading) => reading?.[orders[0]] ?? [])).sort();
  const [first, last] = [days[0], days[days.length - 1]];
  if (days.length < count || !(last > first)) return undefined;
  const perYear = (365.25 * count) / (last - first);
  const usual = USUAL_PERIODS.find((periods) => Math.abs(perYear / periods - 1) < USUAL_WITHIN);
  return { first, last, periodsPerYear: usual ?? Math.max(1, Math.round(perYear)) };
}

/** The returns are in order of date, which settles the order within a date. */
function* daysOf(ends: readonly Cell[]): Steps<number[] | undefined> {
  if (ends.length === 0) return undefined;
  const { readings, orders } = yield* readDateColumn(ends);
  return orders
    .map((order) => readings.map((reading) => reading?.[order] ?? NaN))
    .find((days) => days.every((day, i) => day >= (days[i - 1] ?? 0)));
}

function* describe(grid: Grid, column: Cell, count: number): Steps<Omit<History, "returns">> {
  // A history that runs across the sheet has no columns to speak of.
  if (grid.length <= 2 && widthOf(grid) > 2) return { column: "" };
  const { start, priceHeader, clock } = historyLayout(grid, textOf(column));
  const cells = clock ? grid.slice(start).map(clock.dateOf) : [];
  return { column: priceHeader, dates: yield* datesOf(cells, count) };
}

/** The returns of a price history, with what a user needs to see that it was read rightly. */
export function* describeHistory(request: HistoryRequest): Steps<History> {
  const { returns: all, ends } = yield* stage(readDatedReturns(request), 0, 0.5);
  const returns = all.some(Boolean) ? readSample(all.map((value) => [value])) : [];
  // Zeros at either end have been left out.
  const first = all.findIndex(Boolean);
  const days = yield* stage(daysOf(ends.slice(first, first + returns.length)), 0.5, 0.6);
  const grid = yield* stage(splitLines(unfoldCell(request.history)), 0.6, 0.8);
  return { returns, days, ...(yield* stage(describe(grid, request.column, all.length), 0.8, 1)) };
}
