import fc from "fast-check";
import { InputError, NoAnswerError } from "../../../src/engine/core/errors";
import { finish } from "../../../src/engine/core/steps";
import { decodeFile } from "../../../src/engine/io/cells/decode-file";
import { CHAIN_OPTIONS } from "../../../src/engine/io/chains/chain-options";
import { readReturns } from "../../../src/engine/io/histories/read-returns";
import { chainTable } from "../../../src/engine/io/results/chain-table";
import { forwardsTable } from "../../../src/engine/io/results/forwards-table";
import { longTable, marketOf, TODAY } from "./chains/sample-chain";

const RUNS = { numRuns: Number(process.env.FUZZ_RUNS ?? 300) };
const WORDS =
  "Bid Ask Strike Calls Puts Date Expiry Close Last Symbol DTE C P * none 2024-06-21 3/4/24 1,250 1.250 0,5 - #N/A SPX240621C05000000 constructor __proto__".split(
    " ",
  );
const cell = fc.oneof(
  fc.constantFrom(...WORDS, null, "", 0, true, TODAY, 1e-300, 1e14),
  fc.double(),
  fc.integer({ min: -2, max: 6000 }),
  fc.string({ unit: fc.constantFrom(...'019.,;/-:" \t\n(CPjun') }),
  fc.string({ unit: "binary" }),
);
const anyGrid = fc.array(fc.array(cell, { maxLength: 7 }), { maxLength: 12 });
const options = fc.array(fc.tuple(fc.constantFrom(...Object.keys(CHAIN_OPTIONS)), cell), { maxLength: 1 });

/** A good table with some cells overwritten reaches further than noise does. */
const damaged = (table) =>
  fc.array(fc.tuple(fc.nat(table.length - 1), fc.nat(table[0].length), cell), { maxLength: 12 }).map((changes) => {
    const copy = table.map((row) => [...row]);
    for (const [row, column, value] of changes) copy[row][column] = value;
    return copy;
  });
const inAnyForm = (grids) =>
  fc
    .tuple(grids, fc.constantFrom("", "", ",", ";"))
    .map(([grid, mark]) => (mark ? grid.map((row) => [row.join(mark)]) : grid));

function expectCellsOrOurError(compute) {
  let cells;
  try {
    cells = compute().flat();
  } catch (error) {
    if (!(error instanceof InputError || error instanceof NoAnswerError)) throw error;
    return;
  }
  expect(cells.filter((value) => typeof value !== "string" && !Number.isFinite(value))).toEqual([]);
}

const readChain = (grid, date, text) => {
  const market = marketOf(grid, date, text);
  return [...finish(chainTable(market)), ...(market.forwards.length > 0 ? forwardsTable(market) : [])];
};

test("any chain gives finite cells or one of our errors", () => {
  const dates = fc.oneof({ arbitrary: fc.constant(TODAY), weight: 8 }, cell);
  const settings = fc.constantFrom("", "regression=ols,", "forward=smile,", "minStrikes=0, minPrice=0, maxSpread=1,");
  fc.assert(
    fc.property(
      inAnyForm(fc.oneof(anyGrid, { arbitrary: damaged(longTable()), weight: 3 })),
      dates,
      settings,
      options,
      (grid, date, first, more) =>
        expectCellsOrOurError(() => readChain(grid, date, first + more.map((pair) => pair.join("=")))),
    ),
    RUNS,
  );
});

test("any history gives finite returns or one of our errors", () => {
  const history = [["Date", "Open", "Close"], ...Array.from({ length: 9 }, (_, i) => [`${i + 8}/1/2024`, 5, 100 + i])];
  fc.assert(
    fc.property(inAnyForm(fc.oneof(anyGrid, damaged(history))), fc.option(cell, { freq: 2 }), (grid, column) =>
      expectCellsOrOurError(() => finish(readReturns({ history: grid, column }))),
    ),
    RUNS,
  );
});

test("any file gives a chain or one of our errors", () => {
  fc.assert(
    fc.property(fc.uint8Array(), (bytes) => expectCellsOrOurError(() => readChain(decodeFile(bytes), TODAY, null))),
  );
});

test.each([" ", "1", "1,", '"', "a", "1 ", "call", "-", ";a="])(
  "the longest cell, full of %j, is read without backtracking",
  (unit) => {
    const text = `${unit.repeat(32_000 / unit.length)}!`;
    const rows = longTable().map((row, i) => (i % 2 ? row.map(() => text) : row));
    expectCellsOrOurError(() => readChain([[text], ...rows], TODAY, null));
    expectCellsOrOurError(() => readChain(longTable(), text, text));
    expectCellsOrOurError(() => readChain(longTable(), TODAY, `exclude=${text}`));
    expectCellsOrOurError(() => finish(readReturns({ history: [[text], [text], [1], [2]], column: null })));
  },
);
