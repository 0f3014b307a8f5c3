import { useState } from "react";
import type { FitMethod } from "../../engine/services/returns";
import { type ModelChoice, modelsOf } from "../comparison/model-choice";
import type { Comparison } from "../comparison/run-each-model";
import { type JobControls, useJob } from "../jobs/use-job";
import { useWriting, type Writing } from "../jobs/use-writing";
import type { NewSheet, Workbook } from "../workbook";
import { compareFits, type FitRun, type NamedFit } from "./compare-fits";
import { fitSheet } from "./fit-sheet";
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
  readonly comparison: Comparison<NamedFit> | undefined;
  /** The model in view. */
  readonly fit: NamedFit | undefined;
  readonly onFit: (name: string) => void;
  readonly writing: Writing;
  readonly write: (() => void) | undefined;
}

const FIRST_CHOICE: ModelChoice = { ticked: ["BS", "MERTON", "VG", "NIG"], typed: "" };

export function useFits(workbook: Workbook, series: Series | undefined): FitsState {
  const [choice, onChoice] = useState(FIRST_CHOICE);
  const [method, onMethod] = useState<FitMethod>("mle");
  const [run, setRun] = useState<FitRun>();
  const [viewed, onFit] = useState<string>();
  if (run && (run.series !== series || run.method !== method)) setRun(undefined);
  const job = useJob(compareFits, run);

  const models = modelsOf(choice);
  const comparison = job.result;
  const fit = comparison?.fits.find(({ name }) => name === viewed) ?? comparison?.fits[0];
  const writing = useWriting(fit);

  function start(series: Series): void {
    setRun({ models, series, method });
    onFit(undefined);
  }

  async function write(sheet: NewSheet): Promise<string> {
    return `Written to the sheet ${await workbook.addSheet(sheet)}, with live formulas.`;
  }

  const canStart = series && models.length > 0 && job.state.status !== "running";
  const canWrite = run && comparison && fit && !writing.isBusy;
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
    writing,
    write: canWrite ? () => writing.start(() => write(fitSheet({ run, comparison, fit }))) : undefined,
  };
}
