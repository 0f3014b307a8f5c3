import { useEffect, useRef, useState } from "react";
import type { Progress } from "../../engine/services/steps";
import { CancelledError, type Running } from "../../worker/running";
import { messageOf } from "../message-of";

export type Start<Input, Result> = (input: Input, onProgress: (progress: Progress) => void) => Running<Result>;

export type JobState =
  | { readonly status: "idle" | "done" | "cancelled" }
  | { readonly status: "running"; readonly progress?: Progress }
  | { readonly status: "failed"; readonly message: string };

export interface JobControls {
  readonly state: JobState;
  cancel(): void;
  retry(): void;
}

export interface Job<Input, Result> extends JobControls {
  /** Defined only once the present input has been worked out, so it is never stale. */
  readonly result: Result | undefined;
  /** The last run to finish, whatever its input. Whoever shows it must say when it is out of date. */
  readonly last: { readonly input: Input; readonly result: Result } | undefined;
}

export const failureOf = ({ state }: JobControls): string | undefined =>
  state.status === "failed" ? state.message : undefined;

/** A delay for a job whose input is typed. */
export const TYPING_MILLISECONDS = 250;

/**
 * Runs `start` whenever the input becomes another object, and cancels the run before it. `start` must not change
 * between renders. A delay lets typing finish first.
 */
export function useJob<Input, Result>(
  start: Start<Input, Result>,
  input: Input | undefined,
  delayMilliseconds = 0,
): Job<Input, Result> {
  const [attempt, setAttempt] = useState(0);
  const [report, setReport] = useState<{ input: Input; attempt: number; state: JobState }>();
  const [last, setLast] = useState<{ input: Input; result: Result }>();
  const cancel = useRef(() => {});

  useEffect(() => {
    if (input === undefined) return;
    let isWanted = true;
    let running: Running<Result> | undefined;
    const tell = (state: JobState): void => void (isWanted && setReport({ input, attempt, state }));

    const timer = setTimeout(async () => {
      try {
        running = start(input, (progress) => tell({ status: "running", progress }));
        const result = await running.result;
        if (isWanted) setLast({ input, result });
        tell({ status: "done" });
      } catch (error) {
        tell(
          error instanceof CancelledError ? { status: "cancelled" } : { status: "failed", message: messageOf(error) },
        );
      }
    }, delayMilliseconds);

    cancel.current = () => {
      clearTimeout(timer);
      if (running) running.cancel();
      else tell({ status: "cancelled" });
    };
    return () => {
      isWanted = false;
      cancel.current();
    };
  }, [start, input, attempt, delayMilliseconds]);

  const isReported = report !== undefined && report.input === input && report.attempt === attempt;
  const state: JobState = isReported ? report.state : { status: input === undefined ? "idle" : "running" };
  return {
    state,
    result: state.status === "done" ? last?.result : undefined,
    last,
    cancel: () => cancel.current(),
    retry: () => setAttempt((count) => count + 1),
  };
}
