// Queries go to the Worker one batch at a time. Side by side, cells that share a grid would each build it.
import type { Refusal } from "../engine/services/errors";
import { formatModel, type Model } from "../engine/services/models";
import type { Query } from "../engine/services/queries";
import { CancelledError, letOthersRun, type Running, SLICE_MILLISECONDS } from "../worker/running";
import { startJob } from "./start-job";

const LARGEST_BATCH = 256;

let lastInLine: Promise<unknown> = Promise.resolve();
let nextPause = 0;

/** Where there is no Worker, short batches would otherwise hold the thread for as long as the line lasts. */
async function pauseIfDue(): Promise<void> {
  if (Date.now() < nextPause) return;
  await letOthersRun();
  nextPause = Date.now() + SLICE_MILLISECONDS;
}

function inTurn<Result>(work: () => Promise<Result>): Promise<Result> {
  const result = lastInLine.then(work);
  lastInLine = result.then(pauseIfDue, pauseIfDue);
  return result;
}

/** The indices of the queries, in batches of one model and in order of expiry. */
function batchesOf(queries: readonly Query[]): number[][] {
  const byModel = new Map<Model, number[]>();
  queries.forEach(({ model }, index) => byModel.get(model)?.push(index) ?? byModel.set(model, [index]));
  return [...byModel.values()].flatMap((indices) => {
    indices.sort((a, b) => queries[a].instrument.years - queries[b].instrument.years);
    const count = Math.ceil(indices.length / LARGEST_BATCH);
    return Array.from({ length: count }, (_, i) => indices.slice(i * LARGEST_BATCH, (i + 1) * LARGEST_BATCH));
  });
}

/** A long range rejoins the line after each batch, so that a single cell never waits for all of it. */
export function askWorker(queries: readonly Query[]): Running<(number | Refusal)[]> {
  let isCancelled = false;
  let current: Running<(number | Refusal)[]> | undefined;

  function start(batch: readonly number[]): Promise<(number | Refusal)[]> {
    if (isCancelled) throw new CancelledError();
    current = startJob("answers", {
      model: formatModel(queries[batch[0]].model),
      queries: batch.map((index) => {
        const { figure, instrument, curves } = queries[index];
        return { figure, instrument, curves };
      }),
    });
    return current.result;
  }

  async function run(): Promise<(number | Refusal)[]> {
    const answers = new Array<number | Refusal>(queries.length);
    for (const batch of batchesOf(queries))
      (await inTurn(() => start(batch))).forEach((found, i) => (answers[batch[i]] = found));
    return answers;
  }

  function cancel(): void {
    isCancelled = true;
    current?.cancel();
  }
  return { result: run(), cancel };
}
