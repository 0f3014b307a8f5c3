// The pane itself, under Microsoft's office.js.
import { spellDate } from "../../src/engine/core/calendar";
import { SYNTHETIC_MARKET, syntheticChain } from "../../src/taskpane/examples/synthetic-chain";
import { openSite, type Site } from "../support/browser";
import { DEFAULT_MODEL, openPage } from "../support/drive-pane";
import { openExcel } from "../support/excel/open-excel";

let site: Site;

beforeAll(async () => void (site = await openSite()));
afterAll(() => site.close());

test("a selected chain goes through the three steps to a new sheet, whose model is the formula's", async () => {
  const { page, workbook, call, problems } = await openExcel(site);
  const chain = [
    [`Valuation date: ${spellDate(SYNTHETIC_MARKET.valuationDate)}`, "", "", "", ""],
    ["expiry", "type", "strike", "bid", "ask"],
    ...syntheticChain(),
  ];
  workbook.sheets[0].put(0, 0, chain);
  workbook.sheets[0].select(7, 2);
  const before = JSON.stringify(workbook.sheets[0].rows);

  await openPage(page, "Quotes");
  for (const name of [
    "Use selection",
    "Next: filter",
    "Next: forwards",
    "Next: calibrate",
    "Calibrate",
    "Write to a sheet",
  ]) {
    await page.getByRole("button", { name, exact: true }).click();
  }
  await page.getByText("Written to the sheet").waitFor();

  const [, { value: model }] = workbook.sheets[1].rows.find((row) => row?.[0]?.value === "model");
  const [[, modelOfFormula]] = await call("CALIBRATE", DEFAULT_MODEL, chain);
  expect(model).toBe(modelOfFormula);
  const [, { value: inside }] = workbook.sheets[1].rows.find((row) => row?.[0]?.value === "insideSpread");
  expect(inside).toBeGreaterThan(0.95);
  expect(JSON.stringify(workbook.sheets[0].rows)).toBe(before);

  const { rows, frozenRows, Charts } = workbook.sheets[1];
  expect(rows.filter((row) => row?.[1]?.fill).map(([label]) => label.value)).toEqual(["Expiry", "Strike", "Spot"]);
  const [
    {
      series: [market, fitted],
    },
  ] = Charts.all;
  const headerOf = ({ ColumnIndex }) => rows[frozenRows - 1][ColumnIndex].value;
  expect([market.x, market.y, fitted.x, fitted.y].map(headerOf)).toEqual([
    "Strike",
    "Market vol",
    "Strike",
    "Model vol",
  ]);
  const expiries = rows.map((row) => row[market.x.ColumnIndex - 2]?.value);
  const inExample = rows.find((row) => row?.[0]?.value === "Expiry")[1].value;
  expect([market.x.RowIndex, market.x.RowIndex + market.x.RowCount - 1]).toEqual([
    expiries.indexOf(inExample),
    expiries.lastIndexOf(inExample),
  ]);
  expect(problems).toEqual([]);
});

test.each([
  ["dark", 0x262626],
  ["light", 0xe6e6e6],
])("the pane follows Office's %s theme", async (scheme, backgroundColor) => {
  const { page } = await openExcel(site, { backgroundColor });
  expect(await page.locator("main").evaluate((main) => getComputedStyle(main).colorScheme)).toBe(scheme);
});

test("the builder inserts its formula into an empty cell only, and not while a cell is being edited", async () => {
  const { page, workbook, problems } = await openExcel(site);
  const [sheet] = workbook.sheets;
  sheet.put(0, 0, [[0]]);
  sheet.update(1, 0, { value: "", formula: '=""' });
  await openPage(page, "Builder");
  async function insertAt(row, outcome) {
    sheet.select(row, 0, 2, 2);
    await page.getByRole("button", { name: "Insert formula" }).click();
    await page.getByText(outcome).waitFor();
  }

  await insertAt(0, "Sheet1!A1 is not empty");
  await insertAt(1, "Sheet1!A2 is not empty");
  workbook.isEditingCell = true;
  await insertAt(2, "A cell is being edited");
  workbook.isEditingCell = false;
  await insertAt(2, "Inserted in Sheet1!A3");
  const entries = sheet.rows.flat().map(({ formula, value }) => formula ?? value);
  expect(entries).toEqual([0, '=""', '=LEVY.MODEL("VG", 0.12, 0.2, -0.14)']);
  expect(problems).toEqual([]);
});
