// The curves and cash dividends of a market, from pairs of a time and a number.
import { checkRate } from "../../core/checks";
import { check } from "../../core/errors";
import type { CashDividend } from "../../curves/curves";
import { laterCurve, SAME_TIME, stillAhead } from "../../curves/later-curves";
import { flatCurve, type ZeroCurve } from "../../curves/zero-curve";
import { type Cell, type Grid, isBlank } from "../cells/cells";
import { numberOption } from "../cells/options";
import { isFilled } from "../cells/rows";
import { readTime, yearsAhead, yearsTo } from "./read-time";

export type TimedValue = readonly [time: Cell, value: Cell];

const MOST_POINTS = 500;

const readNumber = numberOption(Number.isFinite, "give a number");
const readAmount = numberOption((amount) => amount >= 0, "give each amount as cash for one share, from 0 up");

export function readRate(name: string, cell: Cell): number {
  const rate = readNumber(cell, name);
  checkRate(name, rate);
  return rate;
}

/** Two columns or two rows, with or without a header. */
export function timedValuesIn(name: string, grid: Grid): TimedValue[] {
  const rows = grid.filter((row) => row.some(isFilled));
  const isAcross = rows.length === 2 && rows.every((row) => row.slice(2).some(isFilled));
  const pairs = isAcross ? rows[0].map((time, i) => [time, rows[1][i]]).filter((pair) => pair.some(isFilled)) : rows;
  const isHeader = pairs[0]?.every((cell) => !isFilled(cell) || !/\d/.test(String(cell)));
  const rule = "give two columns: dates, tenors or years, and a number for each";
  check(
    pairs.length <= MOST_POINTS + Number(isHeader ?? 0),
    name,
    `${pairs.length} rows`,
    `the limit is ${MOST_POINTS}`,
  );
  return pairs.slice(isHeader ? 1 : 0).map(([time, value, ...rest]) => {
    check(!rest.some(isFilled), name, `${2 + rest.length} columns`, rule);
    check(!isBlank(time) && !isBlank(value), name, isBlank(time) ? value : time, `its row is half empty; ${rule}`);
    return [time, value];
  });
}

/** Rates are not judged here: a yield that a chain implies for a few days may be far beyond 100%. */
export function curveOf(name: string, pairs: readonly TimedValue[], today: number): ZeroCurve {
  check(pairs.length > 0, name, "", "give a number, or times with a zero rate for each");
  const points = pairs
    .map(([time, rate]) => ({ time, years: yearsTo(readTime(name, time), today), rate: readNumber(rate, name) }))
    .sort((a, b) => a.years - b.years);
  points.forEach(({ time, years }, i) =>
    check(i === 0 || years - points[i - 1].years > SAME_TIME, name, time, "this time is given twice; keep one"),
  );
  return laterCurve(
    points.map(({ years, rate }) => ({ years, rate })),
    0,
  );
}

/** A number, or a range of times and zero rates. */
export function readZeroCurve(name: string, grid: Grid, today: number): ZeroCurve {
  if (grid.length === 1 && grid[0].length === 1) return flatCurve(readRate(name, grid[0][0] ?? ""));
  const pairs = timedValuesIn(name, grid);
  for (const [time, rate] of pairs) {
    yearsAhead(name, readTime(name, time), today);
    readRate(name, rate);
  }
  return curveOf(name, pairs, today);
}

/** Those that went ex today or earlier are left out. */
export function cashDividendsOf(pairs: readonly TimedValue[], today: number): CashDividend[] {
  const name = "cashDividends";
  const dividends = pairs.map(([time, amount]) => {
    check(!String(amount).includes("%"), name, amount, "give cash, and any yield as dividend");
    return { years: yearsTo(readTime(name, time), today), amount: readAmount(amount, name) };
  });
  return stillAhead(dividends, 0)
    .filter(({ amount }) => amount > 0)
    .sort((a, b) => a.years - b.years);
}
