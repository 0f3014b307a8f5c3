import { finish } from "../../../../src/engine/core/steps";
import { readReturns } from "../../../../src/engine/io/histories/read-returns";
import { EXPIRIES, HEADER, letter, longTable, marketOf, QUOTES, serial, TODAY, yearsTo } from "./sample-chain";

const FRIDAY = "2024-03-15";
const IN_1904 = /1904 date system.*four years early/;
const in1904 = (iso) => serial(iso) - 1462;
const asText = (iso) => iso;

const chain = (dateOf, expiries = EXPIRIES) =>
  longTable(QUOTES.map((quote) => ({ ...quote, expiry: dateOf(expiries[EXPIRIES.indexOf(quote.expiry)]) })));
const withColumn = (rows, name, valueOf) => rows.map((row, i) => [...row, i ? valueOf(QUOTES[i - 1]) : name]);
const symbolOf = (q) => `SPX${q.expiry.slice(2).replaceAll("-", "")}${letter(q)}${q.strike}`;
const daysOf = (q) => serial(q.expiry) - TODAY;
const yearsOf = (...request) => marketOf(...request).forwards.map(({ years }) => years);
const FAR = ["2029-06-15", "2030-12-20"];

/** Each gives a request from the way a workbook sends a date cell. */
const MIXED = {
  "written expiries and a date cell": (cell) => [chain(asText), cell(FRIDAY)],
  "symbols and a date cell": (cell) => [
    [["Symbol", "Bid", "Ask"], ...QUOTES.map((q) => [symbolOf(q), q.bid, q.ask])],
    cell(FRIDAY),
  ],
  "written expiries and a column of date cells": (cell) => [withColumn(chain(asText), "date", () => cell(FRIDAY))],
  "written expiries and a date cell in a title": (cell) => [[["As of", cell(FRIDAY)], ...chain(asText)]],
  "an expiry option in writing and a date cell": (cell) => [
    chain(asText)
      .slice(0, 11)
      .map((row) => row.slice(1)),
    cell(FRIDAY),
    `expiry=${EXPIRIES[0]}`,
  ],
  "an expiry option from a cell and a written date": (cell) => [
    chain(asText)
      .slice(0, 11)
      .map((row) => row.slice(1)),
    FRIDAY,
    `expiry=${cell(EXPIRIES[0])}`,
  ],
  "expiry cells and a written date": (cell) => [chain(cell), FRIDAY],
  "expiry cells and a written title": (cell) => [[[`As of ${FRIDAY}`], ...chain(cell)]],
  "expiry cells, counted days and a written title": (cell) => [
    [[`As of ${FRIDAY}`], ...withColumn(chain(cell), "DTE", daysOf)],
  ],
  "expiry cells beside symbols, and a written date": (cell) => [withColumn(chain(cell), "Symbol", symbolOf), FRIDAY],
  "far written expiries, a written title and a date cell": (cell) => [
    [["As of 2024-03-13"], ...chain(asText, FAR)],
    cell("2024-03-13"),
  ],
  "far written expiries and a date cell on a Friday": (cell) => [chain(asText, FAR), cell(FRIDAY)],
  "written expiries a month apart, over a year off": (cell) => [
    chain(asText, ["2025-06-20", "2025-07-18"]),
    cell("2024-03-13"),
  ],
  "far expiry cells, a column of date cells and a written date": (cell) => [
    withColumn(chain(cell, ["2029-06-13", "2030-12-18"]), "date", () => cell(FRIDAY)),
    FRIDAY,
  ],
  "cells alone, quoted on a Friday that would seem a Saturday": (cell) => [
    withColumn(chain(cell), "date", () => cell(FRIDAY)),
  ],
  "cells alone, with days counted from a Friday": (cell) => [withColumn(chain(cell), "DTE", daysOf)],
  "cells alone, and a written exclusion": (cell) => [chain(cell), cell(FRIDAY), `exclude=${EXPIRIES[0]}`],
  "months as cells": (cell) => [chain(cell, ["2024-06-01", "2024-12-01"]), cell(FRIDAY), "expiryDay=thirdFriday"],
  "a column of expiries that Excel typed in part": (cell) => [
    chain((iso) => (iso === EXPIRIES[0] ? cell(iso) : iso)),
    FRIDAY,
  ],
};

test.each(Object.entries(MIXED))("%s: refused in the 1904 system, and read in the usual one", (_, requestOf) => {
  expect(() => marketOf(...requestOf(in1904))).toThrow(IN_1904);
  expect(marketOf(...requestOf(serial)).forwards.length).toBeGreaterThan(0);
});

test("the remedies give the right times to expiry", () => {
  expect(() => marketOf(chain(asText), in1904(FRIDAY))).toThrow(`as text: "${FRIDAY}" if so, and "2020-03-14" if not`);
  expect(() => marketOf(chain(in1904), FRIDAY)).toThrow("Give valuationDate as a date cell");
  const bySymbol = withColumn(chain(in1904), "Symbol", symbolOf);
  for (const rows of [chain(in1904), bySymbol, [[`As of ${FRIDAY}`], ...chain(in1904)]]) {
    expect(yearsOf(rows, in1904(FRIDAY))).toEqual(EXPIRIES.map(yearsTo));
  }
  expect(
    yearsOf(
      withColumn(chain(asText), "date", () => in1904(FRIDAY)),
      FRIDAY,
    ),
  ).toEqual(EXPIRIES.map(yearsTo));
});

test("cells alone need no remedy in the middle of the week", () => {
  const rows = withColumn(chain(in1904), "date", () => in1904("2024-03-13"));
  expect(yearsOf(rows)[0]).toBe(100 / 365);
});

test("a long-dated chain is read, with a warning unless something settles the system", () => {
  const warningsOf = (...request) => marketOf(...request).warnings;
  const justOverFour = chain(asText, ["2028-06-16", "2028-12-15"]);
  expect(warningsOf(chain(asText, FAR), TODAY)).toEqual([expect.stringContaining("1904")]);
  expect(warningsOf(justOverFour, serial("2024-03-13"))).toEqual([expect.stringContaining("1904")]);
  expect(warningsOf(chain(asText), in1904("2024-03-13"))).toEqual([expect.stringContaining("1904")]);
  expect(warningsOf(chain(in1904, FAR), FRIDAY)).toEqual([expect.stringContaining("1904")]);
  expect(warningsOf(justOverFour, FRIDAY)).toEqual([]);
  expect(warningsOf([[`As of ${FRIDAY}`], ...justOverFour], TODAY)).toEqual([]);
  expect(warningsOf(chain(serial, FAR), TODAY)).toEqual([]);
  expect(warningsOf(chain(asText, [EXPIRIES[0], "2028-06-16"]), TODAY, "expiry=2028-06-16")).toEqual([]);
});

test("Saturday expiries before 2016, one row long expired, and cells stacked under text are no signs", () => {
  expect(yearsOf(chain(serial, ["2011-03-19", "2011-06-18"]), "2011-01-24")[0]).toBe(54 / 365);
  const stale = [HEADER, [serial("2021-03-19"), "call", 5000, 1, 2], ...chain(serial).slice(1)];
  expect(yearsOf(stale, FRIDAY)).toEqual(EXPIRIES.map(yearsTo));
  const expiries = [EXPIRIES[0], "2028-06-16"];
  const stacked = [...chain(asText, expiries), ...chain(serial, expiries)];
  expect(yearsOf(stacked, FRIDAY)).toEqual(expiries.map(yearsTo));
});

test("a history whose dates Excel typed in part is refused in the 1904 system, not sorted wrongly", () => {
  const returnsOf = (cell) => {
    const days = [cell("2024-11-01"), cell("2024-12-01"), "16/01/2024", "31/01/2024", cell("2024-01-02")];
    return finish(readReturns({ history: days.map((day, i) => [day, 100 * 2 ** i]), column: null }));
  };
  expect(returnsOf(serial)).toEqual(Array(4).fill(expect.closeTo(Math.LN2, 14)));
  expect(() => returnsOf(in1904)).toThrow(IN_1904);
});
