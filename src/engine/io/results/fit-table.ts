import type { Fit } from "../../estimation/fit";
import type { Table } from "../cells/cells";
import { parameterTable } from "./parameter-table";

const REPORT: Readonly<Record<string, (fit: Fit) => number | string | undefined>> = {
  logLikelihood: (fit) => fit.logLikelihood,
  AIC: (fit) => fit.aic,
  BIC: (fit) => fit.bic,
  KS: (fit) => fit.ks,
  Wasserstein: (fit) => fit.wasserstein,
  observations: (fit) => fit.sample.sorted.length,
  warning: (fit) => fit.warnings.join(" "),
  sampleMean: (fit) => fit.sample.mean,
  modelMean: (fit) => fit.moments.mean,
  sampleDeviation: (fit) => fit.sample.deviation,
  modelDeviation: (fit) => fit.moments.deviation,
  sampleSkewness: (fit) => fit.sample.skewness,
  modelSkewness: (fit) => fit.moments.skewness,
  sampleExcessKurtosis: (fit) => fit.sample.excessKurtosis,
  modelExcessKurtosis: (fit) => fit.moments.excessKurtosis,
};

/** The rows below the parameters. */
export const REPORT_ROWS = Object.keys(REPORT).length;

/** The result of FIT: names, values and standard errors. */
export function fitTable(fit: Fit): Table {
  return [
    ...parameterTable(fit.model).map(([name, value]) => [name, value, fit.standardErrors[name] ?? ""]),
    ...Object.entries(REPORT).map(([name, figure]) => [name, figure(fit) ?? "", ""]),
  ];
}
