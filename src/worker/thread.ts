// The Worker's entry point. Jobs run in slices here too, so that a cancellation or a short job is heard during a long one.
import type { Steps } from "../engine/services/steps";
import { JOBS } from "./jobs";
import type { Reply, Request } from "./messages";
import { runInSlices, type Running } from "./running";

const running = new Map<number, Running<unknown>>();
const send = (reply: Reply): void => self.postMessage(reply);

async function run({ id, name, input }: Extract<Request, { kind: "start" }>): Promise<void> {
  try {
    const steps: Steps<unknown> = JOBS[name](input as never);
    const job = runInSlices(steps, (progress) => send({ kind: "progress", id, progress }));
    running.set(id, job);
    send({ kind: "result", id, result: await job.result });
  } catch (error) {
    const { name, message } = error instanceof Error ? error : new Error(String(error));
    send({ kind: "failure", id, name, message });
  } finally {
    running.delete(id);
  }
}

self.onmessage = ({ data }: MessageEvent<Request>) => {
  if (data.kind === "start") void run(data);
  else running.get(data.id)?.cancel();
};
