import fc from "fast-check";
import { finish } from "../../../../src/engine/core/steps";
import { readNumberColumns } from "../../../../src/engine/io/cells/number-columns";
import { readNumberText } from "../../../../src/engine/io/cells/number-text";

const read = (columns, mark?) => finish(readNumberColumns(columns, "choose", mark));

test.each([
  ["1,234.5", 1234.5],
  ["1.234,5", 1234.5],
  ["1 234,5", 1234.5],
  ["1'234.5", 1234.5],
  ["1,23,456.5", 123_456.5],
  ["1.234.567", 1_234_567],
  [".5", 0.5],
  ["0,125", 0.125],
  ["1.250", 1.25],
  ["5e-05", 0.00005],
  ["$12.50 ", 12.5],
  ["12,5 €", 12.5],
  ["USD 12", 12],
  ["１２.５", 12.5],
  ['="12.5"', 12.5],
  ["−3", -3],
  ["(3.5)", -3.5],
  ["-$3", -3],
  ["-", undefined],
  ["N/A", undefined],
  ["#DIV/0!", undefined],
  ["", undefined],
  ["1,2,3", NaN],
  ["12%", NaN],
  ["25 x 25", NaN],
  ["1e999", NaN],
  [true, NaN],
])("%s is read as %s", (cell, value) => {
  expect(read({ a: [cell] }).a).toEqual([value]);
});

test("each column has its own decimal mark, and one without a clue follows the others", () => {
  expect(read({ a: ["1,250", "0,5"], b: ["1,250", "0.5"] })).toEqual({ a: [1.25, 0.5], b: [1250, 0.5] });
  expect(read({ a: ["4.500"], b: ["0,5"] }).a).toEqual([4500]);
  expect(() => read({ a: ["1,250", "0,5", "0.5"] })).toThrow('a="1,250": this could be 1250 or 1.25; choose.');
  expect(read({ a: ["1,250", "0,5", "0.5"] }, "point").a).toEqual([1250, 0.5, 0.5]);
});

test("a small number among large text stays small unless a thousand times it belongs there", () => {
  expect(read({ a: ["1,5", "1.990,5", 2, "1.980,5", "2,5"] }).a).toEqual([1.5, 1990.5, 2, 1980.5, 2.5]);
  expect(read({ a: ["1.990,5", 1.985, "1.980,5"] }).a).toEqual([1990.5, 1985, 1980.5]);
  expect(read({ a: ["1,990.5", 1.985] }).a).toEqual([1990.5, 1.985]);
});

test("plain digits give the same double as the language's own reading", () => {
  fc.assert(
    fc.property(fc.stringMatching(/^\d{1,10}\.\d{0,9}$/), (text) => {
      expect(readNumberText(text).point).toBe(Number(text));
    }),
  );
});
