import { useMemo, useState } from "react";
import { numberOption } from "../../engine/services/cells";
import { spellDate } from "../../engine/services/dates";
import { check } from "../../engine/services/errors";
import { readDay } from "../../engine/services/markets";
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
  /** The date on which each ends, where the history has dates. */
  readonly days: readonly number[] | undefined;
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

/** The returns that end from one day to another. A blank leaves that side open. */
function within({ returns, days }: History, from: string, to: string): Pick<Series, "returns" | "days"> {
  if (!days || !(from || to)) return { returns, days };
  const [first, last] = [from ? readDay("firstDay", from) : -Infinity, to ? readDay("lastDay", to) : Infinity];
  const isKept = (_: number, i: number): boolean => days[i] >= first && days[i] < last + 1;
  const kept = { returns: returns.filter(isKept), days: days.filter(isKept) };
  check(kept.returns.length > 0, from ? "firstDay" : "lastDay", from || to, "no return lies between the two dates");
  return kept;
}

function seriesOf(
  name: string,
  history: History,
  periods: string,
  from: string,
  to: string,
): Pick<HistoryState, "series" | "problem"> {
  try {
    const { returns, days } = within(history, from, to);
    const source =
      days && (from || to) ? `${name}, ${spellDate(days[0])} to ${spellDate(days[days.length - 1])}` : name;
    const periodsPerYear = readPeriods(periods, "periodsPerYear");
    checkPeriodsPerYear(periodsPerYear);
    const sample = sampleOf(returns);
    checkReturns(returns, sample, periodsPerYear);
    return {
      series: { source, returns, days, periodsPerYear, sample, warnings: sampleWarnings(sample, periodsPerYear) },
    };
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
  const [from, to] = [options.firstDay, options.lastDay].map((typed = "") => typed.trim());
  const outcome = useMemo(
    () => source && history && seriesOf(source.name, history, periods, from, to),
    [source, history, periods, from, to],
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
