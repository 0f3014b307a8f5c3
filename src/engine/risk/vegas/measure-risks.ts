import { fitSurface, recalibrate } from "../../calibration/calibrate";
import { missWarnings } from "../../calibration/market-miss";
import { errorsOf, scoreSlice } from "../../calibration/score";
import { spellDate } from "../../core/calendar";
import { check } from "../../core/errors";
import { stage, type Steps } from "../../core/steps";
import type { Position } from "../../instruments/position";
import { createModel, missingParameters, type Model, type PartialModel } from "../../models/model";
import type { Market } from "../../pricing/market";
import type { OptionChain } from "../../quotes/chain";
import { curvesOf } from "../../quotes/chain-curves";
import { type Bucket, DEFAULT_BUCKETS } from "../books/buckets";
import { checkBookDates } from "../books/check-book-dates";
import { parameterMove, riskParameters } from "../books/parameter-moves";
import { type Report, reportOf } from "../books/risk-report";
import { type BookPaths, checkWork, unitRisks } from "../books/unit-risks";
import { volatilityMoves } from "./volatility-moves";

export interface RiskSettings extends BookPaths {
  readonly buckets?: readonly Bucket[];
  /** The parameters that every recalibration holds. */
  readonly fixed: readonly string[];
}

export interface Measured {
  readonly market: Market;
  readonly report: Report;
  /** For each position, as `unitRisks` gives them. */
  readonly units: readonly number[][][];
  readonly warnings: readonly string[];
}

/** In volatility. A refit that gains less has only finished converging. */
const NOTABLE_GAIN = 1e-4;

/** The model that fits today's quotes, and the names that its recalibrations hold. */
function* fitted(
  given: PartialModel,
  chain: OptionChain,
  options: RiskSettings,
): Steps<{ model: Model; held: string[]; warnings: string[] }> {
  check(
    !given.entropy,
    "entropy",
    given.entropy,
    "such a model cannot be recalibrated; use one calibrated to the chain",
  );
  const held = [...options.fixed];
  const isWhole = missingParameters(given).length === 0;
  if (!isWhole) held.push(...Object.keys(given.values));
  const start = isWhole ? createModel(given) : (yield* fitSurface(given, chain)).model;
  const isFree = riskParameters(start).some(({ name }) => !held.includes(name));
  check(isFree, "fix", held.join(", "), "leaves nothing to recalibrate, so there would be no vega");

  const model = yield* recalibrate(start, chain, held);
  const scores = [start, model].map((one) => chain.slices.map((slice) => scoreSlice(one, slice)));
  const [before, after] = scores.map(errorsOf);
  const points = (vol: number): string => `${(100 * vol).toFixed(2)}%`;
  const refitted =
    `The model was not the best fit to these quotes, so it was recalibrated first: volRMSE went from ` +
    `${points(before.volRmse)} to ${points(after.volRmse)}. To hold parameters, list them in fix.`;
  const warnings = Math.abs(before.volRmse - after.volRmse) > NOTABLE_GAIN ? [refitted] : [];
  return { model, held, warnings: [...missWarnings(model.family, scores[1], held), ...warnings] };
}

function chainWarnings(chain: OptionChain, spot: number, positions: readonly Position[]): string[] {
  const warnings = [...chain.warnings];
  const last = chain.slices[chain.slices.length - 1];
  const late = positions.filter(({ years, contract }) => contract.kind !== "forward" && years > last.years + 0.02);
  if (late.length > 0)
    warnings.push(
      `Options that expire after the last quotes, of ${spellDate(last.expiry)}, rest on the model alone: ${late.length}.`,
    );
  if (chain.spot === undefined)
    warnings.push(
      `The chain gives no spot, so ${+spot.toPrecision(6)} was taken from its forwards; give the option spot.`,
    );
  return warnings;
}

/** The risk of one unit of each position, by shifting the chain's volatilities and recalibrating (Azzone §3.3). */
export function* measureRisks(
  given: PartialModel,
  chain: OptionChain,
  positions: readonly Position[],
  options: RiskSettings,
): Steps<Measured> {
  checkWork(positions, options);
  checkBookDates(
    positions,
    chain.forwards.map(({ expiry }) => expiry),
  );
  const { model, held, warnings } = yield* stage(fitted(given, chain, options), 0, 0.05);
  const market = { model, curves: curvesOf(chain) };
  const parameters = riskParameters(model);
  const moves = [
    ...(yield* stage(volatilityMoves(model, chain, held), 0.05, 0.6)),
    ...parameters.map((parameter) => parameterMove(model, parameter)),
  ];
  const { buckets = DEFAULT_BUCKETS } = options;
  return {
    market,
    report: reportOf(
      buckets,
      chain.slices,
      parameters.map(({ name }) => name),
    ),
    units: yield* stage(unitRisks(market, positions, moves, options), 0.6, 1),
    warnings: [...warnings, ...chainWarnings(chain, market.curves.spot, positions)],
  };
}
