import { Tab, TabList, tokens } from "@fluentui/react-components";
import { type ReactElement, useRef, useState } from "react";
import { useJob } from "../hooks/use-job";
import { loadSource, type SourceRequest } from "../load-source";
import type { Workbook } from "../workbook";
import { CalibrateStep } from "./calibrate-step";
import { FilterStep } from "./filter-step";
import { ForwardsStep } from "./forwards-step";
import { SourceStep } from "./source-step";
import { useCalibration } from "./use-calibration";
import { useChain } from "./use-chain";

const STEPS = ["Chain", "Filter", "Forwards", "Calibrate"] as const;
type Step = (typeof STEPS)[number];

/** From an option chain to a calibrated model on a sheet. The state lives here, so that it outlasts a change of step. */
export function ChainPage({ workbook }: { readonly workbook: Workbook }): ReactElement {
  const [step, setStep] = useState<Step>("Chain");
  const [sourceRequest, setSourceRequest] = useState<SourceRequest>();
  const [expiry, onExpiry] = useState<number>();
  const tabs = useRef<HTMLDivElement>(null);

  const loading = useJob(loadSource, sourceRequest);
  const chain = useChain(loading.result);
  const calibration = useCalibration(workbook, chain);
  const expiryProps = { expiry, onExpiry, leftOut: chain.leftOut, onToggle: chain.onToggle };

  function next(): void {
    const index = STEPS.indexOf(step) + 1;
    setStep(STEPS[index]);
    // The button that had the keyboard is about to go.
    tabs.current?.querySelectorAll("button")[index].focus();
  }

  return (
    <>
      <TabList
        ref={tabs}
        aria-label="Steps"
        selectedValue={step}
        onTabSelect={(_, { value }) => setStep(value as Step)}
        style={{ borderBottom: `1px solid ${tokens.colorNeutralStroke2}` }}
      >
        {STEPS.map((name) => (
          <Tab key={name} value={name} disabled={name !== "Chain" && !loading.result}>
            {name}
          </Tab>
        ))}
      </TabList>
      {step === "Chain" && (
        <SourceStep
          chain={chain}
          loading={loading}
          onChoose={(file) => setSourceRequest({ workbook, file })}
          onNext={next}
        />
      )}
      {step === "Filter" && <FilterStep chain={chain} onNext={next} />}
      {step === "Forwards" && <ForwardsStep chain={chain} onNext={next} {...expiryProps} />}
      {step === "Calibrate" && (
        <CalibrateStep workbook={workbook} chain={chain} calibration={calibration} {...expiryProps} />
      )}
    </>
  );
}
