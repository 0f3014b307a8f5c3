// Excel calls a function again whenever it recalculates, changed or not. Jobs are pure, so a repeat can have the same answer.
import type { TableWithRefusals as Table } from "../engine/services/book-values";
import type { FORMULA_JOBS } from "../worker/formula-jobs";
import type { JobInput } from "../worker/jobs";
import { CancelledError, type Running } from "../worker/running";
import { startJob } from "./start-job";

interface Shared {
  readonly job: Running<Table>;
  /** The calls that still wait for it. */
  waiting: number;
  isDone: boolean;
}

/** Of all the remembered inputs, as text. Cboe's whole chain is under 2 million. */
const MOST_CHARACTERS = 30_000_000;
const MOST_JOBS = 200;
/** Spelling out more cells than this would hold the thread too long. */
const MOST_CELLS = 2_000_000;

/** From the least recently used to the most. */
const remembered = new Map<string, Shared>();

function cellCount(input: object): number {
  return Object.values(input).reduce(
    (sum: number, value) => sum + (Array.isArray(value) ? value.length * (value[0]?.length ?? 1) : 1),
    0,
  );
}

function forgetOldest(): void {
  let characters = 0;
  for (const key of remembered.keys()) characters += key.length;
  for (const key of remembered.keys()) {
    if (characters <= MOST_CHARACTERS && remembered.size <= MOST_JOBS) return;
    remembered.delete(key);
    characters -= key.length;
  }
}

function share(key: string, start: () => Running<Table>): Shared {
  let shared = remembered.get(key);
  if (!shared) {
    const fresh: Shared = (shared = { job: start(), waiting: 0, isDone: false });
    fresh.job.result.then(
      () => (fresh.isDone = true),
      () => remembered.get(key) === fresh && remembered.delete(key),
    );
  }
  remembered.delete(key);
  remembered.set(key, shared);
  forgetOldest();
  return shared;
}

/** Starts a job whose result is a small table, unless the same one is running or has run. It stops when no call waits for it. */
export function rememberedJob<Name extends Exclude<keyof typeof FORMULA_JOBS, "answers">>(
  name: Name,
  input: JobInput<Name>,
): Running<Table> {
  const start = (): Running<Table> => startJob(name, input) as Running<Table>;
  if (cellCount(input) > MOST_CELLS) return start();
  const key = name + JSON.stringify(input);
  const shared = share(key, start);
  shared.waiting++;

  let isCancelled = false;
  let reject: (error: unknown) => void;
  const result = new Promise<Table>((resolve, fail) => {
    reject = fail;
    shared.job.result.then((table) => resolve(table.map((row) => [...row])), fail);
  });
  function cancel(): void {
    if (isCancelled) return;
    isCancelled = true;
    reject(new CancelledError());
    if (--shared.waiting > 0 || shared.isDone) return;
    if (remembered.get(key) === shared) remembered.delete(key);
    shared.job.cancel();
  }
  return { result, cancel };
}
