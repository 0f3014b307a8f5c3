import { useState } from "react";
import { toTheEnd } from "./to-the-end";
import { type Job, useJob } from "./use-job";

/** Changes the workbook, and gives what to tell the user. */
type Write = () => Promise<string>;

export interface Writing {
  readonly job: Job<unknown, string>;
  readonly isBusy: boolean;
  readonly start: (write: Write) => void;
}

const runWrite = toTheEnd(({ write }: { readonly write: Write }) => write());

/** Writes what a page shows. The outcome goes when that subject changes, but a write under way is seen to its end. */
export function useWriting(subject: unknown): Writing {
  const [request, setRequest] = useState<{ write: Write }>();
  const [shown, setShown] = useState(subject);
  const job = useJob(runWrite, request);
  const isBusy = job.state.status === "running";
  if (shown !== subject) {
    setShown(subject);
    if (!isBusy) setRequest(undefined);
  }
  return { job, isBusy, start: (write) => setRequest({ write }) };
}
