let last: Promise<unknown> = Promise.resolve();

/** Runs the work once all earlier work has ended. A change reads the settings and then writes them, so two must not overlap. */
export function inTurn<Result>(work: () => Promise<Result>): Promise<Result> {
  const result = last.then(work);
  last = result.catch(() => {});
  return result;
}
