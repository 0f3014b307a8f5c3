import { Button, Tab, TabList, tokens } from "@fluentui/react-components";
import { type ReactElement, useState } from "react";
import { JobStatus } from "../components/job-status";
import { Fields, Screen } from "../components/layout";
import { Hint, Notice } from "../components/text";
import type { Workbook } from "../workbook";
import { HedgeView } from "./hedge-view";
import { SetupView } from "./setup-view";
import { useHedge } from "./use-hedge";

type Step = "Book" | "Risk";

interface Props {
  readonly workbook: Workbook;
  readonly isShown: boolean;
}

/** From a book and a saved calibration to its vega ladder and the trades that flatten it. */
export function HedgePage({ workbook, isShown }: Props): ReactElement {
  const [step, setStep] = useState<Step>("Book");
  const state = useHedge(workbook, isShown);
  const { job, start, result, writeJob, write, writtenTo } = state;

  function hedge(): void {
    start?.();
    setStep("Risk");
  }

  const footer = (
    <>
      <JobStatus job={job} label="Reading the quotes" />
      <JobStatus job={writeJob} label="Writing the sheet" advice="Nothing was written: try again." canCancel={false} />
      {writtenTo && <Notice intent="success">Written to the sheet {writtenTo}.</Notice>}
      <Fields>
        <Button appearance={write ? "secondary" : "primary"} disabledFocusable={!start} onClick={hedge}>
          Find the hedge
        </Button>
        <Button appearance={write ? "primary" : "secondary"} disabledFocusable={!write} onClick={write}>
          Write to a sheet
        </Button>
      </Fields>
    </>
  );
  const waiting =
    job.state.status === "running"
      ? "The model is recalibrated twice for each expiry."
      : "Choose a book and a saved calibration, and find the hedge.";
  return (
    <>
      <TabList
        aria-label="Steps"
        selectedValue={step}
        onTabSelect={(_, { value }) => setStep(value as Step)}
        style={{ borderBottom: `1px solid ${tokens.colorNeutralStroke2}` }}
      >
        <Tab value="Book">Book</Tab>
        <Tab value="Risk">Risk</Tab>
      </TabList>
      <Screen footer={footer}>
        {step === "Book" ? (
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
