import type { OptionChain, RecognisedColumn } from "../../engine/services/chains";
import type { Fit } from "../chain/compare-models";
import type { TypedOptions } from "../components/option-fields";
import { addressOf } from "../host/references";
import { fingerprintOf } from "./fingerprint";
import { loggedModel } from "./logged-model";
import type { ChainSource, Run } from "./saved-calibration";

/** A calibration that has yet to be saved, with all that led to it. */
export interface NewRun {
  readonly fit: Fit;
  readonly market: OptionChain;
  readonly source: ChainSource;
  readonly options: TypedOptions;
  readonly columns: readonly RecognisedColumn[];
}

/** What the log says of a run, less what only saving it decides. */
export type Summary = Omit<Run, "number" | "sheet">;

export function summaryOf(
  { fit: { name, calibration }, market, source, options, columns }: NewRun,
  now: Date,
): Summary {
  return {
    savedAt: now.toISOString(),
    asked: name,
    ...loggedModel(calibration.model),
    valuationDate: calibration.valuationDate,
    spot: market.spot ?? null,
    ...(calibration.exercise === "american" && { isAmerican: true }),
    source,
    options: Object.fromEntries(Object.entries(options).filter(([, value]) => value.trim() !== "")),
    rmse: calibration.errors.rmse,
    volRmse: calibration.errors.volRmse,
    quotes: calibration.slices.reduce((sum, { prices }) => sum + prices.length, 0),
    fingerprint: fingerprintOf(market, columns),
  };
}

export function sourceName(source: ChainSource): string {
  return source.kind === "file" ? source.name : addressOf(source);
}
