import { Button } from "@fluentui/react-components";
import type { ReactElement } from "react";
import { modelsOf } from "../chain/model-picker";
import { JobStatus } from "../components/job-status";
import { Fields, Screen } from "../components/layout";
import { Hint, Notice } from "../components/text";
import { counted } from "../format";
import { FitRanking } from "./fit-ranking";
import { FitSettings } from "./fit-settings";
import { ReportView } from "./report-view";
import type { FitsState } from "./use-fits";
import type { Series } from "./use-history";

function Actions({ choice, job, start, writeJob, write, writtenTo }: FitsState): ReactElement {
  return (
    <>
      <JobStatus job={job} label="Fitting" />
      <JobStatus job={writeJob} label="Writing the sheet" advice="Nothing was written: try again." canCancel={false} />
      {modelsOf(choice).length === 0 && <Hint>Choose at least one model.</Hint>}
      {writtenTo && <Notice intent="success">Written to the sheet {writtenTo}, with live formulas.</Notice>}
      <Fields>
        <Button appearance={write ? "secondary" : "primary"} disabledFocusable={!start} onClick={start}>
          Fit
        </Button>
        <Button appearance={write ? "primary" : "secondary"} disabledFocusable={!write} onClick={write}>
          Write to a sheet
        </Button>
      </Fields>
    </>
  );
}

export function FitStep({ series, fits }: { readonly series: Series; readonly fits: FitsState }): ReactElement {
  const { job, comparison, fit, onFit } = fits;
  return (
    <Screen footer={<Actions {...fits} />}>
      <FitSettings {...fits} />
      {job.state.status === "idle" && (
        <Hint>
          Tick the models to compare on {counted(series.returns.length, "return")}, then choose Fit. BS is the normal
          law.
        </Hint>
      )}
      {comparison?.failures.map(({ name, message }) => (
        <Notice key={name} intent="error">
          {name} was not fitted. {message}
        </Notice>
      ))}
      {comparison && comparison.unfinished > 0 && (
        <Notice intent="info">
          Cancelled with {counted(comparison.unfinished, "model")} to go. Fit again to compare all.
        </Notice>
      )}
      {comparison && fit && (
        <>
          <FitRanking comparison={comparison} chosen={fit} onChoose={onFit} />
          <ReportView fit={fit} fits={comparison.fits} series={series} />
        </>
      )}
    </Screen>
  );
}
