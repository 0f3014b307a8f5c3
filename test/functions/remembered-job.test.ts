import { rememberedJob } from "../../src/functions/remembered-job";
import { CancelledError } from "../../src/worker/running";
import { startJob } from "../../src/functions/start-job";

jest.mock("../../src/functions/start-job");

let started;
beforeEach(() => {
  started = [];
  startJob.mockImplementation(() => {
    const job = { cancel: jest.fn() };
    job.result = new Promise((resolve, reject) => Object.assign(job, { resolve, reject }));
    started.push(job);
    return job;
  });
});

const fit = (returns) => rememberedJob("fitTable", { returns });

test("an unchanged call gets the earlier result without a new job, and a changed one does not", async () => {
  const first = fit([[1], [2]]);
  started[0].resolve([["model", "BS(sigma=1)"]]);
  (await first.result)[0][1] = "changed by the caller";
  expect(await fit([[1], [2]]).result).toEqual([["model", "BS(sigma=1)"]]);
  expect(started).toHaveLength(1);
  fit([[1], ["2"]]);
  expect(started).toHaveLength(2);
});

test("a shared job stops only when its last call is cancelled, and is then started afresh", async () => {
  const [old, recalculated] = [fit([[3]]), fit([[3]])];
  old.cancel();
  old.cancel();
  await expect(old.result).rejects.toThrow(CancelledError);
  expect(started[0].cancel).not.toHaveBeenCalled();
  recalculated.cancel();
  await expect(recalculated.result).rejects.toThrow(CancelledError);
  expect(started[0].cancel).toHaveBeenCalled();
  fit([[3]]);
  expect(started).toHaveLength(2);
});

test("a failure is not remembered", async () => {
  const failing = fit([[4]]);
  started[0].reject(new Error("out of memory"));
  await expect(failing.result).rejects.toThrow("out of memory");
  fit([[4]]);
  expect(started).toHaveLength(2);
});

test("the oldest results are forgotten", () => {
  for (let i = 0; i <= 300; i++) fit([[100 + i]]);
  fit([[400]]);
  expect(started).toHaveLength(301);
  fit([[100]]);
  expect(started).toHaveLength(302);
});
