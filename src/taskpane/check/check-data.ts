// The check's inputs. All are Black–Scholes at a zero rate, so that every result has a closed form.
import { toSerial } from "../../engine/services/dates";
import { blackPrice } from "../../engine/services/prices";
import { at, column, formula, heading } from "../sheets/blocks";
import { DATE_FORMAT } from "../sheets/sheet-writer";
import type { Block } from "../workbook";

export const SIGMA = 0.2;
export const SPOT = 100;
export const TODAY = toSerial(2026, 1, 5)!;
export const EXPIRY = TODAY + 365;
export const RETURNS = Array.from({ length: 100 }, (_, day) => 0.01 * Math.tan(1.2 * Math.sin(day + 1)));

const HALF_SPREAD = 0.01;
const QUOTES = [85, 90, 95, 100, 105, 110, 115].flatMap((strike) =>
  (["call", "put"] as const).map((type) => {
    const mid = blackPrice(type, SPOT, strike, SIGMA);
    return [type, strike, mid - HALF_SPREAD, mid + HALF_SPREAD];
  }),
);

/** Excel on the web is reported to refuse an argument of over 10,000 cells, which is a chain of 500 rows. */
const [LARGE_ROWS, LARGE_COLUMNS] = [1000, 20];
export const LARGE_CELLS = LARGE_ROWS * LARGE_COLUMNS;

/** Where the blocks below put each input. */
export const RANGES = {
  chain: `G5:K${5 + QUOTES.length}`,
  returns: `M6:M${5 + RETURNS.length}`,
  prices: "O6:O8",
  book: "Q5:T6",
  hedges: "R5:T6",
  blank: "W6",
  zeroAndBlank: "V6:W6",
  strikesWithText: "V7:X7",
  strikesWithError: "V8:X8",
  notAvailable: "W8",
  manyStrikes: `Z6:AS${5 + LARGE_ROWS}`,
};

export const DATA_BLOCKS: readonly Block[] = [
  heading("G4", "Synthetic inputs"),
  heading("G5", "expiry", "type", "strike", "bid", "ask", "", "returns", "", "prices"),
  at("G6", column(QUOTES.map(() => EXPIRY)), DATE_FORMAT),
  at("H6", QUOTES),
  at("M6", column(RETURNS)),
  at("O6", column([100, 110, 99])),
  heading("Q5", "quantity", "type", "strike", "expiry", "", "for the probes"),
  at("Q6", [[10, "call", SPOT, EXPIRY]]),
  at("V6", [[0], [SPOT, "text", SPOT], [SPOT, formula("=NA()"), SPOT]]),
  at("Z6", Array(LARGE_ROWS).fill(Array(LARGE_COLUMNS).fill(SPOT + 1))),
];
