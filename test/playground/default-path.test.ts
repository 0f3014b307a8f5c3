// What would mislead a user who accepts every default.
import { eventually } from "../support/browser";
import { blackPrice, dailyChain, sigmaOn } from "../support/daily-chain";
import { drivePane } from "../support/drive-pane";
import {
  dateAfter,
  DIVIDEND,
  MERTON,
  mertonChain,
  mertonPrice,
  RATE,
  SPOT,
  VALUATION_DATE,
  VALUATION_SERIAL,
} from "../support/merton-chain";
import { openPlayground, type Playground } from "../support/playground";

let playground: Playground;
beforeAll(async () => void (playground = await openPlayground()));
afterAll(() => playground?.close());
beforeEach(async () => {
  await playground.reloadPane();
  await playground.openPage("Quotes");
});
afterEach(() => expect(playground.problems).toEqual([]));

const { press, field, see, table, goTo, chooseModels, openFile, saveAs } = drivePane(() => playground);
const DATED_MERTON = [[`Valuation date: ${VALUATION_DATE}`, `Spot: ${SPOT}`], ...mertonChain()];
const show = (sheet) => playground.page.evaluate((name) => window.playground.workbook.showSheet(name), sheet);
const expectCell = (cell, assert) => eventually(async () => assert(expect(await playground.value(cell))));
const cellOf = (label, column = "B") => playground.cellOf(label, column);

async function pasteOn(sheet, rows) {
  await show(sheet);
  await playground.page.evaluate(
    () => void window.playground.univer.getActiveWorkbook().getActiveSheet().getRange("A1:F1010").clear(),
  );
  await playground.enter(`A1:${String.fromCharCode(64 + rows[0].length)}${rows.length}`, rows);
}

async function calibrateAndWrite() {
  await press("Calibrate");
  await press("Write to a sheet");
  await see("Written to the sheet");
}

/** Fluent names a banner's colour only in its style. */
const isGreen = (text) =>
  playground.pane
    .getByRole("status")
    .filter({ hasText: text })
    .evaluate((banner) => {
      const [red, green] = getComputedStyle(banner).backgroundColor.match(/\d+/g).map(Number);
      return green > red;
    });

test("the default model prices a skewed surface inside its spread, beside the quote, and follows the spot", async () => {
  await openFile("chain.csv", DATED_MERTON.join("\n"));
  await goTo("Calibrate");
  await calibrateAndWrite();
  const [expiry, strike, spot, call, forward] = await Promise.all(
    ["Expiry", "Strike", "Spot", "Call", "Forward"].map((label) => cellOf(label)),
  );
  await playground.enter(`${expiry}:${strike}`, [[VALUATION_SERIAL + 182], [104]]);
  const [, , , bid, ask] = mertonChain().find((row) => `${row.slice(0, 3)}` === `${dateAfter(182)},call,104`);
  const quote = await cellOf("Call", "C");
  await expectCell(quote, (text) => text.toBe(`quoted at ${+bid.toFixed(6)} / ${+ask.toFixed(6)}`));
  expect(Math.abs((await playground.value(call)) - mertonPrice("call", 104, 182 / 365))).toBeLessThan(0.05);

  // A price scales with the spot and the strike together.
  const before = await playground.value(call);
  await playground.enter(spot, [[1.1 * SPOT]]);
  await playground.enter(strike, [[1.1 * 104]]);
  await expectCell(call, (price) => price.toBeCloseTo(1.1 * before, 8));
  expect(await playground.value(forward)).toBeCloseTo(1.1 * SPOT * Math.exp(((RATE - DIVIDEND) * 182) / 365), 4);
  expect(await playground.value(quote)).toBe("");
});

test("the default model is shown by its share inside the spread at each expiry, and by its jumps", async () => {
  await openFile("chain.csv", DATED_MERTON.join("\n"));
  await goTo("Calibrate");
  await press("Calibrate");
  const plot = (name) => playground.pane.getByRole("application", { name, exact: true });
  for (const key of ["End", "Enter"]) await plot("Inside the spread").press(key);
  await see(/14 Mar 25: (\d+) of \1 quotes inside the spread/);
  expect(await field("Expiry").inputValue()).toBe(String(VALUATION_SERIAL + 364));

  await goTo("Jumps");
  await plot("Jump density").press("Home");
  await see(/Period to 19 Apr 24, jumps of −[\d.]+%: [\d.]+ jumps a year/);
  const lastRow = await table("Sources of variance").getByRole("row").last().getByRole("cell").allInnerTexts();
  const { sigma, lambda, muJ, sigmaJ } = MERTON;
  const variance = sigma ** 2 + lambda * (muJ ** 2 + sigmaJ ** 2);
  expect(Math.abs(parseFloat(lastRow[1]) / 100 / Math.sqrt(variance) - 1)).toBeLessThan(0.1);
});

test("the strike fields keep the fit to a band of strikes", async () => {
  await openFile("chain.csv", dailyChain(0).join("\n"));
  await goTo("Filter");
  await field("Min strike").fill("98");
  await field("Max strike").fill("104");
  await see("12 of 66 quotes kept, in 3 expiries");
});

test("a fit with a warning gets no green banner, and its sheet starts with the warning", async () => {
  await openFile("chain.csv", DATED_MERTON.join("\n"));
  await chooseModels("MERTON");
  await calibrateAndWrite();
  expect(await isGreen("Written to the sheet")).toBe(true);

  await press("Held parameters and method");
  await playground.pane.getByLabel("parameters held").fill("BS(0.3)");
  await press("Calibrate");
  await press("BS(0.3)");
  await press("Write to a sheet");
  await see("at its top before you use it");
  expect(await isGreen("Written to the sheet")).toBe(false);
  const warning = await playground.value(await cellOf("warning"));
  const top = (await playground.values("A3:A12")).flat();
  expect(top.slice(0, top.indexOf(null)).join(" ").replaceAll("Warning: ", "")).toBe(warning);
});

test("an error is in the pane's words, and marks its field even behind a closed heading", async () => {
  const [header, ...rows] = mertonChain();
  await openFile("no date.csv", [header, ...rows].join("\n"));
  await see("The chain does not state the day of its quotes; set “Valuation date”.");
  expect(await field("Valuation date").getAttribute("aria-invalid")).toBe("true");
  expect(await field("Spot").getAttribute("aria-invalid")).toBe(null);
  await goTo("Filter");
  await see("set “Valuation date” under Chain.");

  await goTo("Chain");
  await openFile("no type.csv", [header, ...rows].map((row) => row.filter((_, column) => column !== 1)).join("\n"));
  await field("Valuation date").fill(VALUATION_DATE);
  await eventually(async () => expect(await field("Type of every row").getAttribute("aria-invalid")).toBe("true"));
});

test("a file that fails to open, or is no chain, loses neither the chain nor what was typed for it", async () => {
  await openFile("good.csv", mertonChain().join("\n"));
  await field("Valuation date").fill(VALUATION_DATE);
  await see("168 contracts");
  for (const [name, content, message] of [
    ["book.xlsx", "PK\x03\x04", "book.xlsx is not a CSV, TSV or .xlsx file"],
    ["empty.csv", "", "empty.csv is empty"],
  ]) {
    await openFile(name, content);
    await see(new RegExp(`${message}.* good.csv is still loaded`));
    expect(await field("Valuation date").inputValue()).toBe(VALUATION_DATE);
  }
  await openFile("letter.txt", "Dear Sir,\nThank you.");
  await press("Go back to good.csv");
  await see("168 contracts");
  expect(await field("Valuation date").inputValue()).toBe(VALUATION_DATE);
});

test("Refresh anyway saves the quotes that are on the sheet by then, and a run's sheet says whose prices it shows", async () => {
  const expectPriceOf = async (day) => {
    const [[expiry], [strike]] = await playground.values("B5:B6");
    const price = blackPrice("call", strike, (expiry - VALUATION_SERIAL - day) / 365, sigmaOn(day));
    await expectCell("B8", (call) => call.toBeCloseTo(price, 4));
  };
  await pasteOn(await playground.addSheet("Quotes"), dailyChain(0));
  await playground.page.evaluate(
    () => void window.playground.univer.getActiveWorkbook().getActiveSheet().getRange("B3").activate(),
  );
  await press("Use selection");
  await saveAs("SPX");
  await goTo("Desk");
  await press("Refresh");
  await see("Have the new ones been pasted?");
  await pasteOn("Quotes", dailyChain(3, { expiries: [35, 91, 182, 364] }));
  await press("Refresh anyway");
  await see("Refreshed to 18 Mar 24 from Quotes!A1:E90");
  await show("SPX 2024-03-18");
  await expectPriceOf(3);
  expect(await playground.value("A4")).toContain("this run, which is in use");

  await press("Restore run 1");
  await expectPriceOf(0);
  await expectCell("A4", (heading) => heading.toMatch(/NOT from this run.* SPX, run 1: BS/));
});

test("the Calibration example reads a paste of any length and width, and shows its warning at the top", async () => {
  const expiries = Array.from({ length: 100 }, (_, index) => 35 + 3 * index);
  await pasteOn(
    "Chain",
    dailyChain(0, { expiries }).map((row, index) => (index === 0 ? [...row, "", ""] : ["x", "y", ...row])),
  );
  await show("Calibration");
  await playground.enter("B4", [["BS(0.3)"]]);
  await eventually(async () => expect(await playground.value(await cellOf("expiries"))).toBe(expiries.length));
  await eventually(async () =>
    expect(await playground.value("A3")).toBe(`Warning: ${await playground.value(await cellOf("warning"))}`),
  );
});
