import { toSerial } from "../../../../src/engine/core/calendar";
import { finish } from "../../../../src/engine/core/steps";
import { datesOf } from "../../../../src/engine/instruments/dates";
import { readBook, readBookRows } from "../../../../src/engine/io/books/read-book";

const TODAY = toSerial(2026, 1, 2);
const [JUNE, MARCH] = [toSerial(2026, 6, 19), toSerial(2027, 3, 4)];
const read = (grid, name = "book", defaults = {}) =>
  finish(readBook(name, grid, { today: TODAY, ...defaults })).positions.map(({ quantity, contract, strike, years }) => [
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

test("thousands marks are read where the book's other numbers show its decimal mark", () => {
  const book = (quantity, strike, price) => [
    ["Qty", "Type", "Strike", "Expiry", "Price"],
    [quantity, "put", strike, JUNE, price],
  ];
  const clean = read(book(-1200, 3500, 1));
  for (const cells of [
    ["(1,200)", "$3,500", "12.35"],
    ["1.200-", "3.500", "12,35"],
    ["-1\u00a0200", "3 500", ""],
  ])
    expect(read(book(...cells))).toEqual(clean);
  expect(() => read(book("-1,200", "3500", "12"))).toThrow('quantity="-1,200"');
});

test("an expiry is a date, a number of years or a tenor", () => {
  const book = [TODAY + 73, 0.25, "18m", "73d"].map((expiry) => [1, "call", 100, expiry]);
  expect(read(book).map(([, , , years]) => years)).toEqual([0.2, 0.25, 1.5, 0.2]);
});

test("a row that an unknown column calls short must have a negative quantity", () => {
  const book = (quantity) => [
    ["View", "Qty", "Type", "Strike", "Expiry"],
    ["Long", 5, "call", 100, JUNE],
    [" Short", quantity, "put", 90, JUNE],
  ];
  expect(read(book(-5)).map(([quantity]) => quantity)).toEqual([5, -5]);
  expect(() => read(book(5))).toThrow("Row 3 of the book: quantity=5");
});

describe("lots, sides and symbols", () => {
  const UNITS = [
    [-200, "put", 3500.5, JUNE],
    [300, "call", 4000, MARCH],
  ];
  const [PUT, CALL] = ["SPXW  260619P03500500", ".SPX270304C4000"];
  const terms = UNITS.map((row) => row.slice(1));
  const COLUMNS = ["Type", "Strike", "Expiry"];

  test.each([
    [
      [
        ["Side", "Lots", "Multiplier", ...COLUMNS],
        ["Sell", 2, 100, ...terms[0]],
        ["Buy", 3, 100, ...terms[1]],
      ],
    ],
    [
      [
        ["Position", "Qty", "Contract size", ...COLUMNS],
        ["Short", -2, 100, ...terms[0]],
        ["Long", 30, 10, ...terms[1]],
      ],
    ],
    [
      [
        ["Qty", "Lots", "Lot size", ...COLUMNS],
        [-200, 2, 100, ...terms[0]],
        [300, 3, 100, ...terms[1]],
      ],
    ],
    [
      [
        ["Action", "Symbol", "Contracts", "Mult"],
        ["Sell to open", PUT, 2, 100],
        ["BTO", CALL, 3, 100],
      ],
    ],
    [[["Account 7"], ["Position", "Qty", "Type"], [PUT, "(200)", "Margin"], [CALL, 300, "Cash"], ["Total", 100, ""]]],
    [
      [
        ["Description", "Quantity"],
        ["SPX Jun19'26 3500.5 PUT", -200],
        ["SPX US 3/4/27 C4000 Index", 300],
      ],
    ],
    [[["Qty", ...COLUMNS], [-200, PUT, "", ""], ["Qty", ...COLUMNS], UNITS[1]]],
    [
      [
        [-200, PUT],
        [300, CALL],
      ],
    ],
    [
      [
        [PUT, -200],
        [CALL, 300],
      ],
    ],
    [[["symbol,side,quantity,multiplier"], [`${PUT},S,2,100`], [`${CALL},B,3,100`]]],
  ])("book %# reads as the one in units", (grid) => expect(read(grid)).toEqual(read(UNITS)));

  test("hedges may be symbols alone", () => {
    for (const header of [[], [["Symbol"]]])
      expect(read([...header, [PUT], [CALL]], "hedges")).toEqual(read(terms, "hedges"));
  });

  test("the options' underlying is the stock, and any other underlying is an error in its own row", () => {
    const grid = [
      ["Symbol", "Qty"],
      ["SPY", 50],
      ["SPY260619C00500000", 1],
      ["SPY260619P00500000", 1],
      ["QQQ", 5],
      [PUT, 1],
    ];
    const { rows, lacksMultiplier } = finish(readBookRows("book", grid, { today: TODAY }));
    expect(rows[0].position).toMatchObject({ quantity: 50, contract: { kind: "forward" }, strike: 0, years: 0 });
    expect(rows.map(({ error }) => error?.message.slice(0, 31))).toEqual([
      ...new Array(3),
      'Row 5 of the book: symbol="QQQ"',
      'Row 6 of the book: symbol="SPX"',
    ]);
    expect(lacksMultiplier).toBe(true);
  });
});

test("a plain option takes the market's exercise, unless its type or a column says otherwise", () => {
  const book = [
    ["Qty", "Type", "Strike", "Expiry", "Style"],
    ...[["put"], ["European put"], ["put", "E"], ["call", "American"], ["digital put"]].map(([type, style]) => [
      1,
      type,
      100,
      JUNE,
      style,
    ]),
  ];
  const kinds = (exercise) =>
    read(book, "book", { exercise })
      .map(([, { kind }]) => kind[0])
      .join("");
  expect([kinds("american"), kinds(undefined)]).toEqual(["aeeae", "eeeae"]);
});

describe("a trade with a start", () => {
  const daysOf = (type, today) => {
    const [[, contract, , years]] = read([[1, type, 100, TODAY + 120]], "book", { today });
    return datesOf({ ...contract, years }).map((date) => Number((today - TODAY + 365 * date).toFixed(6)));
  };

  test.each(["bermudan put(start=2026-01-02, steps=4)", `down-and-out call(barrier=80; steps=4; Start=${TODAY})`])(
    "keeps the dates of %s as the valuation date moves",
    (type) => {
      const found = [0, 1, 29, 30, 119].map((days) => daysOf(type, TODAY + days));
      expect(found).toEqual([[30, 60, 90, 120], [30, 60, 90, 120], [30, 60, 90, 120], [60, 90, 120], [120]]);
    },
  );

  test("needs the fixings that have passed, but for those within a few days of today", () => {
    const asian = (fixings) => `asian call(start=2026-01-02, steps=4, fixings=${fixings}, average=101)`;
    expect(daysOf(asian(1), TODAY + 45)).toEqual([60, 90, 120]);
    expect(() => daysOf(asian(1), TODAY + 70)).toThrow("give fixings=2");
    expect(() => daysOf(asian(2), TODAY + 45)).toThrow("give fixings=1");
    expect(daysOf(asian(1), TODAY + 61)).toEqual([62, 91, 120]);
    expect(daysOf(asian(2), TODAY + 58)).toEqual([89, 120]);
  });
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
      ["Qty", "Type", "Strike", "Expiry", "Side"],
      [...CLEAN[0], "Buy"],
    ],
    'side="Buy"',
  ],
  [
    [
      ["Qty", "Type", "Strike", "Expiry", "Side"],
      [...CLEAN[1], "both"],
    ],
    'side="both"',
  ],
  [
    [
      ["Qty", "Type", "Strike", "Expiry", "Mult"],
      [...CLEAN[1], -100],
    ],
    "multiplier=-100",
  ],
  [[["Qty", "Type", "Strike", "Expiry", "Mult"], [...CLEAN[1], 100], CLEAN[0]], 'Row 3 of the book: multiplier=""'],
  [
    [
      ["Qty", "Type", "Strike", "Expiry", "Mult", "Lots"],
      [...CLEAN[1], 100, 7],
    ],
    "does not match lots=7",
  ],
  [[[1, "call(start=2025-01-02)", 100, JUNE]], "type="],
  [[[1, "bermudan put(start=2026-02-02)", 100, JUNE]], "after the valuation date"],
  [[[1, "bermudan put(start=2025-02-02)", 100, "6m"]], "needs a date"],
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
