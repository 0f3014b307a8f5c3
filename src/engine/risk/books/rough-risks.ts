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
/** A coarse grid's value jumps a little where it gains a cell. Over a shift shorter than this, that would show as vega. */
const SHORT_SHIFT = 1e-4;
/** Of the parallel vega: two sides of a shift that differ by more have a jump between them. */
const UNEVEN = 0.005;

/** One way to value a column of options. */
interface Valuer {
  readonly today: readonly number[];
  under(model: Model): Steps<number[]>;
}

function slopes(lower: readonly number[], higher: readonly number[], step: number): number[] {
  return higher.map((value, i) => (value - lower[i]) / step);
}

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
  const exact: Valuer = {
    today: checked,
    *under(moved) {
      return (yield* valuationsOf(column, { model: moved, curves })).map(({ value }) => value);
    },
  };
  const quick: Valuer =
    roughValues && rough?.every(isNear)
      ? { today: rough, under: (moved) => roughValues(column, { model: moved, curves }) }
      : exact;

  let parallel = column.map(() => 0);
  function* slopesAlong({ line, down, up, size }: RiskFactor): Steps<number[]> {
    if (line.kind === "parameter") return slopes(yield* quick.under(down), yield* quick.under(up), size);
    // The model lies midway along a shift, which is so short that one side will do.
    const rising = slopes(quick.today, yield* quick.under(up), size / 2);
    if (line.kind === "vega") parallel = rising;
    if (size >= SHORT_SHIFT || quick === exact) return rising;
    const falling = slopes(yield* quick.under(down), quick.today, size / 2);
    const isEven = rising.every((slope, i) => Math.abs(slope - falling[i]) <= UNEVEN * Math.abs(parallel[i]));
    return isEven ? rising : slopes(exact.today, yield* exact.under(up), size / 2);
  }

  const unfelt = unfeltMoves(model, column[0].years, moves);
  const found: number[][] = [];
  for (const [k, move] of moves.entries()) {
    const fraction = 0.1 + (0.9 * k) / moves.length;
    yield { fraction, label: "Pricing the book" };
    found.push(unfelt.includes(move) ? column.map(() => 0) : yield* stage(slopesAlong(move), fraction, fraction));
  }
  return today.map((risk, i) => ({ ...risk, derivatives: found.map((along) => along[i]) }));
}
