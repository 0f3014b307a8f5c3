import type { ReactElement } from "react";
import type { Moments } from "../../engine/services/distributions";
import { type Column, DataTable } from "../components/data-table";
import { decimals, rounded } from "../format";
import type { NamedFit } from "./compare-fits";
import { periodName } from "./period-name";

type Labelled<Value> = readonly [label: string, value: Value];

const PARAMETERS: readonly Column<NamedFit["parameters"][number]>[] = [
  { title: "Annual parameter", isText: true, cell: ({ name }) => name },
  { title: "Value", cell: ({ value }) => rounded(value) },
  { title: "Standard error", cell: ({ error }) => rounded(error && Number(error.toPrecision(2))) },
];

const MOMENTS: readonly Labelled<keyof Moments>[] = [
  ["Mean", "mean"],
  ["Deviation", "deviation"],
  ["Skewness", "skewness"],
  ["Excess kurtosis", "excessKurtosis"],
];

const CRITERIA: readonly Column<NamedFit>[] = [
  { title: "Log-likelihood", cell: ({ logLikelihood }) => decimals(logLikelihood, 2) },
  { title: "AIC", cell: ({ aic }) => decimals(aic, 2) },
  { title: "BIC", cell: ({ bic }) => decimals(bic, 2) },
];

export function EstimatesView({
  fit,
  periodsPerYear,
}: {
  readonly fit: NamedFit;
  readonly periodsPerYear: number;
}): ReactElement {
  const moments: Column<Labelled<keyof Moments>>[] = [
    { title: `One ${periodName(periodsPerYear)}'s return`, isText: true, cell: ([label]) => label },
    { title: "Sample", cell: ([, key]) => rounded(fit.sampleMoments[key]) },
    { title: "Model", cell: ([, key]) => rounded(fit.moments[key]) },
  ];
  return (
    <>
      <DataTable label="Parameters" columns={PARAMETERS} items={fit.parameters} />
      <DataTable label="Moments" columns={moments} items={MOMENTS} />
      <DataTable label="Criteria" columns={CRITERIA} items={[fit]} />
    </>
  );
}
