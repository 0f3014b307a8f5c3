import { finish } from "../../../../src/engine/core/steps";
import { readReturns } from "../../../../src/engine/io/histories/read-returns";
import { serial } from "../chains/sample-chain";

const returnsOf = (history, column = null) => finish(readReturns({ history, column }));
const CLOSES = [100, 101.5, 99.25, 102, 103.5];
const EXPECTED = CLOSES.slice(1).map((close, i) => expect.closeTo(Math.log(close / CLOSES[i]), 14));
const DAYS = ["2024-01-29", "2024-01-30", "2024-01-31", "2024-02-01", "2024-02-02"];
/** Newest first, so that the dates must be read. */
const table = (headers, rowOf) => [
  ...headers.map((header) => header.split("|")),
  ...CLOSES.map((close, i) => rowOf(DAYS[i], close, i)).reverse(),
];
const bar = (close) => [close - 0.5, close + 1, close - 1, close];
const TWO_TICKERS = table(["Ticker|AAA|AAA|BBB|BBB", "Price|Open|Close|Open|Close", "Date||||"], (day, close, i) => [
  day,
  50 + i,
  51 + i,
  close - 1,
  close,
]);
const TWO_SERIES = table(["AAA Index|||BBB Index|", "Date|PX_LAST||Date|PX_LAST"], (day, close, i) => [
  i < 2 ? null : serial(DAYS[6 - i]),
  i < 2 ? null : 50 + i,
  null,
  serial(day),
  close,
]);

test.each(
  Object.entries({
    "bars without a header": table([], (day, close, i) => [Date.parse(day), ...bar(close), 1000 + i]),
    "times in a column of their own": table(["<DATE>|<TIME>|<CLOSE>"], (_, close, i) => [
      "2024.01.29",
      `${9 + i}:30:00`,
      close,
    ]),
    "times that Excel has typed": table([], (_, close, i) => [serial(DAYS[0]), (9 + i) / 24, ...bar(close)]),
    "times as digits": table(["Date|Time|Close"], (_, close, i) => [20240129, 93000 + 10000 * i, close]),
    "a date and a time as digits in one cell": table([], (_, close, i) => [`20240129 1${i}0000`, close]),
    "year, month and day apart": table(["Year|Month|Day|Close"], (day, close) => [
      ...day.split("-").map(Number),
      close,
    ]),
    "row names without a header": table(["Open|High|Low|Close"], (day, close) => [day, ...bar(close)]),
    "a ticker that is also a header": table(["|LOW.Open|LOW.High|LOW.Low|LOW.Close"], (day, close) => [
      day,
      ...bar(close),
    ]),
    "headers in another script": table(["日期|开盘|高|低|收盘"], (day, close) => [day, ...bar(close)]),
  }),
)("a history is read with %s", (_, rows) => {
  expect(returnsOf(rows)).toEqual(EXPECTED);
});

test("a ticker over several columns means its close, and a header that several tickers share is refused", () => {
  expect(returnsOf(TWO_TICKERS, "BBB")).toEqual(EXPECTED);
  expect(() => returnsOf(TWO_TICKERS, "Close")).toThrow(/say which column/);
});

test.each([5, "BBB Index"])("of two series side by side, column=%s keeps its own dates", (column) => {
  expect(returnsOf(TWO_SERIES, column)).toEqual(EXPECTED);
});

test("four series without a header are not taken for bars", () => {
  expect(() => returnsOf(table([], (day, close, i) => [day, close, 102 - i, 100 + i, 101]))).toThrow(
    /say which column/,
  );
});

test('a column is accepted as "column 2", the way that a refusal offers it', () => {
  const history = [100, 103, 101].map((price) => [300 - price, price]);
  expect(() => returnsOf(history)).toThrow(/column 2/);
  expect([...returnsOf(history, "column 2")]).toEqual(
    [Math.log(1.03), Math.log(101 / 103)].map((r) => expect.closeTo(r, 12)),
  );
});
