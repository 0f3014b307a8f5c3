import { finish } from "../../../../src/engine/core/steps";
import { MOST_HISTORY_ROWS, readReturns } from "../../../../src/engine/io/histories/read-returns";
import { serial } from "../chains/sample-chain";

const returnsOf = (history, column = null) => finish(readReturns({ history, column }));
const lines = (text) => text.split("\n").map((line) => [line]);
const PRICES = [1000, 1010.5, 995.25, 1020];
const EXPECTED = [1010.5 / 1000, 995.25 / 1010.5, 1020 / 995.25].map((ratio) => expect.closeTo(Math.log(ratio), 14));
const DAYS = ["2024-01-11", "2024-01-12", "2024-01-16", "2024-01-17"];
const dated = (rowOf) => PRICES.map((price, i) => rowOf(DAYS[i], price, i));

test.each(
  Object.entries({
    "a bare column": PRICES.map((price) => [price]),
    "a bare row": [PRICES],
    "a bare column with a header, gaps and error cells": [
      ["SPX"],
      [1000],
      [null],
      [1010.5],
      ["#N/A"],
      [0],
      [995.25],
      [1020],
      [""],
    ],
    "a bare column with decimal commas": lines("Kurs\n1.000\n1.010,5\n995,25\n1.020"),
    "a bare column with thousands commas": lines("1,000\n1,010.5\n995.25\n1,020"),
    "dates and prices across": [DAYS.map(serial).reverse(), [...PRICES].reverse()],
    "serials and prices without a header": dated((day, price) => [serial(day), price]).reverse(),
    "the adjusted close, not the close": [
      ["Date", "Close", "Adj Close", "Volume"],
      ...dated((day, price) => [day, 7, price, 45_000]),
    ],
    "a web page with a dividend row": [
      [
        "Date",
        "Open",
        "Close Close price adjusted for splits.",
        "Adj Close Adjusted close price adjusted for splits and dividends.",
      ],
      ["Jan 18, 2024", "0.24 Dividend", null, null],
      ...dated((day, price) => [`Jan ${day.slice(8)}, 2024`, 5, 7, price]).reverse(),
    ],
    "a header in three rows": [
      ["Price", "Close", "High", "Volume"],
      ["Ticker", "SPY", "SPY", "SPY"],
      ["Date", "", "", ""],
      ...dated((day, price) => [day, price, 9, 9]),
    ],
    "title rows with dates, and a footer": [
      ["Security", "SPX Index"],
      ["Start Date", 45_302],
      [],
      ["Date", "PX_LAST"],
      ...dated((day, price) => [serial(day), price]),
      ["Average", 1006],
    ],
    "a column of row numbers, and an unknown header": [
      ["", "DATE", "SP500"],
      ...dated((day, price, i) => [i, day, price]),
    ],
    "holidays marked by a dot": lines(
      "DATE,VALUE\n2024-01-11,1000\n2024-01-12,1010.5\n2024-01-15,.\n2024-01-16,995.25\n2024-01-17,1020",
    ),
    "currency signs, month first and newest first": lines(
      'Date, Close/Last\n1/17/2024,"$1,020 "\n1/16/2024,$995.25\n1/12/2024,$1010.5\n1/11/2024,$1000',
    ),
    "German lines": lines(
      "Datum;Erster;Schlusskurs\n17.01.24;1;1.020\n16.01.24;1;995,25 €\n12.01.24;1;1.010,5\n11.01.24;1;1.000",
    ),
    "German numbers that Excel typed in part": [["Kurs"], [1], ["1.010,5"], ["995,25"], [1.02]],
    "French spaces and months": lines(
      "Date\tDernier\n1 févr. 2024\t1\u202f000,00\n1 mars 2024\t1 010,50\n1 août 2024\t995,25\n1 déc. 2024\t1 020,00",
    ),
    "rows in no order, with one repeated": [["Date", "Close"], ...[2, 0, 3, 1, 2].map((i) => [DAYS[i], PRICES[i]])],
    "day-first dates that Excel typed in part, month first": [
      ["Date", "Price"],
      ...[serial("2024-11-01"), serial("2024-12-01"), "16/01/2024", "17/01/2024"].map((day, i) => [day, PRICES[i]]),
    ],
    "dates in doubt whose order is the same both ways": [
      ["Date", "Close"],
      ...dated((_, price, i) => [`01/0${i + 2}/2024`, price]),
    ],
    "months, newest first": [["Month", "Close"], ...dated((_, price, i) => [`2023-${i + 9}`, price]).reverse()],
    "years, newest first": [["Year", "Level"], ...dated((_, price, i) => [2020 + i, price]).reverse()],
    "times of one day, newest first": [
      ["time", "close"],
      ...dated((_, price, i) => [`2024-01-11T${10 + i}:30:00Z`, price]).reverse(),
    ],
    "Unix times": [["timestamp", "close"], ...dated((day, price) => [Date.parse(day), price]).reverse()],
  }),
)("%s gives log returns, oldest first", (_, history) => {
  expect(returnsOf(history)).toEqual(EXPECTED);
});

test("prices the size of date serials are prices", () => {
  const rows = [
    ["Close", "Volume"],
    [40_000, 5],
    [44_000, 9],
    [42_000, 7],
  ];
  expect(returnsOf(rows)).toEqual([1.1, 42 / 44].map((ratio) => expect.closeTo(Math.log(ratio), 14)));
});

test("without a header, dates are told from prices of their size by moving less", () => {
  expect(
    returnsOf([
      [44_000, 45_303],
      [40_000, 45_302],
    ]),
  ).toEqual([expect.closeTo(Math.log(1.1), 14)]);
});

test("among several series the user chooses, by header, number or letter", () => {
  const rows = [["Date", "AAPL", "MSFT"], ...dated((day, price) => [day, 180.5, price])];
  expect(() => returnsOf(rows)).toThrow(/AAPL, MSFT/);
  for (const column of ["msft", 3, "C"]) expect(returnsOf(rows, column)).toEqual(EXPECTED);
  expect(() => returnsOf(rows, "GOOG")).toThrow(/column="GOOG".*AAPL/);
  expect(() => returnsOf(rows, "Date")).toThrow(/holds the dates/);
});

test.each([
  ["returns", [[0.01], [-0.02], [0.005]], /price=-0.02: row 2 is negative/],
  ["one price", [["Close"], [100]], /at least two/],
  ["nothing", [[null]], /empty/],
  ["a mistyped price", [[100], ["1O1"], [102]], /price="1O1": row 2/],
  ["a lost thousands mark", [[995.5], [1.005], [998]], /price=1.005: row 2/],
  ["two prices for one date", lines("Date,Close\n2024-01-11,10\n2024-01-11,20\n2024-01-12,11"), /rows 2 and 3/],
  [
    "a price without a date",
    lines("Date,Close\n2024-01-11,10\n2024-13-45,12\n2024-01-15,11"),
    /date="2024-13-45": row 3/,
  ],
  ["dates that run either way", lines("Date,Close\n01/02/2024,10\n02/01/2024,11"), /day or the month/],
  ["periods that cannot be read", lines("Q2 2024,10\nQ1 2024,11\nQ4 2023,12"), /date="Q2 2024"/],
  ["two-digit years across a century", lines("Date,Close\n12/30/49,16\n1/13/50,17\n1/16/50,18"), /four digits/],
])("%s: refused with the reason", (_, history, message) => {
  expect(() => returnsOf(history)).toThrow(message);
});

test("a history past the limit is refused before it is read", () => {
  expect(() => returnsOf(new Array(MOST_HISTORY_ROWS + 1).fill([1]))).toThrow(`the limit is ${MOST_HISTORY_ROWS} rows`);
});
