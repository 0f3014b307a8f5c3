import { parameterTable } from "../models/format-model";
import type { Table } from "../tables/cells";
import type { Fit } from "./fit";

const MOMENT_LABELS = [
  ["Mean", "mean"],
  ["Deviation", "deviation"],
  ["Skewness", "skewness"],
  ["ExcessKurtosis", "excessKurtosis"],
] as const;

/** The result of FIT: names, values and standard errors. */
export function fitTable(fit: Fit): Table {
  const report: [string, number | string | undefined][] = [
    ["logLikelihood", fit.logLikelihood],
    ["AIC", fit.aic],
    ["BIC", fit.bic],
    ["KS", fit.ks],
    ["Wasserstein", fit.wasserstein],
    ["observations", fit.sample.sorted.length],
    ["warning", fit.warnings.join(" ")],
  ];
  for (const [label, key] of MOMENT_LABELS)
    report.push([`sample${label}`, fit.sample[key]], [`model${label}`, fit.moments[key]]);
  return [
    ...parameterTable(fit.model).map(([name, value]) => [name, value, fit.standardErrors[name] ?? ""]),
    ...report.map(([name, value]) => [name, value ?? "", ""]),
  ];
}
