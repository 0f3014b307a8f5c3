import { toSerial } from "../../../../src/engine/core/calendar";
import { finish } from "../../../../src/engine/core/steps";
import { readBook } from "../../../../src/engine/io/books/read-book";

const TODAY = toSerial(2026, 1, 2);
const [JUNE, MARCH] = [toSerial(2026, 6, 19), toSerial(2027, 3, 4)];
const read = (grid, name = "book") =>
  finish(readBook(name, grid, { today: TODAY })).map(({ quantity, contract, strike, years }) => [
    quantity,
    contract,
    strike,
    years,
  ]);
const CLEAN = [
  [-10, "put", 3500.5, JUNE],
  [2.5, "asian call", 4000, MARCH],
];

test.each([
  [
    "a title, other columns and another order",
    [
      ["Desk A"],
      ["Trade", "Maturity", "Strike", "Call/Put", "Qty"],
      ["a", JUNE, 3500.5, "P", -10],
      ["b", MARCH, 4000, "Asian Call", 2.5],
    ],
  ],
  [
    "a side and a multiplier that agree with the quantity",
    [
      ["Qty", "Type", "Strike", "Expiry", "L/S", "Mult"],
      [...CLEAN[0], "S", 1],
      [...CLEAN[1], "Long", ""],
    ],
  ],
  [
    "blank rows, sent as nulls or as zeros",
    [[null, null, null, null], CLEAN[0], [0, 0, 0, 0], CLEAN[1], ["", "", "", ""]],
  ],
  [
    "text, with the day first",
    [
      ["−10", " Put ", "3500,5", "19/06/2026"],
      ["2,5", "asian call", "4000", "04/03/2027"],
    ],
  ],
  [
    "text, with the month first",
    [
      ["-10", "put", "3,500.50", "6/19/2026"],
      ["2.5", "asian call", "4000", "3/4/2027"],
    ],
  ],
  [
    "the lines of a file",
    [["quantity;type;strike;expiry"], ["-10;put;3500,5;2026-06-19"], ["2,5;asian call;4000;2027-03-04"]],
  ],
])("a book with %s reads as the clean one", (_, grid) => {
  expect(read(grid)).toEqual(read(CLEAN));
});

test("an expiry is a date, a number of years or a tenor", () => {
  const book = [TODAY + 73, 0.25, "18m", "73d"].map((expiry) => [1, "call", 100, expiry]);
  expect(read(book).map(([, , , years]) => years)).toEqual([0.2, 0.25, 1.5, 0.2]);
});

test("a row that another column calls short must have a negative quantity, whatever that column's header", () => {
  const book = (quantity) => [
    ["Position", "Qty", "Type", "Strike", "Expiry"],
    ["Long", 5, "call", 100, JUNE],
    [" Short", quantity, "put", 90, JUNE],
  ];
  expect(read(book(-5)).map(([quantity]) => quantity)).toEqual([5, -5]);
  expect(() => read(book(5))).toThrow("Row 3 of the book: quantity=5");
});

test("hedges need no quantities, and ignore any that they have", () => {
  const bare = read(
    CLEAN.map((row) => row.slice(1)),
    "hedges",
  );
  expect(bare.map(([quantity]) => quantity)).toEqual([1, 1]);
  expect(read(CLEAN, "hedges")).toEqual(bare);
});

test.each([
  [[[null]], "book: the range is empty"],
  [[["call", 100, JUNE]], 'headed "quantity"'],
  [[[100, JUNE, 1, "call"]], "in that order or under a header"],
  [[[1, "call", 100, JUNE, "sell"]], "in that order or under a header"],
  [
    [
      ["Side", "Qty", "Type", "Strike", "Expiry"],
      ["Sell", 1, "call", 100, JUNE],
    ],
    'the row says "Sell"',
  ],
  [
    [
      ["Qty", "Type", "Strike", "Expiry", "L/S"],
      [...CLEAN[1], "S"],
    ],
    'side="S"',
  ],
  [
    [
      ["Qty", "Type", "Strike", "Expiry", "Contract multiplier"],
      [...CLEAN[1], 100],
    ],
    "multiplier=100",
  ],
  [[CLEAN[0], ["", "call", 100, JUNE]], 'Row 2 of the book: quantity=""'],
  [[CLEAN[0], ["#N/A", "call", 100, JUNE]], 'quantity="#N/A"'],
  [[CLEAN[0], [1, "straddle", 100, JUNE]], 'type="straddle"'],
  [[[1, "call", "", JUNE]], 'strike=""'],
  [[[1, "call", "95%", JUNE]], "not a share"],
  [[[1, "call", 100, ""]], 'expiry=""'],
  [[[1, "call", 100, TODAY - 1]], "before the valuation date"],
  [[[1, "call", 100, "04/03/2027"]], 'expiry="04/03/2027"'],
  [new Array(10_001).fill(CLEAN[0]), "limit of 10000"],
])("book %# is refused with a message that says why", (grid, words) => {
  expect(() => read(grid)).toThrow(words);
});
