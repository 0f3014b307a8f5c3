import { Button } from "@fluentui/react-components";
import type { ReactElement } from "react";
import { JobStatus } from "../components/job-status";
import { Screen, Section } from "../components/layout";
import { SourceButtons } from "../components/source-buttons";
import { Hint, Notice } from "../components/text";
import { counted } from "../format";
import type { JobControls } from "../hooks/use-job";
import { RecognitionView } from "./recognition-view";
import type { Chain } from "./use-chain";

interface Props {
  readonly chain: Chain;
  readonly loading: JobControls;
  readonly onChoose: (file?: File) => void;
  readonly onNext: () => void;
}

export function SourceStep({ chain, loading, onChoose, onNext }: Props): ReactElement {
  const { setup, recognition, problem, job, options, onOptions } = chain;
  const { source } = setup;
  const footer = loading.state.status !== "idle" && (
    <>
      <JobStatus job={loading} label="Reading" />
      <JobStatus job={job} label="Reading the chain" />
      {problem && <Notice intent="error">{problem}</Notice>}
      <Button
        appearance="primary"
        disabledFocusable={!source || problem !== undefined || loading.state.status === "running"}
        onClick={onNext}
      >
        Next: filter
      </Button>
    </>
  );
  return (
    <Screen footer={footer}>
      <Section title={source?.name ?? "Calibrate to an option chain"}>
        {source ? (
          <Hint>
            {recognition && recognition.contracts > 0 && `${counted(recognition.contracts, "contract")}. `}
            Read at {source.readAt.toLocaleTimeString([], { timeStyle: "short" })}: read it again after any change.
          </Hint>
        ) : (
          <span>
            Paste a chain into a sheet, just as it was downloaded, and select it or any one cell of it. Or open a CSV or
            TSV file.
          </span>
        )}
        <SourceButtons isPrimary={!source} onChoose={onChoose} />
        {!source && <Hint>Nothing leaves this computer, and none of your cells is changed.</Hint>}
      </Section>
      {recognition && <RecognitionView recognition={recognition} options={options} onOptions={onOptions} />}
    </Screen>
  );
}
