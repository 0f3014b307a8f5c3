import { groupBy } from "../../core/group-by";
import type { OptionType } from "../../instruments/payoff";
import type { Cell, Grid } from "../cells/cells";
import { roughNumber } from "../cells/number-text";
import { cellAt } from "../cells/rows";
import type { Layout } from "./chain-layout";
import { typeOfWord } from "./chain-vocabulary";

/** Kendall's tau between price and strike. Mixed expiries keep it well short of 1. */
const CLEAR_TREND = 0.3;
const FEWEST_QUOTES = 3;

/**
 * Reads a column that tells calls from puts by two codes, such as 0 and 1 or TRUE and FALSE. Vendors disagree on
 * which is which, so the prices decide: calls fall with the strike and puts rise. Undefined where they do not.
 */
export function typeCodes(sample: Grid, layout: Layout): Map<Cell | undefined, OptionType> | undefined {
  const quotes = sample
    .map((row) => ({
      code: cellAt(row, layout.type),
      strike: roughNumber(cellAt(row, layout.strike)) ?? 0,
      price: roughNumber(cellAt(row, layout.ask ?? layout.price)) ?? 0,
    }))
    .filter(({ strike, price }) => strike > 0 && price > 0);
  const groups = [...groupBy(quotes, ({ code }) => code)];
  if (groups.length !== 2 || groups.some(([code, { length }]) => typeOfWord(code) || length < FEWEST_QUOTES)) {
    return undefined;
  }
  const [call, put] = groups.map(([code, some]) => ({ code, trend: trendOf(some) })).sort((a, b) => a.trend - b.trend);
  if (!(call.trend < -CLEAR_TREND && put.trend > CLEAR_TREND)) return undefined;
  return new Map([
    [call.code, "call"],
    [put.code, "put"],
  ]);
}

function trendOf(quotes: readonly { strike: number; price: number }[]): number {
  const signs = quotes.flatMap((a) => quotes.map((b) => Math.sign((a.strike - b.strike) * (a.price - b.price))));
  return signs.reduce((total, sign) => total + sign, 0) / signs.filter(Boolean).length;
}
