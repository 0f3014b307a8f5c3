import { Button } from "@fluentui/react-components";
import type { ReactElement, ReactNode } from "react";
import { Reworded } from "../components/form";
import { Screen, Section } from "../components/layout";
import { Hint, Notice, TextLink } from "../components/text";
import { JobStatus } from "../jobs/job-status";
import { failureOf, type JobControls } from "../jobs/use-job";
import { readAt } from "./read-at";
import { SourceButtons } from "./source-buttons";
import type { ChosenSource } from "./use-source";

interface Props {
  readonly chosen: ChosenSource;
  /** These two stand until a source is chosen. */
  readonly title: string;
  readonly invitation: string;
  /** Makes sense of the cells, and gives the summary or the problem. */
  readonly job: JobControls;
  readonly summary: string | undefined;
  readonly problem: string | undefined;
  readonly nextStep: string;
  /** Undefined while the source will not do. */
  readonly onNext: (() => void) | undefined;
  readonly children: ReactNode;
}

/** A page's first step: choose a range or a file, and see what was made of it. */
export function SourceScreen(props: Props): ReactElement {
  const { chosen, title, invitation, job, summary, problem, nextStep, onNext, children } = props;
  const { source, earlier, loading, onChoose, onBack } = chosen;
  const footer = (source || loading.state.status !== "idle") && (
    <>
      <JobStatus job={loading} label="Reading" advice={source && `${source.name} is still loaded.`} />
      <JobStatus job={job} label="Reading" />
      {problem && (
        <Notice intent="error">
          <Reworded>{problem}</Reworded>
        </Notice>
      )}
      {earlier && (problem || failureOf(job)) && (
        <Hint>
          <TextLink onClick={onBack}>Go back to {earlier.name}</TextLink>
        </Hint>
      )}
      <Button appearance="primary" disabledFocusable={!onNext} onClick={onNext}>
        Next: {nextStep}
      </Button>
    </>
  );
  return (
    <Screen footer={footer}>
      <Section title={source?.name ?? title}>
        {source ? (
          <Hint>
            {summary && `${summary}. `}
            {source.sheet && `From its fullest sheet, ${source.sheet}. `}
            {readAt(source)}
          </Hint>
        ) : (
          <span>{invitation} Or open a CSV, TSV or .xlsx file.</span>
        )}
        <SourceButtons isPrimary={!source} onChoose={onChoose} />
        {!source && <Hint>Nothing leaves this computer, and none of your cells is changed.</Hint>}
      </Section>
      {children}
    </Screen>
  );
}
