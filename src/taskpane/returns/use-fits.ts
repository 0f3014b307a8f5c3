import { useState } from "react";
import type { FitMethod } from "../../engine/estimation/estimate";
import { type ModelChoice, modelsOf } from "../chain/model-picker";
import { type JobControls, type Start, useJob } from "../hooks/use-job";
import type { Workbook } from "../workbook";
import { compareFits, type FitComparison, type FitRun, type NamedFit } from "./compare-fits";
import { fitSheet, type FitToWrite } from "./fit-sheet";
import type { Series } from "./use-history";

export interface FitsState {
  readonly choice: ModelChoice;
  readonly onChoice: (choice: ModelChoice) => void;
  readonly method: FitMethod;
  readonly onMethod: (method: FitMethod) => void;
  readonly job: JobControls;
  /** Undefined while there is nothing to fit, or a fit is running. */
  readonly start: (() => void) | undefined;
  /** A change of returns or method removes it. */
  readonly comparison: FitComparison | undefined;
  /** The model in view. */
  readonly fit: NamedFit | undefined;
  readonly onFit: (name: string) => void;
  readonly writeJob: JobControls;
  readonly write: (() => void) | undefined;
  /** The sheet that the model in view was written to. */
  readonly writtenTo: string | undefined;
}

type Writing = FitToWrite & { readonly workbook: Workbook };

const FIRST_CHOICE: ModelChoice = { ticked: ["BS", "MERTON", "VG", "NIG"], typed: "" };

/** A sheet is added whole or not at all, so there is nothing to cancel. */
const writeSheet: Start<Writing, string> = (writing) => ({
  result: writing.workbook.addSheet(fitSheet(writing)),
  cancel() {},
});

export function useFits(workbook: Workbook, series: Series | undefined): FitsState {
  const [choice, onChoice] = useState(FIRST_CHOICE);
  const [method, onMethod] = useState<FitMethod>("mle");
  const [run, setRun] = useState<FitRun>();
  const [viewed, onFit] = useState<string>();
  const [writing, setWriting] = useState<Writing>();
  if (run && (run.series !== series || run.method !== method)) setRun(undefined);
  const job = useJob(compareFits, run);
  const writeJob = useJob(writeSheet, writing);

  const models = modelsOf(choice);
  const comparison = job.result;
  const fit = comparison?.fits.find(({ name }) => name === viewed) ?? comparison?.fits[0];

  function start(series: Series): void {
    setRun({ models, series, method });
    onFit(undefined);
  }

  const canStart = series && models.length > 0 && job.state.status !== "running";
  const canWrite = run && comparison && fit && writeJob.state.status !== "running";
  return {
    choice,
    onChoice,
    method,
    onMethod,
    job,
    start: canStart ? () => start(series) : undefined,
    comparison,
    fit,
    onFit,
    writeJob,
    write: canWrite ? () => setWriting({ workbook, run, comparison, fit }) : undefined,
    writtenTo: canWrite && writing?.fit === fit ? writeJob.result : undefined,
  };
}
