import type { ReactElement } from "react";
import { ActionButtons } from "../components/action-buttons";
import { Screen } from "../components/layout";
import { StepTabs, useSteps } from "../components/step-tabs";
import { Hint } from "../components/text";
import { JobStatus } from "../jobs/job-status";
import { WriteStatus } from "../jobs/write-status";
import type { Workbook } from "../workbook";
import { HedgeView } from "./hedge-view";
import { SetupView } from "./setup-view";
import { useHedge } from "./use-hedge";

interface Props {
  readonly workbook: Workbook;
  readonly isShown: boolean;
}

/** From a book and a saved calibration to its vega ladder and the trades that flatten it. */
export function HedgePage({ workbook, isShown }: Props): ReactElement {
  const steps = useSteps("Book", "Risk");
  const state = useHedge(workbook, isShown);
  const { job, start, result, writing, write } = state;

  function hedge(): void {
    start?.();
    steps.onStep("Risk");
  }

  const footer = (
    <>
      <JobStatus job={job} label="Reading the quotes" />
      <WriteStatus writing={writing} />
      <ActionButtons verb="Find the hedge" onStart={start && hedge} onWrite={write} />
    </>
  );
  const waiting =
    job.state.status === "running"
      ? "The model is recalibrated twice for each expiry."
      : "Choose a book and a saved calibration, and find the hedge.";
  return (
    <>
      <StepTabs steps={steps} isReady />
      <Screen footer={footer}>
        {steps.step === "Book" ? (
          <SetupView state={state} />
        ) : result ? (
          <HedgeView result={result} />
        ) : (
          <Hint>{waiting}</Hint>
        )}
      </Screen>
    </>
  );
}
