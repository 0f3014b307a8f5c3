import type { JobInput, JobName, JobResult } from "../../worker/jobs";
import { startJob } from "../../worker/start-job";
import type { Start } from "./use-job";

/** Starts the Worker's job of this name. */
export function inWorker<Name extends JobName>(name: Name): Start<JobInput<Name>, JobResult<Name>> {
  return (input, onProgress) => startJob(name, input, onProgress);
}
