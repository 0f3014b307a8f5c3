import { NoAnswerError } from "../engine/services/errors";
import type { Running } from "../worker/running";

/** Every long job of a formula starts here. It stops when Excel cancels the call. */
export function longJob<Result>(
  invocation: CustomFunctions.CancelableInvocation,
  start: () => Running<Result>,
): Promise<Result> {
  // Excel previews parts of a formula while it is typed. A stand-in number there could be taken for a price.
  if (invocation.isInValuePreview) throw new NoAnswerError("This takes too long to preview. Enter the formula.");
  const job = start();
  invocation.onCanceled = job.cancel;
  return job.result;
}
