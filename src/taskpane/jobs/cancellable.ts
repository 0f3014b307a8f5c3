import { CancelledError, type Running } from "../../worker/running";

export interface Cancellation {
  /** To call between steps. */
  readonly stopIfCancelled: () => void;
  /** Runs a job as a step, which is cancelled along with the work. */
  readonly step: <Result>(start: () => Running<Result>) => Promise<Result>;
}

/** Work in several steps. Cancelling answers at once, since Excel holds a step back while a cell is being edited. */
export function cancellable<Result>(work: (cancellation: Cancellation) => Promise<Result>): Running<Result> {
  let isCancelled = false;
  let inner: Running<unknown> | undefined;
  let cancel = (): void => {};

  function stopIfCancelled(): void {
    if (isCancelled) throw new CancelledError();
  }

  function step<Part>(start: () => Running<Part>): Promise<Part> {
    stopIfCancelled();
    const running = start();
    inner = running;
    return running.result;
  }

  const result = new Promise<Result>((resolve, reject) => {
    cancel = () => {
      isCancelled = true;
      inner?.cancel();
      reject(new CancelledError());
    };
    work({ stopIfCancelled, step }).then(resolve, reject);
  });
  return { result, cancel };
}
