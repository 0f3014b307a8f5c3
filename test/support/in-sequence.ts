/** Gives a `test` for tests that each build on the one before. After a failure, the rest fail at once. */
export function inSequence() {
  let unfinished: string | undefined;
  return (name: string, run: () => Promise<unknown>) =>
    test(name, async () => {
      if (unfinished) throw new Error(`Not run, since it builds on "${unfinished}", which failed.`);
      unfinished = name;
      await run();
      unfinished = undefined;
    });
}
