import { errorOf } from "../engine/services/errors";
import type { Progress } from "../engine/services/steps";
import type { JobInput, JobName, JobResult, JobTable } from "./jobs";
import type { Reply, Request } from "./messages";
import { CancelledError, runInSlices, type Running } from "./running";

interface Pending {
  readonly resolve: (result: unknown) => void;
  readonly reject: (error: unknown) => void;
  readonly onProgress?: (progress: Progress) => void;
  readonly runHere: () => void;
}

// Only known while this script is first evaluated. The Worker's script lies beside it.
const scriptAddress =
  typeof document === "undefined" ? undefined : (document.currentScript as HTMLScriptElement | null)?.src;

const pending = new Map<number, Pending>();
let lastId = 0;
/** Undefined until first needed, and null where there is no working Worker. */
let worker: Worker | null | undefined;

const send = (request: Request): void => worker?.postMessage(request);

function receive({ data: reply }: MessageEvent<Reply>): void {
  const job = pending.get(reply.id);
  if (reply.kind === "progress") return job?.onProgress?.(reply.progress);
  pending.delete(reply.id);
  if (reply.kind === "result") job?.resolve(reply.result);
  else job?.reject(errorOf(reply));
}

function abandonWorker(): void {
  worker?.terminate();
  worker = null;
  const stranded = [...pending.values()];
  pending.clear();
  for (const job of stranded) job.runHere();
}

function createWorker(): Worker | null {
  if (typeof Worker === "undefined" || !scriptAddress) return null;
  try {
    return Object.assign(new Worker(new URL("worker.js", scriptAddress)), {
      onmessage: receive,
      onerror: abandonWorker,
    });
  } catch {
    // Some hosts forbid Workers outright.
    return null;
  }
}

/** Whether jobs go to a Worker. It is settled once a job has ended. */
export const hasWorker = (): boolean => Boolean(worker);

export type StartJob<Names extends JobName> = <Name extends Names>(
  name: Name,
  input: JobInput<Name>,
  onProgress?: (progress: Progress) => void,
) => Running<JobResult<Name>>;

/** Gives a function that starts one of these jobs in the Worker, or in slices on this thread where there is none. */
export function jobStarter<Names extends JobName>(jobs: JobTable<Names>): StartJob<Names> {
  return <Name extends Names>(name: Name, input: JobInput<Name>, onProgress?: (progress: Progress) => void) => {
    if (worker === undefined) worker = createWorker();
    const id = ++lastId;
    let cancel = (): void => {};

    const result = new Promise<unknown>((resolve, reject) => {
      let local: Running<unknown> | undefined;
      const runHere = (): void => {
        local = runInSlices(jobs[name](input), onProgress);
        local.result.then(resolve, reject);
      };
      cancel = () => {
        local?.cancel();
        if (pending.delete(id)) send({ kind: "cancel", id });
        reject(new CancelledError());
      };
      if (!worker) return runHere();
      send({ kind: "start", id, name, input });
      pending.set(id, { resolve, reject, onProgress, runHere });
    });
    return { result: result as Promise<JobResult<Name>>, cancel };
  };
}
