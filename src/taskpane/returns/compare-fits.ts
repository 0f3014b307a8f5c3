import type { FitMethod } from "../../engine/estimation/estimate";
import type { FitReport } from "../../engine/estimation/fit-report";
import type { Progress } from "../../engine/steps";
import type { Running } from "../../worker/running";
import { startJob } from "../../worker/start-job";
import { type Missing, runEachModel } from "../hooks/run-each-model";
import type { Series } from "./use-history";

export interface NamedFit extends FitReport {
  /** The model as it was asked for, such as "CGMY(Y=0.5)". */
  readonly name: string;
}

export interface FitComparison extends Missing {
  /** Best first. */
  readonly fits: readonly NamedFit[];
  readonly rankedBy: "AIC" | "Wasserstein distance";
}

export interface FitRun {
  readonly models: readonly string[];
  readonly series: Series;
  readonly method: FitMethod;
}

export function rankFits(fits: readonly NamedFit[]): Pick<FitComparison, "fits" | "rankedBy"> {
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
): Running<FitComparison> {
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
