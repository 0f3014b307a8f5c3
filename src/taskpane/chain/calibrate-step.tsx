import { Button } from "@fluentui/react-components";
import { type ReactElement, useRef } from "react";
import { requireQuotes } from "../../engine/market/require-quotes";
import { JobStatus } from "../components/job-status";
import { Fading, Fields, Screen, Section } from "../components/layout";
import { type OptionField, OptionFields } from "../components/option-fields";
import { Hint, Notice } from "../components/text";
import { SaveForm } from "../desk/save-form";
import { counted } from "../format";
import type { Workbook } from "../workbook";
import type { Fit } from "./compare-models";
import type { ExpiryProps } from "./expiry-picker";
import { FitView } from "./fit-view";
import { LeftOutList } from "./left-out-list";
import { MarketStatus } from "./market-status";
import { ModelPicker, modelsOf } from "./model-picker";
import { Ranking } from "./ranking";
import { SmileView } from "./smile-view";
import type { CalibrationState } from "./use-calibration";
import type { Chain } from "./use-chain";

const FIELDS: readonly OptionField[] = [
  {
    key: "objective",
    label: "Minimise the error in",
    choices: [
      ["price", "Price"],
      ["vol", "Volatility"],
      ["spread", "Spreads"],
    ],
  },
  {
    key: "optimizer",
    label: "Optimizer",
    choices: [
      ["levenberg-marquardt", "Levenberg–Marquardt"],
      ["nelder-mead", "Nelder–Mead"],
    ],
  },
];

const NO_FITS: readonly Fit[] = [];

interface Props {
  readonly workbook: Workbook;
  readonly chain: Chain;
  readonly calibration: CalibrationState;
}

function Actions({ workbook, chain, calibration }: Props): ReactElement {
  const { choice, job, calibrate, isOutOfDate, writeJob, write, written, name, onName, isSaved } = calibration;
  const writeButton = useRef<HTMLButtonElement>(null);

  function save(): void {
    write?.(name);
    // The form that had the keyboard is about to go.
    writeButton.current?.focus();
  }

  return (
    <>
      <LeftOutList {...chain} />
      <MarketStatus chain={chain} require={requireQuotes} />
      <JobStatus job={job} label="Calibrating" />
      <JobStatus job={writeJob} label="Writing the sheet" canCancel={false} />
      {modelsOf(choice).length === 0 && <Hint>Choose at least one model.</Hint>}
      {isOutOfDate && job.state.status !== "running" && (
        <Notice intent="warning">The fit is out of date: calibrate again.</Notice>
      )}
      {written && <Notice intent="success">{written}</Notice>}
      {write && !isSaved && <SaveForm workbook={workbook} name={name} onName={onName} onSave={save} />}
      <Fields>
        <Button appearance={write ? "secondary" : "primary"} disabledFocusable={!calibrate} onClick={calibrate}>
          Calibrate
        </Button>
        <Button ref={writeButton} disabledFocusable={!write} onClick={() => write?.()}>
          Write to a sheet
        </Button>
      </Fields>
    </>
  );
}

export function CalibrateStep({ workbook, chain, calibration, ...expiryProps }: Props & ExpiryProps): ReactElement {
  const { market, marketToShow } = chain;
  const { choice, onChoice, job, comparison, isOutOfDate, fit, onFit } = calibration;
  return (
    <Screen footer={<Actions workbook={workbook} chain={chain} calibration={calibration} />}>
      <ModelPicker choice={choice} onChange={onChoice}>
        <OptionFields fields={FIELDS} {...chain} />
      </ModelPicker>
      {comparison?.failures.map(({ name, message }) => (
        <Notice key={name} intent="error">
          {name} was not calibrated. {message}
        </Notice>
      ))}
      {comparison && comparison.unfinished > 0 && (
        <Notice intent="info">
          Cancelled with {counted(comparison.unfinished, "model")} to go. Calibrate again to compare all.
        </Notice>
      )}
      {comparison && fit ? (
        <Fading isStale={isOutOfDate || job.state.status === "running"}>
          <Ranking comparison={comparison} chosen={fit} onChoose={onFit} />
          <FitView fit={fit} fits={comparison.fits} {...expiryProps} />
        </Fading>
      ) : (
        marketToShow &&
        marketToShow.slices.length > 0 && (
          <Fading isStale={!market}>
            <Section title="Market smile">
              <SmileView slices={marketToShow.slices} fits={NO_FITS} {...expiryProps} />
            </Section>
          </Fading>
        )
      )}
    </Screen>
  );
}
