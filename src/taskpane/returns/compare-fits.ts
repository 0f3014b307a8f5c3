import type { FitReport } from "../../engine/services/fit-report";
import type { FitMethod } from "../../engine/services/returns";
import type { Progress } from "../../engine/services/steps";
import type { Running } from "../../worker/running";
import { startJob } from "../../worker/start-job";
import { type Comparison, type Named, type Ranked, runEachModel } from "../comparison/run-each-model";
import type { Series } from "./use-history";

export type NamedFit = FitReport & Named;

export interface FitRun {
  readonly models: readonly string[];
  readonly series: Series;
  readonly method: FitMethod;
}

function rankFits(fits: readonly NamedFit[]): Ranked<NamedFit> {
  const isByLikelihood = fits.every(({ ranksByLikelihood }) => ranksByLikelihood);
  const figure = ({ aic, wasserstein }: NamedFit): number => (isByLikelihood ? aic : wasserstein) ?? Number.MAX_VALUE;
  return {
    fits: [...fits].sort((first, second) => figure(first) - figure(second)),
    rankedBy: isByLikelihood ? "AIC" : "Wasserstein distance",
  };
}

export function compareFits(
  { models, series: { returns, periodsPerYear }, method }: FitRun,
  onProgress: (progress: Progress) => void,
): Running<Comparison<NamedFit>> {
  return runEachModel(
    {
      models,
      verb: "Fitting",
      start: (model, report) => startJob("fitReport", { model, returns, method, periodsPerYear }, report),
      rank: (finished) => rankFits(finished.map(({ name, result }) => ({ name, ...result }))),
    },
    onProgress,
  );
}
