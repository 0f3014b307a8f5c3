import { useState } from "react";
import { spellExclusions } from "../../engine/market/exclusions";
import type { ChainRequest, Market } from "../../engine/market/market";
import { type JobControls, type Start, useJob } from "../hooks/use-job";
import type { NewSheet, Workbook } from "../workbook";
import { type Comparison, compareModels, type ComparisonRequest, type Fit } from "./compare-models";
import { type ModelChoice, modelsOf } from "./model-picker";
import { resultSheet } from "./result-sheet";
import type { Chain, Setup } from "./use-chain";

/** A comparison's request, with all that led to it. */
interface Run extends ComparisonRequest {
  readonly surface: Market;
  readonly setup: Setup;
  readonly request: ChainRequest;
  readonly exclusions: string;
}

interface Writing {
  readonly workbook: Workbook;
  readonly sheet: () => NewSheet;
  readonly fit: Fit;
}

export interface CalibrationState {
  readonly choice: ModelChoice;
  readonly onChoice: (choice: ModelChoice) => void;
  readonly job: JobControls;
  /** Undefined while there is nothing to calibrate, or a calibration is running. */
  readonly calibrate: (() => void) | undefined;
  /** A change of data or options removes it. Leaving a quote out only makes it out of date, so more can be clicked. */
  readonly comparison: Comparison | undefined;
  readonly isOutOfDate: boolean;
  /** The model in view. */
  readonly fit: Fit | undefined;
  readonly onFit: (name: string) => void;
  readonly writeJob: JobControls;
  /** Undefined unless the model in view is current. */
  readonly write: (() => void) | undefined;
  /** The sheet that the model in view was written to. */
  readonly writtenTo: string | undefined;
}

const FIRST_CHOICE: ModelChoice = { ticked: ["NIG"], typed: "" };

/** A sheet is added whole or not at all, so there is nothing to cancel. */
const writeSheet: Start<Writing, string> = ({ workbook, sheet }) => ({
  result: workbook.addSheet(sheet()),
  cancel() {},
});

export function useCalibration(workbook: Workbook, { setup, request, market, leftOut }: Chain): CalibrationState {
  const [choice, onChoice] = useState(FIRST_CHOICE);
  const [run, setRun] = useState<Run>();
  const [viewed, setViewed] = useState<string>();
  const [writing, setWriting] = useState<Writing>();
  const job = useJob<Run, Comparison>(compareModels, run?.setup === setup ? run : undefined);
  const writeJob = useJob(writeSheet, writing);

  const models = modelsOf(choice);
  const exclusions = spellExclusions(leftOut);
  const isRunning = job.state.status === "running";
  const last = job.last?.input.setup === setup ? job.last : undefined;
  const isOutOfDate = last !== undefined && last.input.exclusions !== exclusions;
  const fit = last?.result.fits.find(({ name }) => name === viewed) ?? last?.result.fits[0];

  function calibrate(surface: Market, request: ChainRequest): void {
    setRun({ models, surface, setup, request, exclusions });
    setViewed(undefined);
  }

  function write(fit: Fit, { surface, request }: Run): void {
    const source = setup.source?.name ?? "";
    setWriting({
      workbook,
      fit,
      sheet: () => resultSheet({ ...fit, source, market: surface, options: request.options }),
    });
  }

  const canCalibrate = request && market && market.slices.length > 0 && models.length > 0 && !isRunning;
  const canWrite = last && fit && !isOutOfDate && !isRunning && writeJob.state.status !== "running";
  return {
    choice,
    onChoice,
    job,
    calibrate: canCalibrate ? () => calibrate(market, request) : undefined,
    comparison: last?.result,
    isOutOfDate,
    fit,
    onFit: setViewed,
    writeJob,
    write: canWrite ? () => write(fit, last.input) : undefined,
    writtenTo: canWrite && writing?.fit === fit ? writeJob.result : undefined,
  };
}
