import { spellDate } from "../../src/engine/core/calendar";
import { eventually } from "../support/browser";
import { DEFAULT_MODEL, drivePane } from "../support/drive-pane";
import { inSequence } from "../support/in-sequence";
import { MARKET, TODAY } from "../support/model-chain";
import { openPlayground, type Playground } from "../support/playground";
import { blackValue, volChain } from "../support/vol-chain";

let playground: Playground;
beforeAll(async () => void (playground = await openPlayground()));
afterAll(() => playground?.close());
afterEach(() => expect(playground.problems).toEqual([]));

const { button, press, field, see, goTo, table, saveAs, chooseModels } = drivePane(() => playground);
const step = inSequence();
const rowOf = (name, label) =>
  table(name).getByRole("row").filter({ hasText: label }).getByRole("cell").allInnerTexts();
const asNumber = (text) => Number(text.replace("−", "-").replaceAll(",", ""));

const BOOK = [
  ["quantity", "type", "strike", "expiry"],
  [-100, "put", 3700, TODAY + 274],
  [-60, "call", 4300, "18m"],
];
const bookValueAt = (vol) => -100 * blackValue("put", 3700, 274 / 365, vol) - 60 * blackValue("call", 4300, 1.5, vol);
const bookVegaAt = (vol) => (bookValueAt(vol + 1e-5) - bookValueAt(vol - 1e-5)) / 2e-5;

async function enterChain(vol) {
  const rows = [[`Valuation date: ${spellDate(TODAY)}`, "", "", "", "", ""], ...volChain(() => vol)];
  await playground.enter(`Quotes!A1:F${rows.length}`, rows);
}

async function chooseBook(address) {
  await goTo("Book");
  await playground.select(address);
  await playground.pane.getByRole("region", { name: "Book" }).getByRole("button", { name: "Use selection" }).click();
  await see("read it again after any change");
}

step("without a saved calibration the page says how to get one", async () => {
  await playground.openPage("Hedge");
  await see("no saved calibration");
  expect(await button("Find the hedge").isDisabled()).toBe(true);
  await button("Calibrate under Quotes").click();
  await see("Calibrate to an option chain");
});

step("a book and a saved calibration give the ladder before and after hedging", async () => {
  await playground.addSheet("Quotes");
  await enterChain(0.2);
  await playground.select("A2");
  await playground.openPage("Quotes");
  await button("Use selection").click();
  await saveAs("Index");

  await playground.addSheet("Positions");
  await playground.enter("A1:D3", BOOK);
  await playground.openPage("Hedge");
  await chooseBook("A1:D3");
  await button("Find the hedge").click();
  await table("Risks").waitFor();
  const [, before, after] = await rowOf("Risks", /^Vega−/);
  expect(asNumber(before) / bookVegaAt(0.2)).toBeCloseTo(1, 4);
  expect(Math.abs(asNumber(after))).toBeLessThan(1e-4 * MARKET.spot);
  await see("to rank these");

  await playground.pane.getByRole("application", { name: "Vega before and after hedging" }).press("ArrowRight");
  await see(new RegExp(`^near ${spellDate(TODAY + 274)}: −[\\d,]+ before`));
});

step(
  "quotes pasted over the run's are noticed, and a refresh removes the result and ranks the parameters",
  async () => {
    await enterChain(0.22);
    await button("Find the hedge").click();
    await see("not the quotes of run 1");
    expect(await table("Risks").count()).toBe(0);

    await playground.openPage("Desk");
    await button("Refresh").click();
    await button("Refresh anyway").or(playground.pane.getByText("Refreshed to")).waitFor();
    if (await button("Refresh anyway").count()) await button("Refresh anyway").click();
    await see("Refreshed to");
    await playground.openPage("Hedge");
    await see("Choose a book and a calibration");
    await button("Find the hedge").click();
    await see("over 2 saved runs");
    const [, , , impact] = await rowOf("Parameters", "sigma");
    expect(asNumber(impact) / (-bookVegaAt(0.22) * 0.02 * Math.SQRT1_2)).toBeCloseTo(1, 3);
  },
);

step("the sheet holds the result, and trades that VEGAS reads as cancelling the book", async () => {
  await button("Write to a sheet").click();
  await see("Written to the sheet");
  const rows = await playground.values("A1:D60");
  const indexOf = (label) => rows.findIndex(([first]) => first === label);
  expect(rows[indexOf("value")][1] / bookValueAt(0.22)).toBeCloseTo(1, 6);

  const trades = `A${indexOf("Quantity") + 1}:D${indexOf("Risk") - 2}`;
  await playground.enter("G1", [[`=LEVY.VEGAS(${trades},Index_Model,Quotes!A1:F134)`]]);
  await eventually(async () => expect((await playground.value("H3")) / bookVegaAt(0.22)).toBeCloseTo(-1, 4));
});

step("a change of settings removes the result, and a long run can be cancelled", async () => {
  await playground.addSheet("Exotics");
  await playground.enter("A1:D1", [[1, "asian call", 4000, "2y"]]);
  await goTo("Book");
  await button("Buckets and method").click();
  await playground.pane.getByLabel("Paths, where simulated").fill("390000");
  expect(await button("Write to a sheet").isDisabled()).toBe(true);

  await chooseBook("A1:D1");
  await playground.holdJob("390000");
  await button("Find the hedge").click();
  await button("Cancel").click();
  await see("Cancelled.");
  expect(await table("Risks").count()).toBe(0);
});

step("vega that offsets between nearby expiries is hedged at each of them, with no dust", async () => {
  const quotes = [[`Valuation date: ${spellDate(TODAY)}`, "", "", "", "", ""], ...volChain()];
  await playground.addSheet("Skewed");
  await playground.enter(`A1:F${quotes.length}`, quotes);
  await playground.select("A2");
  await playground.openPage("Quotes");
  await goTo("Chain");
  await press("Use selection");
  await chooseModels(DEFAULT_MODEL, "BS", "ATS");
  await press("Calibrate");
  await field("Name, to refresh it each day").fill("Skew");
  await press("Save");
  await see("Saved on the sheet");

  await playground.addSheet("Calendar");
  await playground.enter("A1:D4", [
    [-100, "put", 3800, TODAY + 91],
    [100, "call", 4100, TODAY + 182],
    [-50, "call", 4400, TODAY + 182],
    [0.02, "put", 3900, TODAY + 365],
  ]);
  await playground.openPage("Hedge");
  await chooseBook("A1:D4");
  await field("Hedge under").selectOption("Skew");
  await press("Find the hedge");
  await table("Risks").waitFor();

  const figuresOf = async (label) => (await rowOf("Risks", label)).slice(1).map(asNumber);
  const [gross, grossLeft] = await figuresOf("Gross vega");
  const [[near, nearLeft], [far, farLeft]] = [
    await figuresOf(spellDate(TODAY + 91)),
    await figuresOf(spellDate(TODAY + 182)),
  ];
  expect([Math.sign(near), Math.sign(far)]).toEqual([-1, 1]);
  expect((far - near) / gross).toBeCloseTo(1, 1);
  expect(Math.abs(nearLeft) + Math.abs(farLeft)).toBeLessThan(0.01 * gross);
  expect(grossLeft).toBeLessThan(0.05 * gross);

  const quantities = await table("Trades").locator("tbody td:last-child").allInnerTexts();
  expect(quantities.length).toBeGreaterThanOrEqual(3);
  for (const quantity of quantities) expect(Math.abs(asNumber(quantity))).toBeGreaterThan(0.5);
});
