import { type ReactElement, useState } from "react";
import { Form } from "../components/form";
import { StepTabs, useSteps } from "../components/step-tabs";
import { failureOf } from "../jobs/use-job";
import type { PageProps } from "../page-props";
import { useSharedWork } from "../shared-work";
import { CalibrateStep } from "./calibrate-step";
import { CHAIN_FIELDS, VOL_TABLE_FIELDS } from "./chain-fields";
import { FilterStep } from "./filter-step";
import { ForwardsStep } from "./forwards-step";
import { SourceStep } from "./source-step";
import { mayHoldVols } from "./vol-fields";

/** From an option chain to a calibrated model on a sheet. */
export function ChainPage({ workbook }: PageProps): ReactElement {
  const steps = useSteps("Chain", "Filter", "Forwards", "Calibrate");
  const { step, onNext } = steps;
  const [expiry, onExpiry] = useState<number>();
  const { quotes: chosen, chain, calibration } = useSharedWork();
  const expiryProps = { expiry, onExpiry, leftOut: chain.leftOut, onToggle: chain.onToggle };
  return (
    <Form
      fields={mayHoldVols(chain.recognition) ? VOL_TABLE_FIELDS : CHAIN_FIELDS}
      place={step}
      problem={chain.problem ?? failureOf(chain.job)}
    >
      <StepTabs steps={steps} isReady={chosen.source !== undefined} />
      {step === "Chain" && <SourceStep chosen={chosen} chain={chain} onNext={onNext} />}
      {step === "Filter" && <FilterStep chain={chain} onNext={onNext} />}
      {step === "Forwards" && <ForwardsStep chain={chain} onNext={onNext} {...expiryProps} />}
      {step === "Calibrate" && (
        <CalibrateStep workbook={workbook} chain={chain} calibration={calibration} {...expiryProps} />
      )}
    </Form>
  );
}
