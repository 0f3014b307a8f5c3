import type { ReactElement } from "react";
import { ActionButtons } from "../components/action-buttons";
import { Screen } from "../components/layout";
import { StepTabs, useSteps } from "../components/step-tabs";
import { Hint } from "../components/text";
import { JobStatus } from "../jobs/job-status";
import type { JobState } from "../jobs/use-job";
import { WriteStatus } from "../jobs/write-status";
import type { PageProps } from "../page-props";
import { HedgeView } from "./hedge-view";
import { SetupView } from "./setup-view";
import { useHedge } from "./use-hedge";

const WHILE_NO_RESULT: Partial<Record<JobState["status"], string>> = {
  running: "The book is repriced for a shift of each expiry's volatilities.",
  failed: "No hedge was found. Under Book, correct what the message below says.",
};

/** From a book and a calibration to its vega ladder and the trades that flatten it. */
export function HedgePage({ workbook, isShown, onOpen }: PageProps): ReactElement {
  const steps = useSteps("Book", "Trades");
  const state = useHedge(workbook, isShown);
  const { job, start, result, writing, write } = state;

  function hedge(): void {
    start?.();
    steps.onStep("Trades");
  }

  const footer = (
    <>
      <JobStatus job={job} label="Reading the quotes" />
      <WriteStatus writing={writing} />
      <ActionButtons verb="Find the hedge" onStart={start && hedge} onWrite={write} />
    </>
  );
  return (
    <>
      <StepTabs steps={steps} isReady />
      <Screen footer={footer}>
        {steps.step === "Book" ? (
          <SetupView state={state} onCalibrate={() => onOpen("Quotes")} />
        ) : result ? (
          <HedgeView result={result} />
        ) : (
          <Hint>{WHILE_NO_RESULT[job.state.status] ?? "Choose a book and a calibration, and find the hedge."}</Hint>
        )}
      </Screen>
    </>
  );
}
