import { CancelledError, type Running } from "../../worker/running";

/**
 * Runs work that calls `stopIfCancelled` between its steps. Cancelling answers at once, since Excel holds a step back
 * while a cell is being edited.
 */
export function cancellable<Result>(work: (stopIfCancelled: () => void) => Promise<Result>): Running<Result> {
  let isCancelled = false;
  let cancel = (): void => {};
  const result = new Promise<Result>((resolve, reject) => {
    cancel = () => {
      isCancelled = true;
      reject(new CancelledError());
    };
    work(() => {
      if (isCancelled) throw new CancelledError();
    }).then(resolve, reject);
  });
  return { result, cancel };
}
