import type { Calibration, FitErrors } from "../../engine/services/calibrations";
import type { Objective, Surface } from "../../engine/services/chains";
import type { Progress } from "../../engine/services/steps";
import type { Running } from "../../worker/running";
import { startJob } from "../../worker/start-job";
import { type Comparison, type Named, runEachModel } from "../comparison/run-each-model";

export interface Fit extends Named {
  readonly calibration: Calibration;
}

export interface ComparisonRequest {
  readonly models: readonly string[];
  readonly surface: Surface;
}

/** Models are ranked by the figure nearest to what they were fitted to. */
const RANKING: Record<Objective, { readonly by: string; readonly error: (errors: FitErrors) => number }> = {
  price: { by: "price error", error: ({ rmse }) => rmse },
  vol: { by: "volatility error", error: ({ volRmse }) => volRmse },
  spread: { by: "quotes inside the spread", error: ({ insideSpread }) => -insideSpread },
};

/** A market is a surface too, but its contracts need not be copied to the Worker. */
export function surfaceOf({ valuationDate, settings, slices, warnings }: Surface): Surface {
  return { valuationDate, settings, slices, warnings };
}

export function compareModels(
  { models, surface: market }: ComparisonRequest,
  onProgress: (progress: Progress) => void,
): Running<Comparison<Fit>> {
  const surface = surfaceOf(market);
  const { objective } = surface.settings;
  const { by, error } = RANKING[objective === "auto" ? "price" : objective];
  const bestFirst = ({ calibration: a }: Fit, { calibration: b }: Fit): number =>
    error(a.errors) - error(b.errors) || a.errors.rmse - b.errors.rmse;
  return runEachModel(
    {
      models,
      verb: "Calibrating",
      start: (model, report) => startJob("calibrate", { model, surface }, report),
      rank: (finished) => ({
        fits: finished.map(({ name, result }) => ({ name, calibration: result })).sort(bestFirst),
        rankedBy: by,
      }),
    },
    onProgress,
  );
}
