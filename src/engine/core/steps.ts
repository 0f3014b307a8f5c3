export interface Progress {
  /** From 0 to 1. */
  readonly fraction: number;
  readonly label: string;
}

/**
 * Long work is a generator that yields at least every 100 ms or so. Its caller can then report progress,
 * let other work run, or cancel by not resuming it.
 */
export type Steps<Result> = Generator<Progress, Result, void>;

/** Runs the work to its end without pausing. */
export function finish<Result>(steps: Steps<Result>): Result {
  for (;;) {
    const step = steps.next();
    if (step.done) return step.value;
  }
}

/** Runs the work as the part from `start` to `end` of a larger job. */
export function* stage<Result>(steps: Steps<Result>, start: number, end: number): Steps<Result> {
  for (;;) {
    const step = steps.next();
    if (step.done) return step.value;
    yield { fraction: start + (end - start) * step.value.fraction, label: step.value.label };
  }
}

/** Work that is too quick to pause. */
// eslint-disable-next-line require-yield
export function* atOnce<Result>(result: Result): Steps<Result> {
  return result;
}
