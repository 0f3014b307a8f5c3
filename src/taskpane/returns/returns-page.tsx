import { type ReactElement, useEffect } from "react";
import { Form } from "../components/form";
import { StepTabs, useSteps } from "../components/step-tabs";
import { failureOf } from "../jobs/use-job";
import type { PageProps } from "../page-props";
import { useSharedWork } from "../shared-work";
import { useSource } from "../source/use-source";
import { FitStep } from "./fit-step";
import { HISTORY_FIELDS, HistoryStep } from "./history-step";
import { useFits } from "./use-fits";
import { useHistory } from "./use-history";

/** From a price history to fitted models and their risk. The state lives here, so that it outlasts a change of step. */
export function ReturnsPage({ workbook }: PageProps): ReactElement {
  const steps = useSteps("History", "Fit");
  const chosen = useSource(workbook);
  const history = useHistory(chosen.source);
  const { series } = history;
  const fits = useFits(workbook, series);
  const { fit } = fits;
  const { onReturnsModel } = useSharedWork();
  useEffect(() => {
    const name = `${fit?.name} on ${chosen.source?.name}`;
    onReturnsModel(fit && series && { name, model: fit.model, periodsPerYear: series.periodsPerYear });
  }, [fit]);
  return (
    <Form fields={HISTORY_FIELDS} place={steps.step} problem={history.problem ?? failureOf(history.job)}>
      <StepTabs steps={steps} isReady={series !== undefined} />
      {steps.step === "Fit" && series ? (
        <FitStep series={series} fits={fits} />
      ) : (
        <HistoryStep chosen={chosen} state={history} onNext={steps.onNext} />
      )}
    </Form>
  );
}
