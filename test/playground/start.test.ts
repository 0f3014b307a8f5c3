// The sample workbook, and what the Start and Builder pages write.
import { parseModel } from "../../src/engine/io/models/parse-model";
import { CATALOGUE } from "../../src/engine/models/catalogue";
import { formatModel } from "../../src/engine/models/format-model";
import { exampleDraft, modelOf } from "../../src/taskpane/builder/draft";
import { modelFormula } from "../../src/taskpane/builder/model-formula";
import { SYNTHETIC_MARKET } from "../../src/taskpane/examples/synthetic-chain";
import { SYNTHETIC_HISTORY } from "../../src/taskpane/examples/synthetic-history";
import { eventually } from "../support/browser";
import { drivePane } from "../support/drive-pane";
import { openPlayground, type Playground } from "../support/playground";

let playground: Playground;
beforeAll(async () => {
  playground = await openPlayground();
  await playground.openPage("Start");
});
afterAll(() => playground?.close());
afterEach(() => expect(playground.problems).toEqual([]));

const { button, control, see } = drivePane(() => playground);
const field = (name) => control("textbox", name);
const chooseModel = (name) => playground.pane.getByRole("combobox", { name: "Model" }).selectOption(name);
const byLabel = async (range, column = 1) =>
  Object.fromEntries((await playground.values(range)).map((row) => [row[0], row[column]]));

/** Waits for every formula of the sheet, and gives those of its cells that are errors. */
async function errorsOn(sheet) {
  const range = `'${sheet}'!A1:L1010`;
  const formulas = await playground.page.evaluate(
    (at) => window.playground.univer.getActiveWorkbook().getActiveSheet().getRange(at).getFormulas(),
    range,
  );
  expect(formulas.flat().some(Boolean)).toBe(true);
  return eventually(async () => {
    const cells = (await playground.values(range)).flat();
    expect(formulas.flat().filter((formula, index) => formula && cells[index] === null)).toEqual([]);
    return cells.filter((cell) => String(cell).startsWith("#"));
  });
}

describe("the examples", () => {
  test.each(["Pricing", "Fitting", "Calibration", "Hedging"])(
    "%s has no error, and says it is synthetic",
    async (name) => {
      expect(await errorsOn(name)).toEqual([]);
      expect(await playground.value(`${name}!A2`)).toContain("synthetic");
    },
  );

  test("the data says that it is synthetic", async () => {
    for (const name of ["Chain", "Prices"]) expect(await playground.value(`${name}!A1`)).toMatch(/^SYNTHETIC/);
  });

  test("the prices keep put-call parity, and the call is Fang and Oosterlee's on their inputs", async () => {
    const [[call], [put], [impliedVol]] = await playground.values("B13:B15");
    expect(call - put).toBeCloseTo(100 * Math.exp(-0.01 / 2) - 100 * Math.exp(-0.04 / 2), 9);
    expect(await playground.value("D22")).toBeCloseTo(impliedVol, 9);
    await playground.enter("B7:B10", [[90], [1], [0.1], [0]]);
    await eventually(async () => expect(await playground.value("B13")).toBeCloseTo(19.099354724, 8));
  });

  test("the fit finds the model behind the prices within three standard errors, and its VaR is near the history's", async () => {
    const [found, errors] = [await byLabel("Fitting!A14:C30"), await byLabel("Fitting!A14:C30", 2)];
    expect(found.observations).toBe(SYNTHETIC_HISTORY.returns);
    for (const [name, value] of Object.entries(parseModel(SYNTHETIC_HISTORY.model).values))
      expect(Math.abs(found[name] - value)).toBeLessThan(3 * errors[name]);
    const [[valueAtRisk, shortfall, observed]] = await playground.values("Fitting!B9:D9");
    expect(valueAtRisk / observed).toBeCloseTo(1, 1);
    expect(shortfall).toBeGreaterThan(valueAtRisk);
  });

  test("the calibration finds the forward and the model behind the chain", async () => {
    const { spot, rate, dividend, model, valuationDate } = SYNTHETIC_MARKET;
    expect(await playground.value("Calibration!D9")).toBeCloseTo(spot * Math.exp((rate - dividend) / 2), 1);
    const found = await byLabel("Calibration!A13:B29");
    expect(found.valuationDate).toBe(valuationDate);
    for (const [name, value] of Object.entries(parseModel(model).values)) expect(found[name]).toBeCloseTo(value, 2);
  });

  test("the hedge cancels the book's delta and its buckets, without a warning", async () => {
    const [before, after] = [await byLabel("Hedging!A14:C40"), await byLabel("Hedging!A14:C40", 2)];
    const vegas = await byLabel("Hedging!F14:G40");
    expect([before.warning, vegas.warning]).toEqual(["", ""]);
    for (const risk of ["delta", "vega 3m", "vega 6m", "vega 11m"]) {
      expect(before[risk] / vegas[risk]).toBeCloseTo(1, 6);
      expect(after[risk] / before[risk]).toBeCloseTo(0, 6);
    }
  });

  test("inserted again, they refer to their own copies of the data, and refresh when it changes", async () => {
    await playground.addSheet("Elsewhere");
    await button("Show the examples").click();
    expect(await playground.value("A1")).toBe("Prices and smiles");
    await button("Insert a copy").click();
    await see("Added the sheets Pricing 2, Prices 2, Fitting 2, Chain 2, Calibration 2, Hedging 2.");
    expect(await playground.value("B7")).toBe(100);
    for (const name of ["Pricing 2", "Fitting 2", "Calibration 2", "Hedging 2"])
      expect(await errorsOn(name)).toEqual([]);

    await playground.enter("'Chain 2'!A2", [["Valuation date: 2026-01-06"]]);
    const dateOn = async (sheet) => (await byLabel(`'${sheet}'!A13:B29`)).valuationDate;
    await eventually(async () => expect(await dateOn("Calibration 2")).toBe(SYNTHETIC_MARKET.valuationDate + 1));
    expect(await dateOn("Calibration")).toBe(SYNTHETIC_MARKET.valuationDate);
  });
});

test("Check installation finds nothing wrong with the playground, until a result is spoilt", async () => {
  await button("Check installation").click();
  await see("11 of 11 checks passed");
  await playground.enter("B6", [[0.3]]);
  await button("Read it again").click();
  await see("LEVY.PARAMS: a wrong value");
});

describe("the builder", () => {
  beforeAll(async () => {
    await playground.addSheet("Built");
    await playground.openPage("Builder");
  });

  test("a slider moves the field, the smile and the formula", async () => {
    await chooseModel("BS");
    await playground.pane.getByRole("slider", { name: "sigma" }).press("PageUp");
    const sigma = Number(await field("sigma").inputValue());
    expect(sigma).toBeGreaterThan(0.2);
    await see(`=LEVY.MODEL("BS", ${sigma})`);
    await playground.pane.getByRole("application", { name: "Smile" }).press("Home");
    await see(`volatility ${(100 * sigma).toFixed(2)}%`);
  });

  test("a broken condition is put in words, and stops the model from being inserted", async () => {
    await chooseModel("ATS");
    await field("t[2]").fill("0.1");
    await see("t[2]=0.1: must be later than the time before it");
    expect(await button("Insert formula").isDisabled()).toBe(true);
    await button("Reset").click();
  });

  test("the formula goes into an empty cell, and never over a value, a formula or a spill", async () => {
    await playground.enter("A1:A3", [[0], ['=""'], ["=SEQUENCE(2)"]]);
    await playground.value("A4");
    for (const address of ["A1", "A2", "A4"]) {
      await playground.select(address);
      await button("Insert formula").click();
      await see(`Built!${address} is not empty`);
    }
    await button("Add a knot").click();
    await playground.select("C1");
    await button("Insert formula").click();
    await see("Inserted in Built!C1.");
    expect(parseModel(await playground.value("C1")).values.t).toEqual([0.25, 1, 2]);
    expect(await playground.values("A1:A4")).toEqual([[0], [""], [1], [2]]);
  });

  test("every model's formula gives that model", async () => {
    const models = CATALOGUE.map((family) => modelOf(exampleDraft(family)));
    const range = `E1:E${models.length}`;
    await playground.enter(
      range,
      models.map((model) => [modelFormula(model)]),
    );
    await eventually(async () => expect((await playground.values(range)).flat()).toEqual(models.map(formatModel)));
  });

  test("it writes a sheet of prices under the model", async () => {
    await chooseModel("HESTON");
    await button("Write to a sheet").click();
    await see("Written to the sheet HESTON.");
    expect(await errorsOn("HESTON")).toEqual([]);
    expect(await playground.value("B5")).toMatch(/^HESTON\(/);
  });
});
