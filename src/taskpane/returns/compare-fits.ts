import type { FitMethod } from "../../engine/estimation/estimate";
import type { FitReport } from "../../engine/estimation/fit-report";
import type { Progress } from "../../engine/steps";
import { CancelledError, type Running } from "../../worker/running";
import { startJob } from "../../worker/start-job";
import { messageOf } from "../hooks/use-job";
import type { Series } from "./use-history";

export interface NamedFit extends FitReport {
  /** The model as it was asked for, such as "CGMY(Y=0.5)". */
  readonly name: string;
}

export interface FitComparison {
  /** Best first. */
  readonly fits: readonly NamedFit[];
  readonly rankedBy: "AIC" | "Wasserstein distance";
  readonly failures: readonly { readonly name: string; readonly message: string }[];
  /** How many models a cancellation came before. */
  readonly unfinished: number;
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

/** Fits one model after another. Neither a failure nor a cancellation loses those that have finished. */
export function compareFits(
  { models, series: { returns, periodsPerYear }, method }: FitRun,
  onProgress: (progress: Progress) => void,
): Running<FitComparison> {
  let running: Running<FitReport> | undefined;

  async function run(): Promise<FitComparison> {
    const fits: NamedFit[] = [];
    const failures: { name: string; message: string }[] = [];
    for (const [index, name] of models.entries()) {
      const label = `Fitting ${name}${models.length > 1 ? ` (${index + 1} of ${models.length})` : ""}`;
      const report = (fraction: number): void => onProgress({ fraction: (index + fraction) / models.length, label });
      report(0);
      try {
        running = startJob("fitReport", { model: name, returns, method, periodsPerYear }, ({ fraction }) =>
          report(fraction),
        );
        fits.push({ name, ...(await running.result) });
      } catch (error) {
        if (!(error instanceof CancelledError)) failures.push({ name, message: messageOf(error) });
        else if (fits.length > 0) break;
        else throw error;
      }
    }
    return { ...rankFits(fits), failures, unfinished: models.length - fits.length - failures.length };
  }
  return { result: run(), cancel: () => running?.cancel() };
}
