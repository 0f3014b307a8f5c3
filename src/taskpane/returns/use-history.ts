import { useMemo, useState } from "react";
import { numberOption } from "../../engine/services/cells";
import {
  checkPeriodsPerYear,
  checkReturns,
  type History,
  type HistoryRequest,
  type Sample,
  sampleOf,
  sampleWarnings,
  TRADING_DAYS,
} from "../../engine/services/returns";
import { startJob } from "../../worker/start-job";
import type { OptionProps, TypedOptions } from "../components/option-fields";
import { type JobControls, type Start, TYPING_MILLISECONDS, useJob } from "../jobs/use-job";
import { messageOf } from "../message-of";
import type { Source } from "../source/load-source";

/** Returns that can be fitted. It is replaced whole, so results can be tied to it. */
export interface Series {
  /** The range or file that the prices came from. */
  readonly source: string;
  readonly returns: readonly number[];
  readonly periodsPerYear: number;
  readonly sample: Sample;
  readonly warnings: readonly string[];
}

export interface HistoryState extends OptionProps {
  readonly job: JobControls;
  readonly history: History | undefined;
  /** What applies while none is typed. */
  readonly likelyPeriods: number;
  /** Never stale. */
  readonly series?: Series;
  /** Why the history gives no series. */
  readonly problem?: string;
}

const readHistory: Start<HistoryRequest, History> = (request, onProgress) => startJob("history", request, onProgress);
const readPeriods = numberOption(Number.isFinite, "give a number, such as 252");

function seriesOf(source: string, { returns }: History, periods: string): Pick<HistoryState, "series" | "problem"> {
  try {
    const periodsPerYear = readPeriods(periods, "periodsPerYear");
    checkPeriodsPerYear(periodsPerYear);
    const sample = sampleOf(returns);
    checkReturns(returns, sample, periodsPerYear);
    return { series: { source, returns, periodsPerYear, sample, warnings: sampleWarnings(sample, periodsPerYear) } };
  } catch (error) {
    return { problem: messageOf(error) };
  }
}

/** A source with the user's corrections, and the returns that follow from them. */
export function useHistory(source: Source | undefined): HistoryState {
  const [typed, setTyped] = useState<{ source?: Source; options: TypedOptions }>({ options: {} });
  // A column or a frequency would be silently wrong for another history.
  const options = typed.source === source ? typed.options : {};
  const column = options.column ?? "";
  const request = useMemo(() => source && { history: source.grid, column }, [source, column]);
  const job = useJob(readHistory, request, TYPING_MILLISECONDS);

  const history = job.result;
  const likelyPeriods = history?.dates?.periodsPerYear ?? TRADING_DAYS;
  const periods = options.periodsPerYear?.trim() || String(likelyPeriods);
  const outcome = useMemo(
    () => source && history && seriesOf(source.name, history, periods),
    [source, history, periods],
  );
  return {
    job,
    history,
    likelyPeriods,
    ...outcome,
    options,
    onOptions: (next) => setTyped({ source, options: next }),
  };
}
