import { useState } from "react";
import { type OptionChain, type RecognisedColumn, spellExclusions } from "../../engine/services/chains";
import { type ModelChoice, modelsOf } from "../comparison/model-choice";
import type { Comparison } from "../comparison/run-each-model";
import { sourceOf } from "../desk/chain-source";
import { publicName } from "../desk/defined-names";
import { saveRun } from "../desk/save-run";
import { type JobControls, useJob } from "../jobs/use-job";
import { useWriting, type Writing } from "../jobs/use-writing";
import type { Source } from "../source/load-source";
import type { Workbook } from "../workbook";
import { compareModels, type ComparisonRequest, type Fit } from "./compare-models";
import { optionRows } from "./request-of";
import { resultSheet } from "./result-sheet";
import type { Chain, Setup } from "./use-chain";

/** A comparison's request, with all that led to it. */
interface Run extends ComparisonRequest {
  readonly surface: OptionChain;
  readonly setup: Setup;
  readonly source: Source;
  readonly columns: readonly RecognisedColumn[];
  readonly exclusions: string;
}

export interface CalibrationState {
  readonly choice: ModelChoice;
  readonly onChoice: (choice: ModelChoice) => void;
  readonly job: JobControls;
  /** Undefined while there is nothing to calibrate, or a calibration is running. */
  readonly calibrate: (() => void) | undefined;
  /** A change of data or options removes it. Leaving a quote out only makes it out of date, so more can be clicked. */
  readonly comparison: Comparison<Fit> | undefined;
  readonly isOutOfDate: boolean;
  /** The model in view. */
  readonly fit: Fit | undefined;
  readonly onFit: (name: string) => void;
  readonly writing: Writing;
  /** Saves the model in view under the name, or without one only writes its sheet. Undefined unless it is current. */
  readonly write: ((name?: string) => void) | undefined;
  readonly name: string;
  readonly onName: (name: string) => void;
  readonly isSaved: boolean;
}

const FIRST_CHOICE: ModelChoice = { ticked: ["ADDITIVE"], typed: "" };

async function writeFit(workbook: Workbook, run: Run, fit: Fit, name: string | undefined): Promise<string> {
  const { surface: market, setup, source, columns, exclusions } = run;
  const options = { ...setup.options, exclude: exclusions };
  if (name === undefined) {
    const { sheet } = resultSheet({ ...fit, source: source.name, market, options: optionRows(options) });
    return `Written to the sheet ${await workbook.addSheet(sheet)}. Its first rows price an option.`;
  }
  const newRun = { fit, market, source: await sourceOf(workbook, source), options, columns };
  const saved = await saveRun({ workbook, name, run: newRun, isInBackground: false });
  const toPriceFrom = publicName(saved.prefix, saved.hasMarketName ? "Market" : "Model");
  return `Saved on the sheet ${saved.run.sheet}. Price from ${toPriceFrom}, and refresh it under Desk.`;
}

export function useCalibration(workbook: Workbook, { setup, recognition, market, leftOut }: Chain): CalibrationState {
  const [name, onName] = useState("");
  const [choice, onChoice] = useState(FIRST_CHOICE);
  const [run, setRun] = useState<Run>();
  const [viewed, setViewed] = useState<string>();
  const [saved, setSaved] = useState<Fit>();
  const job = useJob<Run, Comparison<Fit>>(compareModels, run?.setup === setup ? run : undefined);

  const models = modelsOf(choice);
  const exclusions = spellExclusions(leftOut);
  const isRunning = job.state.status === "running";
  const last = job.last?.input.setup === setup ? job.last : undefined;
  const isOutOfDate = last !== undefined && last.input.exclusions !== exclusions;
  const fit = last?.result.fits.find(({ name }) => name === viewed) ?? last?.result.fits[0];
  const current = isOutOfDate || isRunning ? undefined : fit;
  const writing = useWriting(current);

  function calibrate(surface: OptionChain, source: Source): void {
    setRun({ models, surface, setup, source, columns: recognition?.columns ?? [], exclusions });
    setViewed(undefined);
  }

  function write(run: Run, fit: Fit, name: string | undefined): void {
    setSaved(name === undefined ? undefined : fit);
    writing.start(() => writeFit(workbook, run, fit, name));
  }

  const { source } = setup;
  const canCalibrate = source && market && market.slices.length > 0 && models.length > 0 && !isRunning;
  return {
    choice,
    onChoice,
    job,
    calibrate: canCalibrate ? () => calibrate(market, source) : undefined,
    comparison: last?.result,
    isOutOfDate,
    fit,
    onFit: setViewed,
    writing,
    write: last && current && !writing.isBusy ? (name) => write(last.input, current, name) : undefined,
    name,
    onName,
    isSaved: saved === fit && writing.job.result !== undefined,
  };
}
