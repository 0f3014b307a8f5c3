// From a chain to a priced strategy, its scenarios and its hedge, under Microsoft's office.js.
import { spellDate } from "../../src/engine/core/calendar";
import { SYNTHETIC_MARKET, syntheticChain } from "../../src/taskpane/examples/synthetic-chain";
import { eventually, openSite, type Site } from "../support/browser";
import { DEFAULT_MODEL, drivePane } from "../support/drive-pane";
import { type Excel, openExcel } from "../support/excel/open-excel";
import { inSequence } from "../support/in-sequence";
import { numberIn, rowsOf } from "../support/read-pane";

jest.setTimeout(200_000);

const { valuationDate, spot } = SYNTHETIC_MARKET;
const QUOTES = syntheticChain();
const chainOn = (date, spot) => [
  [`Valuation date: ${spellDate(date)}`, "", `Spot: ${spot}`, "", ""],
  ["expiry", "type", "strike", "bid", "ask"],
  ...QUOTES,
];

let site: Site;
let excel: Excel;
let market: string;
beforeAll(async () => {
  site = await openSite();
  excel = await openExcel(site);
});
afterAll(() => site.close());
afterEach(() => expect(excel.problems).toEqual([]));

const { control, field, goTo, press, see, table } = drivePane(() => ({ page: excel.page, pane: excel.page }));
const step = inSequence();
const price = async () => numberIn(await control("status", "Price of the trade").locator("b").innerText());
const cellsOf = ({ rows }) => Array.from(rows, (row) => Array.from(row ?? [], (cell) => cell?.value ?? ""));

step("two clicks take a selected chain to a price inside the spread", async () => {
  excel.workbook.sheets[0].put(0, 0, chainOn(valuationDate, spot));
  excel.workbook.sheets[0].select(7, 2);
  await goTo("Price");
  await press("Use selected chain");
  await see("of quotes fit their spread");
  await see("Inside the listed spread");
});

step("an empty selection is refused, and the market stays", async () => {
  excel.workbook.sheets[0].select(7, 30);
  await press("Use selected chain");
  await see("is still loaded");
  await see("Inside the listed spread");
});

step("the written legs and market give the strategy's price and scenarios", async () => {
  await control("combobox", "Strategy").selectOption("Put spread");
  await field("Leg 1 quantity").fill("1000");
  await field("Leg 2 quantity").fill("-3000");
  await see("−3,000 put 950");
  await press("Write to a sheet");
  await see("Written to the sheet Trade");
  const rows = cellsOf(excel.workbook.sheets[1]);
  market = rows.findLast(([label]) => label === "Market")[1];
  expect([[market]]).toEqual(await excel.call("SURFACE", DEFAULT_MODEL, chainOn(valuationDate, spot)));
  const book = rows
    .filter(([type]) => type === "put")
    .map(([type, quantity, strike, expiry]) => [quantity, type, strike, expiry]);
  expect((await excel.call("BOOK", book, market)).at(-1)[0]).toBeCloseTo(await price(), 2);

  await press("See its risk");
  const [[, , worst]] = await rowsOf(table("Scenarios"));
  const [[profit]] = await excel.call("SCENARIOS", book, market, -0.2);
  expect(numberIn(worst) / profit).toBeCloseTo(1, 2);
});

step("the hedge needs no saving, and is in whole lots at the bid and ask", async () => {
  await press("Hedge it");
  await field("Lot size").fill("100");
  await press("Find the hedge");
  const options = (await rowsOf(table("Trades"))).filter(([type]) => !type.startsWith("forward"));
  expect(options.length).toBeGreaterThan(0);
  let premium = 0;
  for (const [name, , at, size] of options) {
    expect(size).toMatch(/^−?\d+ lots?$/);
    const [type, strike] = name.split(" ");
    const quote = QUOTES.find(
      (row) => row[0] === valuationDate + 102 && row[1] === type && row[2] === numberIn(strike),
    );
    expect(numberIn(at)).toBe(quote[numberIn(size) > 0 ? 4 : 3]);
    premium += 100 * numberIn(size) * numberIn(at);
  }
  const cost = await excel.page.getByText("At the bid and ask you").locator("b").first().innerText();
  expect(numberIn(cost)).toBeCloseTo(Math.abs(premium), 0);
  const risks = await rowsOf(table("Risks"));
  expect(risks.map(([name]) => name)).not.toContain("Value");
  const [, before, after] = risks.find(([name]) => name === "Vega");
  expect(Math.abs(numberIn(after) / numberIn(before))).toBeLessThan(0.1);
});

step("a saved market is written by name, and Desk says what a refresh changed", async () => {
  await goTo("Quotes");
  await goTo("Calibrate");
  await field("Name, to refresh it each day").fill("Index");
  await press("Save");
  await see("Saved on the sheet");
  await goTo("Price");
  await control("combobox", "Market").selectOption({ label: "Index (saved)" });
  await press("Write to a sheet");
  await see("Written to the sheet Trade 2");
  expect(JSON.stringify(excel.workbook.sheets.at(-1).rows)).toContain("=Index_Market");

  // The same quotes two days later: the book is worth what it was, so time and volatility offset.
  excel.workbook.sheets[0].put(0, 0, chainOn(valuationDate + 2, spot));
  await goTo("Desk");
  await press("Refresh");
  await control("button", "Refresh anyway").or(excel.page.getByText("Refreshed to")).waitFor();
  if (await control("button", "Refresh anyway").count()) await press("Refresh anyway");
  await excel.page.getByRole("button", { name: /^What changed since run 1/ }).click();
  await eventually(async () => {
    const causes = Object.fromEntries(
      (await rowsOf(table("Profit by cause"))).map(([name, sum]) => [name, numberIn(sum)]),
    );
    expect(causes.Spot).toBe(0);
    expect(causes.Time).toBeGreaterThan(100);
    expect(Math.abs(causes.Total)).toBeLessThan(0.3 * causes.Time);
  });
  expect((await rowsOf(table("Changes by tenor")))[1][2]).toMatch(/\+0\.\d\d$/);
});
