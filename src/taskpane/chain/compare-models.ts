import { type Calibration, type FitErrors, objectiveOf } from "../../engine/services/calibrations";
import type { Objective, Surface } from "../../engine/services/chains";
import { parseModel } from "../../engine/services/models";
import type { Progress } from "../../engine/services/steps";
import type { Running } from "../../worker/running";
import { startJob } from "../../worker/start-job";
import { type Comparison, type Named, type Ranked, runEachModel } from "../comparison/run-each-model";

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
export function surfaceOf(chain: Surface): Surface {
  const { valuationDate, settings, slices, warnings, spot, cashDividends, forwards } = chain;
  const { exercise, exerciseReason, american } = chain;
  return {
    valuationDate,
    settings,
    slices,
    warnings,
    spot,
    cashDividends,
    forwards,
    exercise,
    exerciseReason,
    american,
  };
}

/** Where each model chose its own objective, any other comes before the plain error in price. */
function rank(fits: Fit[], surface: Surface): Ranked<Fit> {
  const objectives = fits.map(({ calibration }) => objectiveOf(parseModel(calibration.model).family, surface));
  const { by, error } = RANKING[objectives.find((objective) => objective !== "price") ?? "price"];
  const bestFirst = ({ calibration: a }: Fit, { calibration: b }: Fit): number =>
    error(a.errors) - error(b.errors) || a.errors.rmse - b.errors.rmse;
  return { fits: fits.sort(bestFirst), rankedBy: by };
}

export function compareModels(
  { models, surface: market }: ComparisonRequest,
  onProgress: (progress: Progress) => void,
): Running<Comparison<Fit>> {
  const surface = surfaceOf(market);
  return runEachModel(
    {
      models,
      verb: "Calibrating",
      start: (model, report) => startJob("calibrateSurface", { model, surface }, report),
      rank: (finished) =>
        rank(
          finished.map(({ name, result }) => ({ name, calibration: result })),
          surface,
        ),
    },
    onProgress,
  );
}
