import type { Start } from "./use-job";

/** A job that cannot be cancelled, such as a write that is made whole or not at all. */
export function toTheEnd<Input, Result>(work: (input: Input) => Promise<Result>): Start<Input, Result> {
  return (input) => ({ result: work(input), cancel() {} });
}
