import { spellDate } from "../../core/calendar";
import { stage, type Steps } from "../../core/steps";
import type { Position } from "../../instruments/position";
import type { PartialModel } from "../../models/model";
import type { Market } from "../../pricing/market";
import type { OptionChain, Surface } from "../../quotes/chain";
import { curvesOf } from "../../quotes/chain-curves";
import type { Bucket } from "../books/buckets";
import { checkBookDates } from "../books/check-book-dates";
import { checkWork, type MeasuredPosition, measurePositions } from "../books/measure-positions";
import type { Report } from "../books/risk-report";
import type { BookPaths } from "../books/simulated-book";
import { fitWithVegas } from "./fit-with-vegas";

export interface RiskSettings extends BookPaths {
  readonly buckets: readonly Bucket[];
  /** The parameters that the fit holds as the volatilities shift. */
  readonly fixed: readonly string[];
}

export interface Measured {
  readonly market: Market;
  readonly report: Report;
  /** In the order given. */
  readonly positions: readonly MeasuredPosition[];
  readonly warnings: readonly string[];
}

/** About a week. */
const NEAR_LAST_QUOTES = 0.02;

function chainWarnings(chain: Surface, spot: number, positions: readonly Position[]): string[] {
  const warnings = [...chain.warnings];
  const last = chain.slices[chain.slices.length - 1];
  const late = positions.filter(
    ({ years, contract }) => contract.kind !== "forward" && years > last.years + NEAR_LAST_QUOTES,
  );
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

/** The risk of one unit of each position, as the chain's volatilities shift and the fit follows (Azzone §3.3). */
export function* measureRisks(
  given: PartialModel,
  chain: OptionChain,
  positions: readonly Position[],
  settings: RiskSettings,
): Steps<Measured> {
  const curves = curvesOf(chain);
  // Which positions need paths depends on the family alone, so too many are refused before any fit.
  checkWork(positions, { model: { family: given.family, values: given.family.example }, curves }, settings);
  checkBookDates(
    positions,
    chain.forwards.map(({ expiry }) => expiry),
  );
  const { model, surface, factors, warnings } = yield* stage(fitWithVegas(given, chain, settings.fixed), 0, 0.3);
  const market = { model, curves: curvesOf(surface) };
  const measured = yield* stage(measurePositions(positions, market, factors, settings), 0.3, 1);
  return {
    market,
    report: { buckets: settings.buckets, factors },
    positions: measured,
    warnings: [...warnings, ...chainWarnings(surface, market.curves.spot, positions)],
  };
}
