import { settleFit } from "../../calibration/calibrate";
import { differentiateFit } from "../../calibration/differentiate-fit";
import type { VolShift } from "../../calibration/fit-response";
import { missWarnings } from "../../calibration/market-miss";
import { errorsOf, scoreSlice } from "../../calibration/score";
import { BoundedCache } from "../../core/bounded-cache";
import { spellDate } from "../../core/calendar";
import { check } from "../../core/errors";
import { stage, type Steps } from "../../core/steps";
import { ADDITIVE } from "../../models/families/additive";
import { formatModel } from "../../models/format-model";
import { missingParameters, type Model, type PartialModel } from "../../models/model";
import type { Slice, Surface } from "../../quotes/chain";
import { curvesOf } from "../../quotes/chain-curves";
import { parameterMove, riskParameters } from "../books/parameter-moves";
import { type RiskFactor, type RiskLine, totalLine, vegaLine } from "../books/risk-report";

/** The model that fits today's quotes, and the moves of it that VEGAS reports. */
export interface FitWithVegas {
  readonly model: Model;
  /** As the model's own early-exercise premiums leave it. */
  readonly surface: Surface;
  readonly factors: readonly RiskFactor[];
  readonly warnings: readonly string[];
}

/** Prices are differenced over one basis point of volatility, up and down. */
const SHIFT = 1e-4;
/** In volatility. A refit that gains less has only finished converging. */
const NOTABLE_GAIN = 1e-4;

/** They do not depend on the book, so a sheet's VEGAS and HEDGE, and every edit of the book, share them. */
const known = new BoundedCache<string, { fit?: FitWithVegas }>(2);

/** A step at the forward is a butterfly arbitrage. A model with few parameters rounds it off, but ADDITIVE would chase it. */
function rotationFor({ family }: Model): VolShift {
  if (family !== ADDITIVE) return ({ forward }, strike) => Math.sign(strike - forward);
  return ({ forward, years, quotes }, strike) => {
    const { impliedVol } = quotes.find((one) => one.strike >= forward) ?? quotes[quotes.length - 1];
    return Math.tanh(Math.log(strike / forward) / (impliedVol * Math.sqrt(years)));
  };
}

/** A parallel shift, a rotation of every smile, and a shift of each expiry (Azzone §3.3). */
function shiftsOf(model: Model, { slices }: Surface): { line: RiskLine; shift: VolShift }[] {
  return [
    { line: totalLine("vega"), shift: () => 1 },
    { line: totalLine("rotation"), shift: rotationFor(model) },
    ...slices.map(({ expiry, years }) => ({
      line: vegaLine("expiry", spellDate(expiry), years),
      shift: (slice: Slice) => Number(slice.years === years),
    })),
  ];
}

function fitWarnings(start: Model, model: Model, { slices }: Surface, held: readonly string[]): string[] {
  const [given, refitted] = [start, model].map((one) => slices.map((slice) => scoreSlice(one, slice)));
  const [before, after] = [errorsOf(given).volRmse, errorsOf(refitted).volRmse];
  const misses = missWarnings(model.family, refitted, held);
  if (Math.abs(before - after) <= NOTABLE_GAIN) return misses;
  const percent = (vol: number): string => `${(100 * vol).toFixed(2)}%`;
  return [
    ...misses,
    `The model was not the best fit to these quotes, so it was recalibrated first: volRMSE went from ` +
      `${percent(before)} to ${percent(after)}. To hold parameters, list them in fix.`,
  ];
}

function* fitAnew(given: PartialModel, quoted: Surface, fixed: readonly string[]): Steps<FitWithVegas> {
  const isWhole = missingParameters(given).length === 0;
  const held = isWhole ? fixed : [...fixed, ...Object.keys(given.values)];
  const { model: start, surface } = yield* stage(settleFit(given, quoted), 0, 0.4);
  const isFree = riskParameters(start).some(({ name }) => !held.includes(name));
  check(isFree, "fix", held.join(", "), "leaves nothing to recalibrate, so there would be no vega");

  const shifts = shiftsOf(start, surface);
  const work = differentiateFit(
    start,
    surface,
    held,
    shifts.map(({ shift }) => shift),
  );
  const { model, responses } = yield* stage(work, 0.4, 1);
  const vegas = responses.map((response, k): RiskFactor => {
    const step = Math.min(SHIFT, response.reach ?? Infinity);
    return { line: shifts[k].line, down: response.at(-step), up: response.at(step), size: 2 * step };
  });
  const sensitivities = riskParameters(model).map((parameter): RiskFactor => ({
    line: { kind: "parameter", name: parameter.name, label: `sensitivity ${parameter.name}` },
    ...parameterMove(model, parameter),
  }));
  return { model, surface, factors: [...vegas, ...sensitivities], warnings: fitWarnings(start, model, surface, held) };
}

/** A model that leaves parameters out is calibrated first, and holds those that it gives as well as the `fixed` ones. */
export function* fitWithVegas(given: PartialModel, surface: Surface, fixed: readonly string[]): Steps<FitWithVegas> {
  const { entropy } = given;
  check(!entropy, "entropy", entropy, "such a model cannot be recalibrated; use one calibrated to the chain");
  const memo = known.get(
    JSON.stringify([formatModel(given), fixed, surface.settings, surface.slices, curvesOf(surface), surface.warnings]),
    () => ({}),
  );
  return (memo.fit ??= yield* fitAnew(given, surface, fixed));
}
