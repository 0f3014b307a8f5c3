import type { Progress } from "../../engine/steps";
import { CancelledError, type Running } from "../../worker/running";
import { messageOf } from "./use-job";

/** The models of a comparison that have no result. */
export interface Missing {
  readonly failures: readonly { readonly name: string; readonly message: string }[];
  /** How many models a cancellation came before. */
  readonly unfinished: number;
}

export interface EachModel<Result, Ranking> {
  readonly models: readonly string[];
  /** What the progress says, such as "Fitting". */
  readonly verb: string;
  start(model: string, onProgress: (progress: Progress) => void): Running<Result>;
  rank(finished: { readonly name: string; readonly result: Result }[]): Ranking;
}

/** Runs a job for one model after another. Neither a failure nor a cancellation loses those that have finished. */
export function runEachModel<Result, Ranking>(
  { models, verb, start, rank }: EachModel<Result, Ranking>,
  onProgress: (progress: Progress) => void,
): Running<Ranking & Missing> {
  let running: Running<Result> | undefined;

  async function run(): Promise<Ranking & Missing> {
    const finished: { name: string; result: Result }[] = [];
    const failures: { name: string; message: string }[] = [];
    for (const [index, name] of models.entries()) {
      const label = `${verb} ${name}${models.length > 1 ? ` (${index + 1} of ${models.length})` : ""}`;
      const report = (fraction: number): void => onProgress({ fraction: (index + fraction) / models.length, label });
      report(0);
      try {
        running = start(name, ({ fraction }) => report(fraction));
        finished.push({ name, result: await running.result });
      } catch (error) {
        if (!(error instanceof CancelledError)) failures.push({ name, message: messageOf(error) });
        else if (finished.length > 0) break;
        else throw error;
      }
    }
    return { ...rank(finished), failures, unfinished: models.length - finished.length - failures.length };
  }
  return { result: run(), cancel: () => running?.cancel() };
}
