import type { Steps } from "../engine/steps";
import { CALIBRATION_JOBS } from "./calibration-jobs";
import { CHAIN_JOBS } from "./chain-jobs";
import { FIT_JOBS } from "./fit-jobs";
import { HEDGE_JOBS } from "./hedge-jobs";
import { SIMULATION_JOBS } from "./simulation-jobs";

/** Every long job, for the functions and the pane alike. Inputs and results are plain data. */
export const JOBS = {
  ...CHAIN_JOBS,
  ...CALIBRATION_JOBS,
  ...FIT_JOBS,
  ...SIMULATION_JOBS,
  ...HEDGE_JOBS,
} satisfies Record<string, (input: never) => Steps<unknown>>;

export type JobName = keyof typeof JOBS;
export type JobInput<Name extends JobName> = Parameters<(typeof JOBS)[Name]>[0];
export type JobResult<Name extends JobName> =
  ReturnType<(typeof JOBS)[Name]> extends Steps<infer Result> ? Result : never;

export function stepsOf(name: JobName, input: unknown): Steps<unknown> {
  return (JOBS[name] as (input: unknown) => Steps<unknown>)(input);
}
