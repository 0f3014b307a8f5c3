import { orRefusal, type Refusal, refusalOf } from "../../core/refusal";
import { stage, type Steps } from "../../core/steps";
import { isTouched, withSide } from "../../instruments/barriers";
import type { Position } from "../../instruments/position";
import type { Market } from "../../pricing/market";
import { value } from "../../pricing/value";
import { greek } from "../greeks/greek";
import { DESK_UNITS } from "../markets/desk-units";
import { heldInstrument } from "./revalue";

export const BOOK_FIGURES = ["value", "delta", "gamma", "vega", "theta", "rho"] as const;
export type BookFigure = (typeof BOOK_FIGURES)[number];

/** In desk units, for the whole quantity. */
export type BookFigures = Readonly<Record<BookFigure, number | Refusal>>;

export interface ValuedPosition extends BookFigures {
  /** Undefined for a row that could not be read. */
  readonly position?: Position;
  /** Of one unit. */
  readonly price: number | Refusal;
  /** True where the spot is on or beyond its barrier. */
  readonly isTouched: boolean;
}

export interface ValuedBook {
  readonly rows: readonly ValuedPosition[];
  /** A figure that any row lacks is refused here too. */
  readonly total: BookFigures;
}

const figuresBy = (figureOf: (name: BookFigure) => number | Refusal): BookFigures =>
  Object.fromEntries(BOOK_FIGURES.map((name) => [name, figureOf(name)])) as BookFigures;

function refused(refusal: Refusal, position?: Position): ValuedPosition {
  return { ...figuresBy(() => refusal), price: refusal, position, isTouched: false };
}

function* valuePosition(position: Position, market: Market): Steps<ValuedPosition> {
  const { quantity, instrument } = heldInstrument(position, market);
  const { spot } = market.curves;
  const price = (yield* value(instrument, market)).value;
  const figures: Partial<Record<BookFigure, number | Refusal>> = { value: quantity * price };
  for (const name of BOOK_FIGURES) {
    if (name === "value") continue;
    const found = yield* orRefusal(greek(name, instrument, market));
    figures[name] = typeof found === "number" ? quantity * DESK_UNITS[name] * found : found;
  }
  const contract = withSide(position.contract, spot);
  const hasBarrier = contract.kind === "barrier" || contract.kind === "touch";
  return { ...(figures as BookFigures), position, price, isTouched: hasBarrier && isTouched(contract, spot) };
}

function totalOf(rows: readonly ValuedPosition[], name: BookFigure): number | Refusal {
  let sum = 0;
  for (const [i, { [name]: figure }] of rows.entries()) {
    if (typeof figure !== "number")
      return { ...figure, message: `Position ${i + 1} has no ${name}. ${figure.message}` };
    sum += figure;
  }
  return sum;
}

/** BOOK. A position that cannot be valued leaves the others their figures. */
export function* valueBook(book: readonly (Position | Refusal)[], market: Market): Steps<ValuedBook> {
  const yearsOf = (i: number): number => (book[i] as Partial<Position>).years ?? 0;
  const rows = new Array<ValuedPosition>(book.length);
  // Positions of one expiry share their work.
  for (const [done, i] of [...book.keys()].sort((a, b) => yearsOf(a) - yearsOf(b)).entries()) {
    const [entry, fraction] = [book[i], done / book.length];
    yield { fraction, label: "Pricing the book" };
    try {
      rows[i] = "contract" in entry ? yield* stage(valuePosition(entry, market), fraction, fraction) : refused(entry);
    } catch (error) {
      rows[i] = refused(refusalOf(error), entry as Position);
    }
  }
  return { rows, total: figuresBy((name) => totalOf(rows, name)) };
}
