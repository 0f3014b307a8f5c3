import { eventually } from "../support/browser";
import { inSequence } from "../support/in-sequence";
import { openPlayground, type Playground } from "../support/playground";

let playground: Playground;
beforeAll(async () => {
  playground = await openPlayground();
  playground.page.on("dialog", (dialog) => dialog.accept());
});
afterAll(() => playground?.close());
afterEach(() => expect(playground.problems).toEqual([]));

const step = inSequence();
const see = (text) => playground.page.locator("#saving").getByText(text).waitFor();
const ask = (method, ...values) =>
  playground.page.evaluate(([method, values]) => window.playground.workbook[method](...values), [method, values]);

/** Calls a method of the playground's object store, as another tab or version could. */
const onStore = (method, ...values) =>
  playground.page.evaluate(
    async ([method, values]) => {
      const done = (request) => new Promise((resolve) => (request.onsuccess = () => resolve(request.result)));
      const database = await done(indexedDB.open("levy-playground"));
      const store = database.transaction("workbooks", "readwrite").objectStore("workbooks");
      return done(store[method](...values));
    },
    [method, values],
  );

async function startAgain() {
  await playground.page.getByRole("button", { name: "Start again from the sample" }).click();
  await see("Your changes will be saved");
}

step("cells, spills, names and settings outlast a reload, and formulas stay live", async () => {
  await playground.addSheet("Mine");
  await playground.enter("A1:B1", [[0.3, '=LEVY.PARAMS(LEVY.MODEL("BS", Volatility))']]);
  await ask("setNames", [{ name: "Volatility", formula: "=Mine!$A$1" }]);
  await see("Saved in this browser");
  await ask("saveSetting", "note", "kept");
  await eventually(async () => expect((await onStore("get", "workbook")).snapshot).toContain('"note":"kept"'));

  await playground.page.reload();
  await see("Restored");
  expect(await playground.value("Mine!C2")).toBe(0.3);
  expect(await ask("setting", "note")).toBe("kept");
  expect(await ask("names")).toEqual([{ name: "Volatility", formula: "=Mine!$A$1" }]);
  await playground.enter("Mine!A1", [[0.4]]);
  await eventually(async () => expect(await playground.value("Mine!C2")).toBe(0.4));
  await see("Saved in this browser");
});

step("what another tab has saved is not overwritten", async () => {
  const theirs = { ...(await onStore("get", "workbook")), revision: "another tab's" };
  await onStore("put", theirs, "workbook");
  await playground.enter("Mine!A1", [[0.5]]);
  await see("Not saved: another tab");
  expect(await onStore("get", "workbook")).toEqual(theirs);
});

step("starting again gives the sample, and keeps nothing", async () => {
  await startAgain();
  expect(await playground.value("A1")).toBe("Prices and smiles");
  expect(await ask("names")).toEqual([]);
  expect(await onStore("getAll")).toEqual([]);
});

step("a workbook that cannot be read is reported, and kept through edits and a new start", async () => {
  const damaged = { version: 1, revision: "1", snapshot: '{"sheetOrder":["a"],"she' };
  await onStore("put", damaged, "workbook");
  await playground.page.reload();
  await see("The saved workbook cannot be read: it is damaged.");
  await playground.enter("B6", [[1000]]);
  await eventually(async () => expect(await playground.value("B13")).toBeGreaterThan(800));
  await startAgain();
  expect(await onStore("getAll")).toEqual([damaged]);
  expect(await onStore("getAllKeys")).toEqual([expect.stringMatching(/^unreadable /)]);
});
