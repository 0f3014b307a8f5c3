import type { Progress, Steps } from "../engine/services/steps";

/** How long work may hold its thread before other work gets a turn. */
export const SLICE_MILLISECONDS = 50;

export class CancelledError extends Error {
  override readonly name = "CancelledError";

  constructor() {
    super("Cancelled.");
  }
}

export interface Running<Result> {
  /** Rejects with a CancelledError once cancelled. */
  readonly result: Promise<Result>;
  cancel(): void;
}

/** Browsers slow timers to one a second in a hidden page, which Excel's runtime often is. Messages are not slowed. */
export function letOthersRun(): Promise<void> {
  return new Promise((resolve) => {
    if (typeof MessageChannel === "undefined")
      return typeof setTimeout === "undefined" ? resolve() : void setTimeout(resolve);
    const { port1, port2 } = new MessageChannel();
    port1.onmessage = () => {
      port1.close();
      resolve();
    };
    port2.postMessage(null);
  });
}

/** Runs the work on this thread, in slices. */
export function runInSlices<Result>(steps: Steps<Result>, onProgress?: (progress: Progress) => void): Running<Result> {
  let isCancelled = false;
  async function run(): Promise<Result> {
    for (;;) {
      const deadline = Date.now() + SLICE_MILLISECONDS;
      let step = steps.next();
      while (!step.done && Date.now() < deadline) step = steps.next();
      if (step.done) return step.value;
      onProgress?.(step.value);
      await letOthersRun();
      if (isCancelled) throw new CancelledError();
    }
  }
  return { result: run(), cancel: () => void (isCancelled = true) };
}
