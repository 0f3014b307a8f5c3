import { parseModel } from "../../src/engine/models/parse-model";
import { SYNTHETIC_MARKET } from "../../src/playground/sample/synthetic-chain";
import { eventually } from "../support/browser";
import { openPlayground, type Playground } from "../support/playground";

let playground: Playground;

beforeAll(async () => void (playground = await openPlayground()));
afterAll(() => playground.close());
afterEach(() => expect(playground.problems).toEqual([]));

test("the playground opens on prices that keep put-call parity, and no sheet shows an error", async () => {
  const [call, put] = [await playground.value("B13"), await playground.value("B14")];
  const [[spot], [strike], [years], [rate], [dividend]] = await playground.values("B6:B10");
  expect(call - put).toBeCloseTo(spot * Math.exp(-dividend * years) - strike * Math.exp(-rate * years), 9);
  expect(await playground.value("F25")).toBeGreaterThan(0);
  expect(await playground.value("Calibration!B14")).toBeGreaterThan(0);
  const cells = [await playground.values("Pricing!A1:L40"), await playground.values("Calibration!A1:L40")].flat(2);
  expect(cells.filter((cell) => String(cell).startsWith("#"))).toEqual([]);
});

test("the chain says that it is synthetic, and its title gives the valuation date", async () => {
  expect(await playground.value("Chain!A1")).toMatch(/^SYNTHETIC quotes, not market data/);
  await playground.value("Calibration!A17");
  const result = Object.fromEntries(await playground.values("Calibration!A17:B30"));
  expect(result.valuationDate).toBe(SYNTHETIC_MARKET.valuationDate);
});

test("the formulas find the forward and the model behind the chain, and follow a change of model", async () => {
  const { spot, rate, dividend, model } = SYNTHETIC_MARKET;
  const years = await playground.value("Calibration!B10");
  expect(await playground.value("Calibration!E10")).toBeCloseTo(spot * Math.exp((rate - dividend) * years), 1);
  const found = parseModel(await playground.value("Calibration!B17")).values;
  for (const [name, value] of Object.entries(parseModel(model).values)) expect(found[name]).toBeCloseTo(value, 2);

  const price = await playground.value("Calibration!B14");
  await playground.enter("Calibration!B12", [["BS"]]);
  await eventually(async () => expect(await playground.value("Calibration!B17")).toMatch(/^BS\(/));
  expect(await playground.value("Calibration!B14")).toEqual(expect.any(Number));
  expect(await playground.value("Calibration!B14")).not.toBe(price);
});
