import type { ReactElement } from "react";
import { StepTabs, useSteps } from "../components/step-tabs";
import type { PageProps } from "../page-props";
import { useSource } from "../source/use-source";
import { FitStep } from "./fit-step";
import { HistoryStep } from "./history-step";
import { useFits } from "./use-fits";
import { useHistory } from "./use-history";

/** From a price history to fitted models and their risk. The state lives here, so that it outlasts a change of step. */
export function ReturnsPage({ workbook }: PageProps): ReactElement {
  const steps = useSteps("History", "Fit");
  const chosen = useSource(workbook);
  const history = useHistory(chosen.source);
  const { series } = history;
  const fits = useFits(workbook, series);
  return (
    <>
      <StepTabs steps={steps} isReady={series !== undefined} />
      {steps.step === "Fit" && series ? (
        <FitStep series={series} fits={fits} />
      ) : (
        <HistoryStep chosen={chosen} state={history} onNext={steps.onNext} />
      )}
    </>
  );
}
