import { stage, type Steps } from "../core/steps";
import { type FitCurves, fitCurves } from "../estimation/diagnostics/fit-curves";
import { isUnbounded } from "../estimation/diagnostics/fit-warnings";
import { type RiskReport, riskReport } from "../estimation/diagnostics/risk-report";
import type { FitMethod } from "../estimation/estimate";
import { type Fit, fit } from "../estimation/fit";
import { heavyTie } from "../estimation/sample/ties";
import { parsePartialModel } from "../io/models/parse-model";
import { formatModel, parameterRows } from "../models/format-model";
import { distributionOf, type Moments } from "../risk/distribution";

export interface ReportRequest {
  /** As in FIT. */
  readonly model: string;
  readonly returns: readonly number[];
  readonly method: FitMethod;
  readonly periodsPerYear: number;
}

type Figures = Pick<Fit, "logLikelihood" | "aic" | "bic" | "ks" | "wasserstein" | "moments" | "warnings">;

/** A fit with its plots and risk figures, as plain data. */
export interface FitReport extends Figures, FitCurves, RiskReport {
  readonly model: string;
  readonly parameters: readonly { readonly name: string; readonly value: number; readonly error?: number }[];
  readonly sampleMoments: Moments;
  /** False where ties or a pole in the density inflate the likelihood, or the method did not maximise it. */
  readonly ranksByLikelihood: boolean;
}

export function* fitReport({ model: text, returns, method, periodsPerYear }: ReportRequest): Steps<FitReport> {
  const found = yield* stage(fit(parsePartialModel(text), returns, method, periodsPerYear), 0, 0.85);
  const { model, sample, standardErrors, logLikelihood, aic, bic, ks, wasserstein, moments, warnings } = found;
  const { mean, deviation, skewness, excessKurtosis } = sample;
  const distribution = distributionOf(model, 1 / periodsPerYear);
  const isInflated = heavyTie(sample) !== undefined || isUnbounded(distribution.inverter.law, deviation);
  return {
    model: formatModel(model),
    parameters: parameterRows(model).map(([name, value]) => ({
      name,
      value: Number(value),
      error: standardErrors[name],
    })),
    ...{ logLikelihood, aic, bic, ks, wasserstein, moments, warnings },
    sampleMoments: { mean, deviation, skewness, excessKurtosis },
    ranksByLikelihood: method === "mle" && !isInflated,
    ...(yield* stage(fitCurves(distribution, sample), 0.85, 0.95)),
    ...(yield* stage(riskReport(model, returns, sample, periodsPerYear), 0.95, 1)),
  };
}
