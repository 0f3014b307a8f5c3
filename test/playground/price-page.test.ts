// From a chain to a priced strategy, its scenarios and its surface, and the sheets that repeat them.
import { eventually } from "../support/browser";
import { drivePane } from "../support/drive-pane";
import { inSequence } from "../support/in-sequence";
import { openPlayground, type Playground } from "../support/playground";
import { numberIn, rowsOf } from "../support/read-pane";

jest.setTimeout(200_000);

let playground: Playground;
beforeAll(async () => void (playground = await openPlayground()));
afterAll(() => playground?.close());
afterEach(() => expect(playground.problems).toEqual([]));

const { control, field, goTo, press, see, table, chooseModels } = drivePane(() => playground);
const step = inSequence();
const choose = (name, label) => control("combobox", name).selectOption({ label });
const price = async () => numberIn(await control("status", "Price of the trade").locator("b").innerText());
const settled = () =>
  eventually(async () => expect(await playground.pane.locator("[aria-busy=true], [role=progressbar]").count()).toBe(0));

const select = (sheet, address) =>
  playground.page.evaluate(
    ([sheet, address]) => {
      const book = window.playground.univer.getActiveWorkbook();
      book.setActiveSheet(book.getSheetByName(sheet)).getRange(address).activate();
    },
    [sheet, address],
  );

/** The rows of the active sheet from the one with this label on, once none of its formulas is an error. */
async function rowsFrom(label) {
  const rows = await playground.values("A1:Q60");
  expect(rows.filter((row) => row.some((cell) => String(cell).startsWith("#"))).map(String)).toEqual([]);
  return rows.slice(rows.findIndex(([first]) => String(first).startsWith(label)));
}

/** The pane shows three digits. */
const expectShown = (shown, exact) =>
  expect(Math.abs(shown - exact)).toBeLessThanOrEqual(0.0051 * Math.abs(exact) + 1e-4);

step("the playground opens on a priced trade, on a market that says it is synthetic", async () => {
  await see("Inside the listed spread");
  await see("not market data");
});

step("a typed market gives Hull's Black–Scholes prices, and follows its inputs", async () => {
  await choose("Market", "Type a market…");
  await field("Spot").fill("42");
  await field("Rate").fill("10%");
  await field("Leg 1 strike").fill("40");
  await field("Leg 1 expiry").fill("6m");
  await eventually(async () => expect(await price()).toBe(0.809));
  await field("Leg 1 type").fill("call");
  await eventually(async () => expect(await price()).toBe(4.76));
});

step("a leg that cannot be read removes the price, and its text stays text", async () => {
  await field("Leg 1 type").fill("<b>x</b>");
  await see(/Leg 1: type=.*<b>x<\/b>/);
  expect(await control("status", "Price of the trade").count()).toBe(0);
  expect(await control("button", "Write to a sheet").isDisabled()).toBe(true);
  await field("Leg 1 expiry").fill("3m");
  await choose("Strategy", "Put");
});

step("one click takes a selected chain to a price inside its spread", async () => {
  await choose("Market", "Synthetic example");
  await select("Chain", "A4");
  await press("Use selected chain");
  await see("of quotes fit their spread");
  await settled();
  await see("Inside the listed spread");
  const [[, , strike, bid, ask]] = (await playground.values("A4:E735")).filter(
    ([expiry, type, strike]) => expiry === 46129 && type === "put" && strike === 1000,
  );
  expect((await rowsOf(table("Legs")))[0][0]).toContain(`put ${strike.toLocaleString("en-US")}`);
  expect(await price()).toBeGreaterThan(bid);
  expect(await price()).toBeLessThan(ask);
});

step("a collar is solved for zero cost, and an impossible premium is refused", async () => {
  await choose("Strategy", "Collar");
  await press("Solve for a strike");
  await press("Solve");
  await eventually(async () => expect(await price()).toBe(0));
  expect(Number(await field("Leg 2 strike").inputValue())).toBeGreaterThan(1000);
  await field("Premium to pay").fill("500");
  await press("Solve");
  await see("Leg 2 would have to be worth");
});

step("the written trade has the pane's price and Greeks, at a spot that was typed", async () => {
  await choose("Strategy", "Risk reversal");
  await field("Leg 1 quantity").fill("3");
  await field("Spot").fill("990");
  await settled();
  const [shown, greeks] = [await price(), (await rowsOf(table("Greeks"))).at(-1).slice(1).map(numberIn)];
  await press("Write to a sheet");
  await see("Written to the sheet Trade");
  await eventually(async () => {
    const [total] = await rowsFrom("Total");
    [shown, ...greeks].forEach((figure, index) => expectShown(figure, total[5 + index]));
  });
});

step("its risk has that value, and the written scenarios and VaR are the pane's", async () => {
  const shown = await price();
  await press("See its risk");
  expect(numberIn(await control("status", "Value of the book").locator("b").innerText())).toBe(shown);
  await press("Fit a price history under Returns");
  await select("Prices", "A2:B1003");
  for (const name of ["Use selection", "Next: fit", "Fit"]) await press(name);
  await control("tab", "QQ").waitFor();
  await goTo("Scenarios");
  await field("Days that pass").fill("7");
  await table("Value at risk").waitFor();
  await settled();
  const [grid, [losses]] = [await rowsOf(table("Scenarios")), await rowsOf(table("Value at risk"))];
  expect(grid).toHaveLength(9);
  await press("Write to a sheet");
  await see("Written to the sheet Risk");
  await eventually(async () => {
    expectShown(shown, (await rowsFrom("Value"))[1][0]);
    const written = (await rowsFrom("Days that pass")).slice(2);
    grid.forEach(([, ...cells], row) => cells.forEach((cell, i) => expectShown(numberIn(cell), written[row][1 + i])));
    const [figures] = await rowsFrom("VaR, then CVaR");
    for (const i of [1, 2]) expectShown(numberIn(losses[i]), figures[i]);
  });
});

step("the written surface is the pane's", async () => {
  await goTo("Surface");
  const grid = await rowsOf(table("Volatilities"));
  expect(grid.map(([tenor]) => tenor)).toEqual(["2m", "3m", "6m", "9m", "1y"]);
  await press("Write to a sheet");
  await see("Written to the sheet Surface");
  await eventually(async () => {
    const written = await rowsFrom("2m");
    grid.forEach(([, ...cells], row) =>
      cells.forEach((cell, i) => expect(100 * written[row][1 + i]).toBeCloseTo(numberIn(cell), 2)),
    );
  });
});

step("the trade is priced under each model that was compared", async () => {
  await goTo("Quotes");
  await chooseModels("BS", "NIG");
  await press("Calibrate");
  await eventually(async () => expect(await rowsOf(table("Models"))).toHaveLength(2));
  await goTo("Price");
  await eventually(async () => {
    const [[best, own], [other, its]] = await rowsOf(table("Price under each model"));
    expect([best, numberIn(own), other]).toEqual(["NIG", await price(), "BS"]);
    expect(Math.abs(numberIn(its) - numberIn(own))).toBeGreaterThan(0.1);
  });
});
