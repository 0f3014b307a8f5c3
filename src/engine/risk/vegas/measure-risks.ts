import { calibrate, recalibrate } from "../../calibration/calibrate";
import { errorsOf, scoreSlice } from "../../calibration/score";
import { spellDate } from "../../core/calendar";
import { check } from "../../core/errors";
import { stage, type Steps } from "../../core/steps";
import type { Position } from "../../instruments/position";
import { fixedNames, type RiskOptions } from "../../io/books/risk-options";
import { parseModel } from "../../io/models/parse-model";
import { createModel, missingParameters, type Model, type PartialModel } from "../../models/model";
import type { OptionChain } from "../../quotes/chain";
import { DEFAULT_BUCKETS } from "../books/buckets";
import { checkBookDates } from "../books/check-book-dates";
import { parameterMove, riskParameters } from "../books/parameter-moves";
import { spotOf, type Valuation } from "../books/position-terms";
import { type Report, reportOf } from "../books/risk-report";
import { checkWork, unitRisks } from "../books/unit-risks";
import { volatilityMoves } from "./volatility-moves";

export interface Measured {
  readonly valuation: Valuation;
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
  market: OptionChain,
  options: RiskOptions,
): Steps<{ model: Model; held: string[]; warnings: string[] }> {
  check(
    !given.entropy,
    "entropy",
    given.entropy,
    "such a model cannot be recalibrated; use one calibrated to the chain",
  );
  const held = fixedNames(given.family, options);
  const isWhole = missingParameters(given).length === 0;
  if (!isWhole) held.push(...Object.keys(given.values));
  const start = isWhole ? createModel(given) : parseModel((yield* calibrate(given, market)).model);
  const isFree = riskParameters(start).some(({ name }) => !held.includes(name));
  check(isFree, "fix", held.join(", "), "leaves nothing to recalibrate, so there would be no vega");

  const model = yield* recalibrate(start, market, held);
  const [before, after] = [start, model].map((one) => errorsOf(market.slices.map((slice) => scoreSlice(one, slice))));
  const points = (vol: number): string => `${(100 * vol).toFixed(2)}%`;
  const refitted =
    `The model was not the best fit to these quotes, so it was recalibrated first: volRMSE went from ` +
    `${points(before.volRmse)} to ${points(after.volRmse)}. To hold parameters, list them in fix.`;
  return { model, held, warnings: Math.abs(before.volRmse - after.volRmse) > NOTABLE_GAIN ? [refitted] : [] };
}

function marketWarnings(market: OptionChain, spot: number, positions: readonly Position[]): string[] {
  const warnings = [...market.warnings];
  const last = market.slices[market.slices.length - 1];
  const late = positions.filter(({ years, instrument }) => instrument.kind !== "forward" && years > last.years + 0.02);
  if (late.length > 0)
    warnings.push(
      `Options that expire after the last quotes, of ${spellDate(last.expiry)}, rest on the model alone: ${late.length}.`,
    );
  if (market.spot === undefined)
    warnings.push(
      `The chain gives no spot, so ${+spot.toPrecision(6)} was taken from its forwards; give the option spot.`,
    );
  return warnings;
}

/** The risk of one unit of each position, by shifting the market's volatilities and recalibrating (Azzone §3.3). */
export function* measureRisks(
  given: PartialModel,
  market: OptionChain,
  positions: readonly Position[],
  options: RiskOptions,
): Steps<Measured> {
  checkWork(positions, options);
  checkBookDates(
    positions,
    market.forwards.map(({ expiry }) => expiry),
  );
  const { model, held, warnings } = yield* stage(fitted(given, market, options), 0, 0.05);
  const valuation = { model, spot: spotOf(market), forwards: market.forwards };
  const parameters = riskParameters(model);
  const moves = [
    ...(yield* stage(volatilityMoves(model, market, held), 0.05, 0.6)),
    ...parameters.map((parameter) => parameterMove(model, parameter)),
  ];
  const { buckets = DEFAULT_BUCKETS } = options;
  return {
    valuation,
    report: reportOf(
      buckets,
      market.slices,
      parameters.map(({ name }) => name),
    ),
    units: yield* stage(unitRisks(valuation, positions, moves, options), 0.6, 1),
    warnings: [...warnings, ...marketWarnings(market, valuation.spot, positions)],
  };
}
