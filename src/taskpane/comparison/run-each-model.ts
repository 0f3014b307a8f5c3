import type { Progress } from "../../engine/services/steps";
import { CancelledError, type Running } from "../../worker/running";
import { messageOf } from "../message-of";

export interface Named {
  /** The model as it was asked for, such as "ATS(alpha=0)". */
  readonly name: string;
}

export interface Ranked<Fit> {
  /** Best first. */
  readonly fits: readonly Fit[];
  readonly rankedBy: string;
}

export interface Comparison<Fit> extends Ranked<Fit> {
  readonly failures: readonly (Named & { readonly message: string })[];
  /** How many models a cancellation came before. */
  readonly unfinished: number;
}

interface EachModel<Result, Fit> {
  readonly models: readonly string[];
  /** What the progress says, such as "Fitting". */
  readonly verb: string;
  start(model: string, onProgress: (progress: Progress) => void): Running<Result>;
  rank(finished: (Named & { readonly result: Result })[]): Ranked<Fit>;
}

/** Runs a job for one model after another. Neither a failure nor a cancellation loses those that have finished. */
export function runEachModel<Result, Fit>(
  { models, verb, start, rank }: EachModel<Result, Fit>,
  onProgress: (progress: Progress) => void,
): Running<Comparison<Fit>> {
  let running: Running<Result> | undefined;

  async function run(): Promise<Comparison<Fit>> {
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
