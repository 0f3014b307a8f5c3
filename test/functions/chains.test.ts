import { chain, curve, forwards, returns } from "../../src/functions/formulas/chains";
import { DIVIDEND, longTable, QUOTES, serial, SPOT, TODAY } from "../engine/io/chains/sample-chain";
import { cell, cellError, cells, column } from "../support/functions";

test("CHAIN gives a header and a row for every contract, with nothing but numbers and text", async () => {
  const table = await cells(chain, [...longTable(), ["2024-06-21", "call", "?", 1, 2]], "15 March 2024");
  expect(table[0]).toEqual("expiry years type strike bid ask mid impliedVol delta status root row".split(" "));
  expect(table).toHaveLength(QUOTES.length + 2);
  expect(table.at(-1)).toEqual([serial("2024-06-21"), 98 / 365, "call", "", 1, 2, 1.5, "", "", "unreadable", "", 22]);
});

test("a wrong argument is #VALUE!, and a chain without forwards #N/A", async () => {
  expect(await cell(chain, longTable())).toEqual(cellError("#VALUE!", "valuationDate"));
  expect(await cell(chain, longTable(), TODAY, "minPrise=1")).toEqual(cellError("#VALUE!", "minPrice"));
  expect(await cell(forwards, longTable(), "2025-03-15")).toEqual(cellError("#N/A", "20 expired"));
});

test("CURVE reads the result of FORWARDS", async () => {
  const table = await cells(forwards, longTable(), TODAY, [["regression", "ols"]]);
  expect(table[0]).toEqual("expiry years discount rate forward forwardBid forwardAsk pairs R2 note root".split(" "));
  expect(await cell(curve, table, 0.5, "dividend", SPOT)).toBeCloseTo(DIVIDEND, 4);
});

describe("CURVE", () => {
  // Rates of 2% to one year and 3% to two; the forward grows by 1% a year from a spot of 100.
  const table = [
    ["years", "discount", "forward"],
    [2, Math.exp(-0.06), 100 * Math.exp(0.02)],
    [1, Math.exp(-0.02), 100 * Math.exp(0.01)],
    [0, 0, 0],
  ];
  const times = [0, 0.5, 1, 1.5, 4];
  const rates = [0.02, 0.02, 0.02, 0.04 / 1.5, 0.03];

  test("is log-linear between expiries and keeps its rates beyond them", async () => {
    const expected = times.map((years, i) =>
      [100 * Math.exp(0.01 * years), Math.exp(-rates[i] * years), rates[i], rates[i] - 0.01].map((value) =>
        expect.closeTo(value, 11),
      ),
    );
    expect(await cells(curve, table, column(times), [["Forward", "discount", "rate", "dividend"]], 100)).toEqual(
      expected,
    );
    expect(await cells(curve, table, column(times), "forward")).toEqual(expected.map((row) => row.slice(0, 1)));
  });

  test("says what is wrong or missing", async () => {
    expect(await cell(curve, table, 1, "dividend")).toEqual(cellError("#VALUE!", "spot"));
    expect(await cell(curve, table, 1, "carry")).toEqual(cellError("#VALUE!", 'what="carry"'));
    expect(await cell(curve, table, 45_000, "rate")).toEqual(cellError("#VALUE!", "years=45000"));
    expect(await cell(curve, table.slice(1), 1, "rate")).toEqual(cellError("#VALUE!", "header row"));
    expect(await cell(curve, table.slice(0, 2), 1, "forward")).toEqual(cellError("#N/A", "spot"));
  });
});

test("RETURNS spills one column", async () => {
  const history = [
    ["Date", "Open", "Close"],
    ["2024-01-12", 4, 110],
    ["2024-01-11", 2, 100],
  ];
  expect(await cells(returns, history)).toEqual([[expect.closeTo(Math.log(1.1), 15)]]);
  expect(await cells(returns, history, "open")).toEqual([[expect.closeTo(Math.LN2, 15)]]);
});
