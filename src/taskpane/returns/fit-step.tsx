import type { ReactElement } from "react";
import { MissingModels } from "../comparison/missing-models";
import { modelsOf } from "../comparison/model-choice";
import { Ranking } from "../comparison/ranking";
import { ActionButtons } from "../components/action-buttons";
import type { Column } from "../components/data-table";
import { Screen } from "../components/layout";
import { Hint } from "../components/text";
import { counted, decimals, rounded } from "../format";
import { JobStatus } from "../jobs/job-status";
import { WriteStatus } from "../jobs/write-status";
import type { NamedFit } from "./compare-fits";
import { FitSettings } from "./fit-settings";
import { ReportView } from "./report-view";
import type { FitsState } from "./use-fits";
import type { Series } from "./use-history";

function columnsOf(fits: readonly NamedFit[]): Column<NamedFit>[] {
  const bestAic = Math.min(...fits.flatMap(({ aic }) => aic ?? []));
  return [
    { title: "AIC over best", cell: ({ aic }) => decimals(aic && aic - bestAic, 1) },
    { title: "KS", cell: ({ ks }) => decimals(ks, 4) },
    { title: "Wasserstein", cell: ({ wasserstein }) => rounded(wasserstein) },
  ];
}

export function FitStep({ series, fits }: { readonly series: Series; readonly fits: FitsState }): ReactElement {
  const { choice, job, start, comparison, fit, onFit, writing, write } = fits;
  const footer = (
    <>
      <JobStatus job={job} label="Fitting" />
      <WriteStatus writing={writing} warnings={fit?.warnings} />
      {modelsOf(choice).length === 0 && <Hint>Choose at least one model.</Hint>}
      <ActionButtons verb="Fit" onStart={start} onWrite={write} />
    </>
  );
  return (
    <Screen footer={footer}>
      <FitSettings {...fits} />
      {job.state.status === "idle" && (
        <Hint>
          Tick the models to compare on {counted(series.returns.length, "return")}, then choose Fit. BS is the normal
          law.
        </Hint>
      )}
      {comparison && <MissingModels comparison={comparison} verb="Fit" participle="fitted" />}
      {comparison && fit && (
        <>
          <Ranking ranked={comparison} columns={columnsOf(comparison.fits)} chosen={fit} onChoose={onFit} />
          <ReportView fit={fit} fits={comparison.fits} series={series} />
        </>
      )}
    </Screen>
  );
}
