import type { Calibration, FitErrors } from "../../engine/calibration/calibration";
import type { Objective, Surface } from "../../engine/market/market";
import type { Progress } from "../../engine/steps";
import { CancelledError, type Running } from "../../worker/running";
import { startJob } from "../../worker/start-job";
import { messageOf } from "../hooks/use-job";

export interface Fit {
  /** The model as it was asked for, such as "ATS(alpha=0)". */
  readonly name: string;
  readonly calibration: Calibration;
}

export interface Comparison {
  /** Best first. */
  readonly fits: readonly Fit[];
  readonly rankedBy: string;
  readonly failures: readonly { readonly name: string; readonly message: string }[];
  /** How many models a cancellation came before. */
  readonly unfinished: number;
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

/** Calibrates one model after another. Neither a failure nor a cancellation loses those that have finished. */
export function compareModels(
  { models, surface: { valuationDate, settings, slices, warnings } }: ComparisonRequest,
  onProgress: (progress: Progress) => void,
): Running<Comparison> {
  let running: Running<Calibration> | undefined;

  async function run(): Promise<Comparison> {
    // A market is a surface too, but its contracts need not be copied to the Worker.
    const surface = { valuationDate, settings, slices, warnings };
    const fits: Fit[] = [];
    const failures: { name: string; message: string }[] = [];
    for (const [index, name] of models.entries()) {
      const label = `Calibrating ${name}${models.length > 1 ? ` (${index + 1} of ${models.length})` : ""}`;
      const report = (fraction: number): void => onProgress({ fraction: (index + fraction) / models.length, label });
      report(0);
      try {
        running = startJob("calibrate", { model: name, surface }, ({ fraction }) => report(fraction));
        fits.push({ name, calibration: await running.result });
      } catch (error) {
        if (!(error instanceof CancelledError)) failures.push({ name, message: messageOf(error) });
        else if (fits.length > 0) break;
        else throw error;
      }
    }
    const { by, error } = RANKING[settings.objective];
    fits.sort(
      ({ calibration: a }, { calibration: b }) => error(a.errors) - error(b.errors) || a.errors.rmse - b.errors.rmse,
    );
    return { fits, rankedBy: by, failures, unfinished: models.length - fits.length - failures.length };
  }
  return { result: run(), cancel: () => running?.cancel() };
}
