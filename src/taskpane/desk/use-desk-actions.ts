import { useState } from "react";
import { counted, day, percent } from "../format";
import { toTheEnd } from "../jobs/to-the-end";
import { type JobControls, useJob } from "../jobs/use-job";
import { publicName } from "./defined-names";
import { sourceName } from "./new-run";
import { type PreparedRun, prepareRefresh, type RefreshRequest } from "./prepare-refresh";
import { saveRun } from "./save-run";

/** What to tell the user of the run that is now in use, or of another change. */
export interface Report {
  readonly text: string;
  readonly warnings?: readonly string[];
}

/** A change to the workbook. */
export interface Change {
  readonly label: string;
  readonly make: () => Promise<Report | void>;
}

export interface DeskActions {
  readonly preparing: JobControls;
  readonly changing: JobControls;
  readonly label: string;
  readonly isBusy: boolean;
  /** Why a refresh waits for the user's word. */
  readonly doubts: readonly string[] | undefined;
  readonly report: Report | undefined;
  readonly refresh: (request: RefreshRequest) => void;
  readonly saveAnyway: () => void;
  readonly discard: () => void;
  readonly change: (change: Change) => void;
}

async function save({ workbook, name }: RefreshRequest, { run: newRun, notes }: PreparedRun): Promise<string> {
  const { prefix, run, dropped, hasMarketName } = await saveRun({ workbook, name, run: newRun, isInBackground: true });
  return [
    `Refreshed to ${day(run.valuationDate)} from ${sourceName(run.source)}: ${counted(run.quotes, "quote")}, volatility error ${percent(run.volRmse)}.`,
    ...notes,
    ...(hasMarketName ? [] : [`${publicName(prefix, "Market")} is a name of your own, so it does not follow.`]),
    ...(dropped > 0 ? [`The log is full: ${counted(dropped, "old run")} left it. No sheet was deleted.`] : []),
  ].join(" ");
}

const makeChange = toTheEnd(({ make }: Change) => make());

/** One action at a time on a calibration: a refresh, which saves itself unless in doubt, or another change. */
export function useDeskActions(onSaved: () => void, onChange: () => void): DeskActions {
  const [request, setRequest] = useState<RefreshRequest>();
  const [change, setChange] = useState<Change>();

  function make(next: Change): void {
    setRequest(undefined);
    setChange({ ...next, make: () => next.make().finally(onChange) });
  }
  const saveAs = (asked: RefreshRequest, prepared: PreparedRun): void =>
    make({
      label: "Saving the run",
      async make() {
        const text = await save(asked, prepared);
        onSaved();
        return { text, warnings: prepared.run.fit.calibration.warnings };
      },
    });

  const preparing = useJob(prepareRefresh, request);
  const changing = useJob(makeChange, change);
  const prepared = preparing.result;
  if (request && prepared?.doubts.length === 0) saveAs(request, prepared);

  return {
    preparing,
    changing,
    label: change?.label ?? "",
    isBusy: preparing.state.status === "running" || changing.state.status === "running",
    doubts: prepared?.doubts,
    report: changing.result ?? undefined,
    refresh(asked) {
      setChange(undefined);
      setRequest(asked);
    },
    saveAnyway: () => request && prepared && setRequest({ ...request, accepted: prepared }),
    discard: () => setRequest(undefined),
    change: make,
  };
}
