// A surface has a shift for each of dozens of expiries, and a checked value under each would take minutes. So the value
// and delta are the method's own, and the shifts are differenced on its coarse grid.
import { stage, type Steps } from "../../core/steps";
import type { Instrument } from "../../instruments/instrument";
import type { Model } from "../../models/model";
import type { Market } from "../../pricing/market";
import { defaultMethod } from "../../pricing/value";
import { distanceFrom } from "./axes";
import type { RiskFactor } from "./risk-report";
import type { UnitRisk } from "./unit-risk";
import { valuationsOf, valuedRisks } from "./valued-risks";

/** A rough value that is further than this from the checked one, as shares of it and of the spot, is not used. */
const LARGEST_GAP = { ofValue: 0.005, ofSpot: 1e-7 };
/** Of what a parallel shift does to the law at an option's expiry. */
const UNFELT = 1e-3;

/** The shifts of later expiries that leave the model up to this time as it is. */
function unfeltMoves(model: Model, years: number, moves: readonly RiskFactor[]): RiskFactor[] {
  const distanceTo = distanceFrom(model, years);
  const speedOf = ({ up, size }: RiskFactor): number => distanceTo(up) / size;
  const parallel = Math.max(0, ...moves.filter(({ line }) => line.kind === "vega").map(speedOf));
  return moves.filter((move) => (move.line.years ?? 0) > years && speedOf(move) < UNFELT * parallel);
}

export function* roughRisks(
  column: readonly Instrument[],
  market: Market,
  moves: readonly RiskFactor[],
): Steps<UnitRisk[]> {
  const { model, curves } = market;
  const today = yield* stage(valuedRisks(column, market, []), 0, 0.1);
  const checked = today.map(({ value }) => value);
  const roughValues = defaultMethod(column[0], market)?.roughValues;
  const rough = roughValues && (yield* stage(roughValues(column, market), 0.1, 0.1));
  const isNear = (value: number, i: number): boolean =>
    Math.abs(value - checked[i]) <= LARGEST_GAP.ofValue * checked[i] + LARGEST_GAP.ofSpot * curves.spot;
  const isRough = roughValues && rough?.every(isNear);
  const base = isRough ? (rough as number[]) : checked;

  function* valuesUnder(moved: Model, fraction: number): Steps<number[]> {
    yield { fraction, label: "Pricing the book" };
    if (isRough) return yield* stage(roughValues(column, { model: moved, curves }), fraction, fraction);
    return (yield* stage(valuationsOf(column, { model: moved, curves }), fraction, fraction)).map(({ value }) => value);
  }

  const unfelt = unfeltMoves(model, column[0].years, moves);
  const risks = today.map((risk) => ({ ...risk, derivatives: moves.map(() => 0) }));
  for (const [k, move] of moves.entries()) {
    if (unfelt.includes(move)) continue;
    const fraction = 0.1 + (0.9 * k) / moves.length;
    // The model lies midway along a shift, which is so short that one side will do.
    const isShift = move.line.kind !== "parameter";
    const lower = isShift ? base : yield* valuesUnder(move.down, fraction);
    const higher = yield* valuesUnder(move.up, fraction);
    risks.forEach(
      ({ derivatives }, i) => (derivatives[k] = (higher[i] - lower[i]) / (isShift ? move.size / 2 : move.size)),
    );
  }
  return risks;
}
