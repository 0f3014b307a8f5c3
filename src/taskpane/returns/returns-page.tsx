import { Tab, TabList, tokens } from "@fluentui/react-components";
import { type ReactElement, useRef, useState } from "react";
import { useJob } from "../hooks/use-job";
import { loadSource, type SourceRequest } from "../load-source";
import type { Workbook } from "../workbook";
import { FitStep } from "./fit-step";
import { HistoryStep } from "./history-step";
import { useFits } from "./use-fits";
import { useHistory } from "./use-history";

type Step = "History" | "Fit";

/** From a price history to fitted models and their risk. The state lives here, so that it outlasts a change of step. */
export function ReturnsPage({ workbook }: { readonly workbook: Workbook }): ReactElement {
  const [step, setStep] = useState<Step>("History");
  const [sourceRequest, setSourceRequest] = useState<SourceRequest>();
  const fitTab = useRef<HTMLButtonElement>(null);

  const loading = useJob(loadSource, sourceRequest);
  const history = useHistory(loading.result);
  const { series } = history;
  const fits = useFits(workbook, series);

  function next(): void {
    setStep("Fit");
    // The button that had the keyboard is about to go.
    fitTab.current?.focus();
  }

  return (
    <>
      <TabList
        aria-label="Steps"
        selectedValue={step}
        onTabSelect={(_, { value }) => setStep(value as Step)}
        style={{ borderBottom: `1px solid ${tokens.colorNeutralStroke2}` }}
      >
        <Tab value="History">History</Tab>
        <Tab value="Fit" ref={fitTab} disabled={!series}>
          Fit
        </Tab>
      </TabList>
      {step === "Fit" && series ? (
        <FitStep series={series} fits={fits} />
      ) : (
        <HistoryStep
          state={history}
          loading={loading}
          onChoose={(file) => setSourceRequest({ workbook, file })}
          onNext={next}
        />
      )}
    </>
  );
}
