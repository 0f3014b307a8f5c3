import { type ReactElement, useRef } from "react";
import { requireQuotes } from "../../engine/services/chains";
import { MissingModels } from "../comparison/missing-models";
import { modelsOf } from "../comparison/model-choice";
import { Ranking } from "../comparison/ranking";
import { ActionButtons } from "../components/action-buttons";
import { Fading, Screen, Section } from "../components/layout";
import { Hint, Notice } from "../components/text";
import { SaveForm } from "../desk/save-form";
import { JobStatus } from "../jobs/job-status";
import { WriteStatus } from "../jobs/write-status";
import type { Workbook } from "../workbook";
import type { Fit } from "./compare-models";
import { errorColumns } from "./error-columns";
import type { ExpiryProps } from "./expiry-picker";
import { FitView } from "./fit-view";
import { LeftOutList } from "./left-out-list";
import { MarketStatus } from "./market-status";
import { ModelPicker } from "./model-picker";
import { SmileView } from "./smile-view";
import type { CalibrationState } from "./use-calibration";
import type { Chain } from "./use-chain";

const NO_FITS: readonly Fit[] = [];
const COLUMNS = errorColumns((fit: Fit) => fit.calibration.errors);

interface Props {
  readonly workbook: Workbook;
  readonly chain: Chain;
  readonly calibration: CalibrationState;
}

function Actions({ workbook, chain, calibration }: Props): ReactElement {
  const { choice, job, calibrate, isOutOfDate, writing, write, name, onName, isSaved } = calibration;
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
      <WriteStatus writing={writing} warnings={calibration.fit?.calibration.warnings} />
      {modelsOf(choice).length === 0 && <Hint>Choose at least one model.</Hint>}
      {isOutOfDate && job.state.status !== "running" && (
        <Notice intent="warning">The fit is out of date: calibrate again.</Notice>
      )}
      {write && !isSaved && <SaveForm workbook={workbook} name={name} onName={onName} onSave={save} />}
      <ActionButtons
        verb="Calibrate"
        primary={write && "neither"}
        onStart={calibrate}
        onWrite={write && (() => write())}
        writeButton={writeButton}
      />
    </>
  );
}

export function CalibrateStep({ workbook, chain, calibration, ...expiryProps }: Props & ExpiryProps): ReactElement {
  const { market, marketToShow } = chain;
  const { choice, onChoice, job, comparison, isOutOfDate, fit, onFit } = calibration;
  return (
    <Screen footer={<Actions workbook={workbook} chain={chain} calibration={calibration} />}>
      <ModelPicker choice={choice} onChange={onChoice} {...chain} />
      {comparison && <MissingModels comparison={comparison} verb="Calibrate" participle="calibrated" />}
      {comparison && fit ? (
        <Fading isStale={isOutOfDate || job.state.status === "running"}>
          <Ranking ranked={comparison} columns={COLUMNS} chosen={fit} onChoose={onFit} />
          <FitView fit={fit} fits={comparison.fits} hasSpot={marketToShow?.spot !== undefined} {...expiryProps} />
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
