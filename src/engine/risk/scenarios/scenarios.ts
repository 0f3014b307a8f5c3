import { MOST_YEARS } from "../../core/checks";
import { check } from "../../core/errors";
import { type Refusal, refusalOf } from "../../core/refusal";
import { stage, type Steps } from "../../core/steps";
import { laterCurves } from "../../curves/later-curves";
import type { Position } from "../../instruments/position";
import { scaleModel } from "../../models/scale-model";
import type { Market } from "../../pricing/market";
import { checkMove } from "../markets/dated-market";
import { bookValues, heldInstruments } from "./revalue";

export interface Scenarios {
  /** As shares: −0.1 is a fall by a tenth. */
  readonly spotMoves: readonly number[];
  readonly volMoves: readonly number[];
  /** Calendar days that pass. */
  readonly days: number;
}

export const MOST_SCENARIOS = 10_000;

function checkScenarios({ spotMoves, volMoves, days }: Scenarios): void {
  const size = `${spotMoves.length} moves by ${volMoves.length} of volatility`;
  check(
    spotMoves.length * volMoves.length <= MOST_SCENARIOS,
    "spotMoves",
    size,
    `the limit is ${MOST_SCENARIOS} scenarios`,
  );
  for (const move of spotMoves) checkMove("spotMoves", move);
  for (const move of volMoves) checkMove("volMoves", move);
  check(days >= 0 && days <= 365 * MOST_YEARS, "days", days, "give the number of calendar days that pass, not a date");
}

/** The profit in each scenario: a row for each move of the spot, and in it a value for each move of volatility. */
export function* scenarioProfits(
  positions: readonly Position[],
  market: Market,
  scenarios: Scenarios,
): Steps<(number | Refusal)[][]> {
  checkScenarios(scenarios);
  const { spotMoves, volMoves, days } = scenarios;
  const book = heldInstruments(positions, market);
  const [today] = yield* stage(bookValues(book, market, [market.curves.spot]), 0, 0);
  const elapsed = days / 365;
  const curves = laterCurves(market.curves, elapsed);
  const spots = spotMoves.map((move) => curves.spot * (1 + move));

  const profits = spotMoves.map(() => new Array<number | Refusal>(volMoves.length));
  for (const [column, move] of volMoves.entries()) {
    // A price that is refused spoils its own scenario only.
    const refuse = (error: unknown, row: number): void => void (profits[row][column] = refusalOf(error));
    try {
      const work = bookValues(book, { model: scaleModel(market.model, 1 + move), curves }, spots, elapsed, refuse);
      const values = yield* stage(work, column / volMoves.length, (column + 1) / volMoves.length);
      values.forEach((value, row) => (profits[row][column] ??= value - today));
    } catch (error) {
      spots.forEach((_, row) => refuse(error, row));
    }
  }
  return profits;
}
