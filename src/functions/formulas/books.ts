import { type BookRequest, readMoves } from "../../engine/services/book-values";
import { check } from "../../engine/services/errors";
import { formatModel } from "../../engine/services/models";
import { type Argument, toGrid, toGridOfNumbers, toSingleCell } from "../cells-in";
import { jobResult } from "../cells-out";
import { rememberedJob } from "../remembered-job";
import { modelIn, numberIn, optionalNumberIn } from "../single-values";

function requestOf(book: Argument, market: Argument): BookRequest {
  return { market: String(toSingleCell("market", market) ?? ""), book: toGrid(book) };
}

/**
 * Values a book on a market: a header, a row for each position, then the total. Vega and rho are per point, and theta is per calendar day.
 * @customfunction BOOK
 * @param book Columns headed quantity, type, strike and expiry, with any multiplier and side. Option symbols may stand for the type, strike and expiry.
 * @param market The result of SURFACE, MARKET or MOVE.
 * @cancelable
 */
export function bookOnMarket(
  book: unknown[][],
  market: unknown[][],
  invocation?: CustomFunctions.CancelableInvocation,
): Promise<unknown[][]> {
  return jobResult(invocation!, () => rememberedJob("bookTable", requestOf(book, market)), "Give fewer positions");
}

/**
 * A book's profit by full revaluation, with the moves of the spot down and those of volatility across.
 * @customfunction SCENARIOS
 * @param book The positions, as for LEVY.BOOK.
 * @param market The result of SURFACE, MARKET or MOVE.
 * @param spotMoves Moves of the spot as shares: -0.1 is a fall by a tenth.
 * @param [volMoves] Moves of volatility as shares: 0.25 takes 20% to 25%. None if left out.
 * @param [days] Calendar days that pass, with the spot at its new level. 0 if left out.
 * @cancelable
 */
export function scenarios(
  book: unknown[][],
  market: unknown[][],
  spotMoves: unknown[][],
  volMoves?: unknown[][],
  days?: unknown[][],
  invocation?: CustomFunctions.CancelableInvocation,
): Promise<unknown[][]> {
  return jobResult(invocation!, () => {
    const [down, across] = [
      readMoves("spotMoves", toGridOfNumbers(spotMoves)),
      readMoves("volMoves", toGridOfNumbers(volMoves)),
    ];
    check(down.length > 0, "spotMoves", "", "give at least one, which may be 0");
    return rememberedJob("scenarios", {
      ...requestOf(book, market),
      spotMoves: down,
      volMoves: across.length > 0 ? across : [0],
      days: optionalNumberIn("days", days) ?? 0,
    });
  });
}

/**
 * A book's VaR and CVaR side by side, when the spot moves at once by a model's real-world return. Volatilities stay as they are.
 * @customfunction BOOKVAR
 * @param book The positions, as for LEVY.BOOK.
 * @param market The result of SURFACE, MARKET or MOVE, which prices the book.
 * @param model The real-world model of the return, such as the result of FIT.
 * @param confidence A probability, such as 0.99.
 * @param years The horizon. A model fitted to daily returns counts trading days, so one day is 1/252.
 * @cancelable
 */
export function bookVar(
  book: unknown[][],
  market: unknown[][],
  model: unknown[][],
  confidence: unknown[][],
  years: unknown[][],
  invocation?: CustomFunctions.CancelableInvocation,
): Promise<unknown[][]> {
  return jobResult(invocation!, () =>
    rememberedJob("bookVar", {
      ...requestOf(book, market),
      model: formatModel(modelIn(model)),
      confidence: numberIn("confidence", confidence),
      years: numberIn("years", years),
    }),
  );
}
