import { finish } from "../../src/engine/core/steps";
import { readChain } from "../../src/engine/io/chains/read-chain";
import { requireQuotes } from "../../src/engine/quotes/require-quotes";
import { STATUSES } from "../../src/engine/quotes/statuses";
import { CHAIN_FIELDS } from "../../src/taskpane/chain/chain-fields";
import { requestOf } from "../../src/taskpane/chain/request-of";
import { reword } from "../../src/taskpane/components/reword";
import { dailyChain } from "../support/daily-chain";

const CHAIN = dailyChain(0);
const [TITLE, HEADER, ...ROWS] = CHAIN;
const without = (column) => [TITLE, ...[HEADER, ...ROWS].map((row) => row.filter((_, index) => index !== column))];
const withColumn = (name, values) => [
  TITLE,
  [...HEADER, name],
  ...values.flatMap((value) => ROWS.map((row) => [...row, value])),
];
const FORMULA_WORDS = /\w=|[a-z][A-Z]|argument|\boptions? (?!symbols)|CHAIN/;

function objection(grid, options) {
  try {
    requireQuotes(finish(readChain(requestOf({ grid }, options))));
  } catch (error) {
    return reword(error.message, CHAIN_FIELDS, "Chain");
  }
}

test.each([
  [
    "no date",
    CHAIN.slice(1),
    {},
    "valuationDate",
    "The chain does not state the day of its quotes; set “Valuation date”.",
  ],
  ["a wrong date", CHAIN, { valuationDate: "soon" }, "valuationDate", '“Valuation date” is "soon": give a date'],
  [
    "a wrong threshold",
    CHAIN,
    { minDelta: "0.6", maxDelta: "0.4" },
    "maxDelta",
    "“Min delta” under Filter is 0.6: it must not exceed “Max delta” (0.4).",
  ],
  ["a dividend without a spot", CHAIN, { dividend: "1%" }, "spot", "set “Spot” too"],
  ["no expiries", without(0), {}, "expiry", "the “Expiry” column"],
  ["no types", without(1), {}, "type", "“Type of every row”"],
  ["no strikes", without(2), {}, "strikeColumn", "set the “Strike” column"],
  [
    "calls alone",
    CHAIN.filter((row) => row[1] !== "put"),
    {},
    "rate",
    "set “Spot”, “Rate” under Forwards and “Dividend yield”.",
  ],
  ["two underlyings", withColumn("underlying", ["AAA", "BBB"]), {}, "underlying", "Choose one in “Underlying”."],
  [
    "two quote dates",
    withColumn("quote date", ["2024-03-14", "2024-03-15"]),
    {},
    "quoteDate",
    "the “Quote date” column (Not used)",
  ],
  ["no quote left", CHAIN, { minDays: "400" }, "valuationDate", "Filter counts the quotes dropped"],
])("a chain with %s is refused in the pane's words, and the field is named", (_, grid, options, key, words) => {
  const { text, keys } = objection(grid, options);
  expect(text).toContain(words);
  expect(text).not.toMatch(FORMULA_WORDS);
  expect(keys).toContain(key);
});

test("no reason to drop a quote names an option's key", () => {
  for (const reason of Object.values(STATUSES)) expect(reword(reason, CHAIN_FIELDS).text).not.toMatch(FORMULA_WORDS);
});

test("the user's own text, plain words and a model's parameters are left alone", () => {
  const inWords = (message) => reword(message, CHAIN_FIELDS, "Chain").text;
  expect(inWords('spot="give rate minDays=3": give a number.')).toBe('“Spot” is "give rate minDays=3": give a number.');
  for (const message of ["The rate and the spot of this expiry differ.", "nu=-1: must be above 0."])
    expect(inWords(message)).toBe(message);
});
