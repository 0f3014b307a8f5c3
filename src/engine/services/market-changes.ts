// What changed from one market to a later one.
import { spellDate, yearsBetween } from "../core/calendar";
import { check } from "../core/errors";
import { stage, type Steps } from "../core/steps";
import { forwardAt } from "../curves/curves";
import { laterCurves } from "../curves/later-curves";
import type { Grid } from "../io/cells/cells";
import { parseMarket } from "../io/markets/parse-market";
import { readTime, yearsTo } from "../io/markets/read-time";
import type { Market } from "../pricing/market";
import { bookValues, heldInstruments } from "../risk/scenarios/revalue";
import { positionsOn } from "./book-values";
import { volGrid } from "./surface-views";

/** Two markets' texts. */
export interface MarketPair {
  readonly before: string;
  readonly after: string;
}

export interface Levels {
  readonly spot: number;
  readonly tenors: readonly { readonly forward: number; readonly vol: number; readonly riskReversal: number }[];
}

/** Each market's spot, and by tenor its forward, its volatility there and its 25-delta risk reversal. */
export function* marketLevels(request: MarketPair & { readonly tenors: readonly string[] }): Steps<Levels[]> {
  const { before, after, tenors } = request;
  const levels: Levels[] = [];
  for (const market of [before, after]) {
    const { curves, date } = parseMarket(market);
    const vols = yield* volGrid({ market, tenors, strikes: ["ATMF", "25d call", "25d put"] });
    const rows = vols.map(([vol, call, put], i) => ({
      forward: forwardAt(curves, yearsTo(readTime("tenor", tenors[i]), date)),
      vol,
      riskReversal: call - put,
    }));
    levels.push({ spot: curves.spot, tenors: rows });
  }
  return levels;
}

export type ProfitSplit = Readonly<Record<"spot" | "time" | "volatility" | "rest" | "total", number>>;

/** The profit of a book that was held throughout. The spot, the date, the model and the curves change in that order. */
export function* splitProfit(request: MarketPair & { readonly book: Grid }): Steps<ProfitSplit> {
  const [before, after] = [parseMarket(request.before), parseMarket(request.after)];
  const elapsed = yearsBetween(before.date, after.date);
  check(elapsed >= 0, "date", spellDate(after.date), `is before that of the other run, ${spellDate(before.date)}`);
  const book = heldInstruments(yield* positionsOn(before, request.book), before);
  const [from, to] = [before.curves.spot, after.curves.spot];
  const curves = laterCurves(before.curves, elapsed);
  const stages: [market: Market, spot: number, elapsed: number][] = [
    [before, from, 0],
    [before, to, 0],
    [{ model: before.model, curves }, to, elapsed],
    [{ model: after.model, curves }, to, elapsed],
    [{ model: after.model, curves: { ...after.curves, spot: from } }, to, elapsed],
  ];
  const values: number[] = [];
  for (const [i, [market, spot, years]] of stages.entries())
    values.push(...(yield* stage(bookValues(book, market, [spot], years), i / stages.length, (i + 1) / stages.length)));
  const [spot, time, volatility, rest] = values.slice(1).map((value, i) => value - values[i]);
  return { spot, time, volatility, rest, total: values[4] - values[0] };
}
