// The risks of options that differ only in their strikes, and whose values come from a grid.
import { stage, type Steps } from "../../core/steps";
import type { EarlyExercise, European, Exotic, Instrument } from "../../instruments/instrument";
import { clamp } from "../../numerics/clamp";
import type { Market } from "../../pricing/market";
import { axesOf } from "./axes";
import type { RiskFactor } from "./risk-report";
import { roughRisks } from "./rough-risks";
import type { UnitRisk } from "./unit-risk";
import { valuedRisks } from "./valued-risks";

type GridOption = Instrument<EarlyExercise | Exotic>;

function vanillaOf(option: GridOption): Instrument<European> {
  const { strike, years } = option;
  return { kind: "european", type: option.kind === "touch" ? "put" : option.type, isDigital: false, strike, years };
}

const dot = (a: readonly number[], b: readonly number[]): number => a.reduce((sum, x, i) => sum + x * b[i], 0);

/** Each option steps along the model's axes. So does its vanilla, whose exact risks show what the steps' length costs. */
function* risksAlongAxes(
  column: readonly GridOption[],
  market: Market,
  moves: readonly RiskFactor[],
): Steps<UnitRisk[]> {
  const axes = axesOf(market.model, column[0].years, moves);
  const stepped = yield* stage(valuedRisks(column, market, axes), 0, 0.98);
  const vanillas = yield* stage(valuedRisks(column.map(vanillaOf), market, [...axes, ...moves]), 0.98, 1);
  const shares = moves.map((move) => axes.map((axis) => axis.shareOf(move)));

  return stepped.map(({ value, delta, derivatives: slopes }, i) => {
    const vanillaSlopes = vanillas[i].derivatives.slice(0, axes.length);
    const exact = vanillas[i].derivatives.slice(axes.length);
    // The vanilla's share by least squares. Those of an in and an out barrier add up to 1.
    const weighted = vanillaSlopes.map((slope, axis) => slope * axes[axis].size ** 2);
    const weight = clamp(dot(weighted, slopes) / dot(weighted, vanillaSlopes) || 0, 0, 1);
    const excess = slopes.map((slope, axis) => slope - weight * vanillaSlopes[axis]);
    return { value, delta, derivatives: shares.map((along, move) => weight * exact[move] + dot(along, excess)) };
  });
}

/** A model with parameters for each expiry has more axes than there are moves. */
export function gridRisks(
  column: readonly GridOption[],
  market: Market,
  moves: readonly RiskFactor[],
): Steps<UnitRisk[]> {
  return market.model.family.knots ? roughRisks(column, market, moves) : risksAlongAxes(column, market, moves);
}
