// BOOK, SCENARIOS and BOOKVAR: a book on a market.
import { type Refusal, refusalOf } from "../core/refusal";
import { stage, type Steps } from "../core/steps";
import type { Position } from "../instruments/position";
import { type BookDefaults, readBook, readBookRows } from "../io/books/read-book";
import { readingWarnings } from "../io/books/reading-warnings";
import type { Grid } from "../io/cells/cells";
import { parseMarket } from "../io/markets/parse-market";
import { readStrike } from "../io/markets/read-strike";
import { parseModel } from "../io/models/parse-model";
import { distributionOf } from "../risk/distribution";
import type { DatedMarket } from "../risk/markets/dated-market";
import { strikeOf } from "../risk/markets/strikes";
import { type ValuedBook, valueBook } from "../risk/scenarios/book-greeks";
import { type BookVar, bookVar as varOfBook } from "../risk/scenarios/book-var";
import { scenarioProfits, type Scenarios } from "../risk/scenarios/scenarios";

export { readMoves } from "../io/markets/read-moves";
export { bookTable, describePosition, type TableWithRefusals } from "../io/results/book-table";
export { BOOK_FIGURES, type BookFigures, type ValuedBook } from "../risk/scenarios/book-greeks";
export { MOST_SCENARIOS } from "../risk/scenarios/scenarios";
export type { BookVar } from "../risk/scenarios/book-var";

export interface BookRequest {
  readonly book: Grid;
  /** Market text. */
  readonly market: string;
}

function defaultsOf(market: DatedMarket): BookDefaults {
  return {
    today: market.date,
    spot: market.curves.spot,
    exercise: market.isAmerican ? "american" : "european",
    readStrike: (cell, contract, years) =>
      strikeOf(readStrike(cell ?? ""), market, years, "type" in contract ? contract.type : undefined),
  };
}

/** BOOK. The warnings are the market's, and those on how the book was read. */
export function* book(request: BookRequest): Steps<ValuedBook & { readonly warnings: readonly string[] }> {
  const market = parseMarket(request.market);
  const reading = yield* stage(readBookRows("book", request.book, defaultsOf(market)), 0, 0.05);
  const entries = reading.rows.map(({ position, error }) => position ?? refusalOf(error));
  const warnings = [...readingWarnings([reading]), ...(market.warning ? [market.warning] : [])];
  return { ...(yield* stage(valueBook(entries, market), 0.05, 1)), warnings };
}

export function* positionsOn(market: DatedMarket, cells: Grid): Steps<Position[]> {
  return (yield* stage(readBook("book", cells, defaultsOf(market)), 0, 0.05)).positions;
}

export interface ScenariosRequest extends BookRequest, Scenarios {}

/** SCENARIOS. */
export function* scenarios(request: ScenariosRequest): Steps<(number | Refusal)[][]> {
  const market = parseMarket(request.market);
  return yield* stage(scenarioProfits(yield* positionsOn(market, request.book), market, request), 0.05, 1);
}

export interface BookVarRequest extends BookRequest {
  /** The text of the real-world model. */
  readonly model: string;
  readonly confidence: number;
  readonly years: number;
}

/** BOOKVAR. */
export function* bookVar({ model, confidence, years, ...request }: BookVarRequest): Steps<BookVar> {
  const market = parseMarket(request.market);
  const distribution = distributionOf(parseModel(model), years);
  return yield* stage(varOfBook(yield* positionsOn(market, request.book), market, distribution, confidence), 0.05, 1);
}
