import { type Cell, type Grid, isBlank } from "../../engine/services/cells";
import { InputError, quote } from "../../engine/services/errors";
import type { Progress } from "../../engine/services/steps";
import { hasWorker } from "../../worker/job-starter";
import type { Running } from "../../worker/running";
import { startJob } from "../../worker/start-job";
import { cancellable } from "../jobs/cancellable";
import type { Workbook } from "../workbook";
import { checkSheet, readingsOf, resultsArea } from "./check-sheet";
import { type Finding, isError } from "./finding";
import { CONTESTED_NAMES, functionFindings } from "./function-findings";
import { probeFindings, type WorkerOutcome } from "./probe-findings";

export interface CheckRequest {
  readonly workbook: Workbook;
  /** A sheet that an earlier check wrote, to read again. */
  readonly sheet?: string;
}

export interface CheckReport {
  readonly sheet: string;
  readonly findings: readonly Finding[];
}

const POLL_MILLISECONDS = 500;
const MOST_POLLS = 120;
/** #BUSY! has other names in other languages, so any error but these may yet turn into a value. */
const FINAL_ERRORS: readonly Cell[] = ["#NAME?", "#VALUE!", "#N/A", "#NUM!", "#REF!", "#SPILL!", "#CALC!"];

const isSettled = (cell: Cell): boolean => !isBlank(cell) && (!isError(cell) || FINAL_ERRORS.includes(cell));

/** A formula that Excel refuses fails the whole write, so the write is tried again without the likely ones. */
async function writeSheet(workbook: Workbook): Promise<string> {
  const names = Object.keys(CONTESTED_NAMES);
  for (const refused of [[], ...names.map((name) => [name])]) {
    const sheet = await workbook.addSheet(checkSheet(refused)).catch(() => undefined);
    if (sheet !== undefined) return sheet;
  }
  return workbook.addSheet(checkSheet(names));
}

/** The workbook's own message would ask for a selection. */
function readResults(workbook: Workbook, sheet: string): Promise<Grid> {
  return workbook.read(resultsArea(sheet)).catch((error: unknown) => {
    if (!(error instanceof InputError)) throw error;
    throw new InputError(`${quote("sheet", sheet)}: it has been renamed or deleted. Press Check installation.`);
  });
}

/** Writes the sheet, waits up to a minute for its results, and puts them in words. */
export function runCheck(
  { workbook, sheet: written }: CheckRequest,
  onProgress: (progress: Progress) => void,
): Running<CheckReport> {
  let worker: WorkerOutcome = "silent";
  // The pane and the functions share one page in Excel, so what holds for this job holds for theirs.
  const noteWorker = (): void => void (worker = hasWorker() ? "worker" : "thread");
  startJob("returnsTable", { history: [[100], [110], [99]], column: null }).result.then(noteWorker, noteWorker);

  return cancellable(async ({ stopIfCancelled }) => {
    const sheet = written ?? (await writeSheet(workbook));
    for (let poll = 1; ; poll++) {
      stopIfCancelled();
      const readings = readingsOf(await readResults(workbook, sheet));
      const cells = [...Object.values(readings.functions), ...Object.values(readings.probes).map(([first]) => first)];
      const fraction = cells.filter(isSettled).length / cells.length;
      if ((fraction === 1 && worker !== "silent") || poll === MOST_POLLS)
        return { sheet, findings: [...functionFindings(readings), ...probeFindings(readings, worker)] };
      onProgress({ fraction, label: "Waiting for the formulas" });
      await new Promise((resolve) => setTimeout(resolve, POLL_MILLISECONDS));
    }
  });
}
