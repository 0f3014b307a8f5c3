import { type ReactElement, type ReactNode, useEffect, useState } from "react";
import { Fading } from "../components/layout";
import { JobStatus } from "./job-status";
import type { Job } from "./use-job";

interface Props<Input, Result> {
  readonly job: Job<Input, Result>;
  readonly label: string;
  readonly children: (result: Result, input: Input) => ReactNode;
}

const PATIENCE_MILLISECONDS = 1000;

/**
 * A job's result. The one before stays in place for a moment, faded, so that typing moves nothing. If the next is
 * slow it gives way to the progress, since an old figure could be taken for the new.
 */
export function Latest<Input, Result>({ job, label, children }: Props<Input, Result>): ReactElement {
  const { last, result, state } = job;
  const isAwaited = state.status === "idle" || state.status === "running";
  const [mayLinger, setMayLinger] = useState(false);
  useEffect(() => {
    if (!isAwaited) return setMayLinger(state.status === "done");
    const timer = setTimeout(() => setMayLinger(false), PATIENCE_MILLISECONDS);
    return () => clearTimeout(timer);
  }, [isAwaited]);

  if (!last || (result === undefined && !(isAwaited && mayLinger))) return <JobStatus job={job} label={label} />;
  return (
    <Fading isStale={result === undefined}>
      <div style={{ display: "flex", flexDirection: "column", gap: 8 }}>{children(last.result, last.input)}</div>
    </Fading>
  );
}
