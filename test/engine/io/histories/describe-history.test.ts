import { finish } from "../../../../src/engine/core/steps";
import { describeHistory } from "../../../../src/engine/io/histories/describe-history";

const MONDAY = 45_292;
const price = (i) => 100 + 10 * Math.sin(i);
const described = (history, column = null) => finish(describeHistory({ history, column }));
const historyOn = (dateOf) => [
  ["Date", "Open", "Adj Close"],
  ...Array.from({ length: 60 }, (_, i) => [dateOf(i), price(i + 0.5), price(i)]),
];

test.each([
  ["weekdays", (i) => MONDAY + i + 2 * Math.floor(i / 5), 252],
  ["every day", (i) => MONDAY + i, 365],
  ["weeks, newest first", (i) => MONDAY - 7 * i, 52],
  ["months, day first", (i) => `15/${(i % 12) + 1}/${2015 + Math.floor(i / 12)}`, 12],
  ["hours", (i) => MONDAY + i / 24, 8766],
])("dates on %s give the periods in a year", (_, dateOf, periodsPerYear) => {
  expect(described(historyOn(dateOf)).dates.periodsPerYear).toBe(periodsPerYear);
});

test("each return has the day on which it ends, past a missing price and a flat start, in any order of rows", () => {
  const rows = [
    [1, 100],
    [2, 100],
    [3, 101],
    [4, ""],
    [5, 99],
    [13, 98],
  ].map(([day, close]) => [`${day}/1/2024`, close]);
  for (const ordered of [rows, rows.toReversed()]) {
    const { returns, days } = described([["Date", "Close"], ...ordered]);
    expect([returns.length, days]).toEqual([3, [MONDAY + 2, MONDAY + 4, MONDAY + 12]]);
  }
});

test("it names the column that was read", () => {
  const history = historyOn((i) => MONDAY + i);
  expect([described(history).column, described(history, 2).column]).toEqual(["Adj Close", "Open"]);
});

test("bare prices, down or across, have no dates", () => {
  const prices = Array.from({ length: 30 }, (_, i) => price(i));
  for (const history of [[prices], prices.map((value) => [value])]) {
    expect(described(history).returns).toHaveLength(29);
    expect(described(history).dates).toBeUndefined();
  }
});
