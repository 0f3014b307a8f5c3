import { InputError } from "../../src/engine/core/errors";
import { CancelledError, runInSlices } from "../../src/worker/running";
import { startJob } from "../../src/worker/start-job";

/** Each step takes 20 ms on a clock that only the work moves. */
function slowWork(steps) {
  let now = 0;
  jest.spyOn(Date, "now").mockImplementation(() => now);
  const work = { done: 0 };
  work.steps = (function* () {
    for (; work.done < steps; work.done++, now += 20) yield { fraction: work.done / steps, label: "Working" };
    return "finished";
  })();
  return work;
}

afterEach(() => jest.restoreAllMocks());

test("work in slices reports rising progress and then its result", async () => {
  const fractions = [];
  const job = runInSlices(slowWork(20).steps, ({ fraction }) => fractions.push(fraction));
  expect(await job.result).toBe("finished");
  expect(fractions.length).toBeGreaterThan(3);
  expect(fractions).toEqual([...fractions].sort((a, b) => a - b));
});

test("cancelled work takes no further step", async () => {
  const work = slowWork(1000);
  const job = runInSlices(work.steps);
  const { done } = work;
  job.cancel();
  await expect(job.result).rejects.toThrow(CancelledError);
  expect(work.done).toBe(done);
});

test("without a Worker a job runs here, and its error keeps its class", async () => {
  await expect(
    startJob("calibrationTable", { model: [["MERTN"]], chain: [], valuationDate: null, options: [] }).result,
  ).rejects.toThrow(InputError);
});
