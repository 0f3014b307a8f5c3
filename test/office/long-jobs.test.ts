// Workers, cancellation and a responsive page, through Microsoft's office.js.
import type { Page, Worker } from "playwright-core";
import { parseModel } from "../../src/engine/io/models/parse-model";
import { SYNTHETIC_MARKET, syntheticChain } from "../../src/taskpane/examples/synthetic-chain";
import { eventually, openSite, type Site } from "../support/browser";
import { type Excel, openExcel } from "../support/excel/open-excel";

const CHAIN = [["expiry", "type", "strike", "bid", "ask"], ...syntheticChain()];
const { valuationDate } = SYNTHETIC_MARKET;
const SLOW_CALIBRATION = ["CALIBRATE", "BATES", CHAIN, valuationDate, "optimizer=nelder-mead"] as const;
const LONGEST_TASK_MICROSECONDS = 1e6;

let site: Site;
let excel: Excel;

/** Runs in the page: notes what Workers reply. */
function watchWorkers() {
  window.replies = [];
  window.Worker = class extends Worker {
    constructor(address) {
      super(address);
      this.addEventListener("message", ({ data }) => window.replies.push(data.name ?? data.kind));
    }
  };
}

const quickJob = () => excel.call("RETURNS", [[100], [110], [99]]);
const workerReplies = () => excel.page.evaluate(() => window.replies);

async function open(breakWorker: (page: Page) => Promise<unknown> = async () => {}) {
  excel = await openExcel(site, {
    beforeLoading: (page) => page.addInitScript(watchWorkers).then(() => breakWorker(page)),
  });
}

async function expectModelRecovered() {
  const [[, text]] = await excel.call("CALIBRATE", "NIG", CHAIN, valuationDate);
  const expected = Object.entries(parseModel(SYNTHETIC_MARKET.model).values).map(([name, value]) => [
    name,
    expect.closeTo(value, 2),
  ]);
  expect(parseModel(text).values).toEqual(Object.fromEntries(expected));
}

/** Excel restarts an add-in that does not answer. Tasks are measured in processor time, which a busy machine leaves alone. */
async function expectResponsiveDuring(work: () => Promise<void>) {
  await site.browser.startTracing(excel.page, { categories: ["toplevel"] });
  let trace;
  await work().finally(async () => (trace = JSON.parse(String(await site.browser.stopTracing())).traceEvents));
  const threadOf = ({ pid, tid }) => `${pid} ${tid}`;
  const pageThreads = trace.filter(({ args }) => args?.name === "CrRendererMain").map(threadOf);
  const tasks = trace.filter((event) => event.tdur && pageThreads.includes(threadOf(event)));
  expect(tasks.length).toBeGreaterThan(0);
  expect(tasks.filter(({ tdur }) => tdur > LONGEST_TASK_MICROSECONDS)).toEqual([]);
}

/** Runs in the page or the Worker. A job waits on a channel between its slices, and the next one to do so is held. */
function holdNextPause() {
  globalThis.pauses = 0;
  // A slice then ends after one step, however fast the machine.
  const { now } = Date;
  let ahead = 0;
  Date.now = () => now() + (ahead += 100);
  globalThis.MessageChannel = class extends MessageChannel {
    constructor() {
      super();
      if (globalThis.pauses++ > 0) return;
      Date.now = now;
      globalThis.resume = this.port2.postMessage.bind(this.port2, null);
      this.port2.postMessage = () => {};
    }
  };
}

/** Holds a calibration after its first slice, prices meanwhile, cancels it, and sees that it does no more work. */
async function expectPricesAndCancellationOn(thread: Page | Worker) {
  const pauses = () => thread.evaluate(() => globalThis.pauses);
  await thread.evaluate(holdNextPause);
  const job = excel.start(...SLOW_CALIBRATION);
  await eventually(async () => expect(await pauses()).toBe(1));
  expect(await excel.call("CALL", "BS(0.2)", 100, 90, 0, 0)).toEqual([[10]]);
  await job.cancel();
  // Messages reach a thread in order, so the cancellation is there once a later job has answered.
  await quickJob();
  const before = await pauses();
  await thread.evaluate(() => globalThis.resume());
  await excel.call("MODELS");
  expect(await pauses()).toBe(before);
}

beforeAll(async () => void (site = await openSite()));
afterAll(() => site.close());

afterEach(async () => {
  await excel.page.close();
  expect(excel.problems).toEqual([]);
});

describe("with a Worker", () => {
  beforeEach(() => open());

  test("a calibration runs there, and finds the model behind the chain", async () => {
    await expectModelRecovered();
    expect(excel.page.workers().map((worker) => worker.url())).toEqual([`${site.origin}/worker.js`]);
    expect((await workerReplies()).at(-1)).toBe("result");
  });

  test("an error from there keeps its code and its message", async () => {
    const result = await excel.call("CALIBRATE", "NIG", CHAIN, valuationDate, "minPrize=1");
    expect(result).toEqual({ code: "#VALUE!", message: expect.stringContaining("minPrize") });
    expect(await workerReplies()).toContain("InputError");
  });

  test("prices go on during a calibration, which stops when Excel cancels it", async () => {
    await quickJob();
    await eventually(() => expect(excel.page.workers()).toHaveLength(1));
    await expectPricesAndCancellationOn(excel.page.workers()[0]);
    await eventually(async () => expect((await workerReplies()).at(-1)).toBe("CancelledError"));
    await expectModelRecovered();
  });

  test("a large range of prices leaves the page responsive", async () => {
    const years = Array.from({ length: 20_000 }, (_, index) => [0.1 + index / 10_000]);
    await expectResponsiveDuring(async () => {
      const prices = await excel.call("CALL", "HESTON(0.04, 1.5, 0.04, 0.5, -0.7)", 100, 100, years, 0.05);
      expect(prices.filter(([price], index) => price > (prices[index - 1]?.[0] ?? 0))).toHaveLength(years.length);
    });
  });
});

describe("without a Worker", () => {
  const removeWorker = (page: Page) => page.addInitScript(() => void delete window.Worker);

  test.each([
    ["the host has none", removeWorker],
    [
      "the host forbids them",
      (page: Page) =>
        page.addInitScript(
          () =>
            void (window.Worker = class {
              constructor() {
                throw new Error("Forbidden.");
              }
            }),
        ),
    ],
    [
      "its script cannot be loaded",
      (page: Page) => page.route("**/worker.js", (route) => route.fulfill({ status: 404 })),
    ],
  ])("a calibration still works where %s", async (_, breakWorker) => {
    await open(breakWorker);
    await expectModelRecovered();
    expect(await workerReplies()).toEqual([]);
  });

  test("prices go on during a calibration, which stops when Excel cancels it", async () => {
    await open(removeWorker);
    await expectPricesAndCancellationOn(excel.page);
  });

  test("a calibration leaves the page responsive", async () => {
    await open(removeWorker);
    await expectResponsiveDuring(async () => expect((await excel.call(...SLOW_CALIBRATION))[0][0]).toBe("model"));
  });
});
