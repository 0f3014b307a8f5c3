import { useState } from "react";
import { spellExclusions } from "../../engine/market/exclusions";
import type { Market } from "../../engine/market/market";
import type { RecognisedColumn } from "../../engine/tables/chains/listing";
import { sourceOf } from "../desk/chain-source";
import { publicName } from "../desk/defined-names";
import { saveRun } from "../desk/save-run";
import { toTheEnd } from "../hooks/to-the-end";
import { type JobControls, useJob } from "../hooks/use-job";
import type { Source } from "../load-source";
import type { Workbook } from "../workbook";
import { type Comparison, compareModels, type ComparisonRequest, type Fit } from "./compare-models";
import { type ModelChoice, modelsOf } from "./model-picker";
import { optionRows } from "./request-of";
import { resultSheet } from "./result-sheet";
import type { Chain, Setup } from "./use-chain";

/** A comparison's request, with all that led to it. */
interface Run extends ComparisonRequest {
  readonly surface: Market;
  readonly setup: Setup;
  readonly source: Source;
  readonly columns: readonly RecognisedColumn[];
  readonly exclusions: string;
}

interface Writing {
  readonly workbook: Workbook;
  readonly run: Run;
  readonly fit: Fit;
  /** To save it under. Without one it is only a sheet. */
  readonly name: string | undefined;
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
  readonly write: ((name?: string) => void) | undefined;
  /** Where the model in view was written, in a sentence. */
  readonly written: string | undefined;
  readonly name: string;
  readonly onName: (name: string) => void;
  readonly isSaved: boolean;
}

const FIRST_CHOICE: ModelChoice = { ticked: ["NIG"], typed: "" };

const writeSheet = toTheEnd(async ({ workbook, run, fit, name }: Writing): Promise<string> => {
  const { surface: market, setup, source, columns, exclusions } = run;
  const options = { ...setup.options, exclude: exclusions };
  if (name === undefined) {
    const { sheet } = resultSheet({ ...fit, source: source.name, market, options: optionRows(options) });
    return `Written to the sheet ${await workbook.addSheet(sheet)}. Its first rows price an option.`;
  }
  const newRun = { fit, market, source: await sourceOf(workbook, source), options, columns };
  const saved = await saveRun({ workbook, name, run: newRun, isInBackground: false });
  const model = publicName(saved.prefix, "Model");
  return `Saved on the sheet ${saved.run.sheet}. Price from ${model}, as its first rows do, and refresh it under Desk.`;
});

export function useCalibration(workbook: Workbook, { setup, recognition, market, leftOut }: Chain): CalibrationState {
  const [name, onName] = useState("");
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

  function calibrate(surface: Market, source: Source): void {
    setRun({ models, surface, setup, source, columns: recognition?.columns ?? [], exclusions });
    setViewed(undefined);
    setWriting(undefined);
  }

  const { source } = setup;
  const canCalibrate = source && market && market.slices.length > 0 && models.length > 0 && !isRunning;
  const canWrite = last && fit && !isOutOfDate && !isRunning && writeJob.state.status !== "running";
  const written = canWrite && writing?.fit === fit ? writeJob.result : undefined;
  return {
    choice,
    onChoice,
    job,
    calibrate: canCalibrate ? () => calibrate(market, source) : undefined,
    comparison: last?.result,
    isOutOfDate,
    fit,
    onFit: setViewed,
    writeJob,
    write: canWrite ? (name) => setWriting({ workbook, run: last.input, fit, name }) : undefined,
    written,
    name,
    onName,
    isSaved: written !== undefined && writing?.name !== undefined,
  };
}
