// A book on a market. Where a formula would show an error in a cell, the call throws it.
import * as books from "../services/book-values";
import { errorOf, type Refusal } from "../services/errors";
import { finish } from "../services/steps";
import type { Rows } from "./plain-data";
import { type BookPosition, positionOf } from "./positions";
import { ANY_CELL, ANY_NUMBER, modelText, readFields, readNumbers, readTable, textIn } from "./read-arguments";

/** Vega and rho are per point, and theta is per calendar day. */
export interface BookFigures {
  value: number;
  delta: number;
  gamma: number;
  vega: number;
  theta: number;
  rho: number;
}

export interface ValuedBook {
  /** The price is of one unit, and the other figures are of the whole quantity. */
  positions: (BookPosition & BookFigures & { price: number })[];
  total: BookFigures;
  warnings: string[];
}

export interface Scenarios {
  /** As shares: −0.1 is a fall by a tenth. */
  readonly spotMoves: readonly number[];
  readonly volMoves?: readonly number[];
  /** Calendar days that pass. */
  readonly days?: number;
}

export interface Horizon {
  readonly confidence: number;
  /** A model fitted to daily returns counts trading days, so one day is 1/252. */
  readonly years: number;
}

export interface BookVar {
  valueAtRisk: number;
  cvar: number;
}

function numberOf(figure: number | Refusal): number {
  if (typeof figure !== "number") throw errorOf(figure);
  return figure;
}

function figuresOf(figures: books.BookFigures): BookFigures {
  return Object.fromEntries(books.BOOK_FIGURES.map((name) => [name, numberOf(figures[name])])) as Record<
    keyof BookFigures,
    number
  >;
}

function requestOf(book: unknown, market: unknown): books.BookRequest {
  return { book: readTable("book", book), market: textIn("market", market) };
}

/** The value and Greeks of each position and of the whole, as LEVY.BOOK gives them. */
export function book(book: string | Rows, market: string): ValuedBook {
  const found = finish(books.book(requestOf(book, market)));
  const total = figuresOf(found.total);
  const positions = found.rows.flatMap((row) =>
    row.position ? [{ ...positionOf(row.position), ...figuresOf(row), price: numberOf(row.price) }] : [],
  );
  return { positions, total, warnings: [...found.warnings] };
}

/** The profits of LEVY.SCENARIOS: an array for each move of the spot, with a value for each move of volatility. */
export function scenarios(book: string | Rows, market: string, moves: Scenarios): number[][] {
  const { spotMoves, volMoves = [0], ...rest } = { ...moves };
  const { days = 0 } = readFields("moves", rest, { spotMoves: ANY_CELL, volMoves: ANY_CELL, days: ANY_NUMBER });
  const grid = {
    spotMoves: readNumbers("spotMoves", spotMoves, books.MOST_SCENARIOS),
    volMoves: readNumbers("volMoves", volMoves, books.MOST_SCENARIOS),
  };
  return finish(books.scenarios({ ...requestOf(book, market), ...grid, days })).map((row) => row.map(numberOf));
}

/** VaR and CVaR when the spot moves at once by a real-world model's return, as LEVY.BOOKVAR gives them. */
export function bookVar(book: string | Rows, market: string, model: string, horizon: Horizon): BookVar {
  const fields = readFields("horizon", horizon, { confidence: ANY_NUMBER, years: ANY_NUMBER }, ["confidence", "years"]);
  const found = finish(books.bookVar({ ...requestOf(book, market), model: modelText(model), ...fields }));
  return { valueAtRisk: found.valueAtRisk, cvar: found.conditionalValueAtRisk };
}
