import { finish } from "../../../../src/engine/core/steps";
import { readBook } from "../../../../src/engine/io/books/read-book";

const read = (spot, ...rows) =>
  finish(readBook("book", [["quantity", "type", "strike", "expiry"], ...rows], { today: 46000, spot })).positions;

test.each([
  ['quantity="-1.000"', ["-1.000", "put", 4000, 1]],
  ['quantity="2.500"', ["(2.500)", "put", 4000, 1]],
  ['strike="3.900"', [1, "put", "3.900", 1]],
  ['barrier="3.000"', [1, "down-and-in put(barrier=3.000)", 4000, 1]],
])("%s reads two ways beside a spot of 4,000", (quoted, row) => {
  expect(() => read(4000, row)).toThrow(`Row 2 of the book: ${quoted}: could be`);
});

test("the spot settles a strike, and another decimal point a quantity", () => {
  expect(read(1.1, [1, "call", "1.125", "1.000"])).toMatchObject([{ strike: 1.125, years: 1 }]);
  expect(read(4000, ["1.125", "call", 4000, 1], ["2.5", "put", 4000, 1])[0].quantity).toBe(1.125);
});
