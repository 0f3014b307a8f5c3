// A desk's days under Microsoft's office.js.
import { eventually, openSite, type Site } from "../support/browser";
import { blackPrice, dailyChain, sigmaOn } from "../support/daily-chain";
import { drivePane } from "../support/drive-pane";
import { type Excel, openExcel } from "../support/excel/open-excel";
import { ActionType, HostError } from "../support/excel/protocol";
import { VALUATION_SERIAL } from "../support/merton-chain";

let site: Site;
let excel: Excel;

beforeAll(async () => void (site = await openSite()));
afterAll(() => site.close());
afterEach(async () => {
  await excel.page.close();
  expect(excel.problems).toEqual([]);
});

const { press, see, goTo, saveAs } = drivePane(() => excel);
const named = (name) => excel.workbook.Names.GetItem(name).range.Values;

function paste(rows) {
  const [sheet] = excel.workbook.sheets;
  sheet.rows.length = 0;
  sheet.put(0, 0, rows);
  sheet.select(3, 1);
}

async function saveFirstRun(name = "SPX") {
  excel = await openExcel(site);
  paste(dailyChain(0));
  await goTo("Quotes");
  await press("Use selection");
  await saveAs(name);
}

async function reopen(settings = undefined) {
  const { workbook, page, problems } = excel;
  settings ??= await excel.savedSettings();
  await page.close();
  expect(problems).toEqual([]);
  excel = await openExcel(site, { workbook, settings });
  await goTo("Desk");
}

/** Prices as a cell would, from what the names refer to. */
async function expectPricesOf(day) {
  expect(excel.workbook.isCalculationDue).toBe(false);
  expect(named("SPX_Date")).toEqual([[VALUATION_SERIAL + day]]);
  const [[forward]] = await excel.call("CURVE", named("SPX_Forwards"), [[0.3]], [["forward"]]);
  const [[rate]] = await excel.call("CURVE", named("SPX_Forwards"), [[0.3]], [["rate"]]);
  const [[price]] = await excel.call(
    "CALL",
    named("SPX_Model"),
    ...[forward, 103, 0.3, rate, rate].map((value) => [[value]]),
  );
  expect(price).toBeCloseTo(blackPrice("call", 103, 0.3, sigmaOn(day)), 4);
}

const state = async () =>
  JSON.stringify([
    excel.workbook.sheets.map(({ Name, rows }) => [Name, rows]),
    excel.workbook.Names.Items.map(({ Name, Formula }) => [Name, Formula]),
    await excel.savedSettings(),
  ]);

test("a saved run survives closing, and is refreshed, restored and tidied away the next day", async () => {
  await saveFirstRun();
  await expectPricesOf(0);
  const [chain, first] = excel.workbook.sheets;
  first.put(3, 5, [["My own note"]]);
  const firstCells = JSON.stringify(first.rows);

  await reopen();
  paste(dailyChain(3, { expiries: [91, 182] }));
  await press("Refresh");
  await see("Refreshed to 18 Mar 24 from Sheet1!A1:E46");
  await expectPricesOf(3);
  expect(named("SPX_Forwards")).toHaveLength(3);
  expect(excel.workbook.selection[0].Worksheet).toBe(chain);
  expect(excel.workbook.Names.Items.filter(({ Visible }) => Visible).map(({ Name }) => Name)).toEqual(
    ["Market", "Model", "Forwards", "Date", "Spot", "Options"].map((part) => `SPX_${part}`),
  );

  await press("Tidy up");
  await press("Hide other runs’ sheets");
  await see("1 sheet hidden");
  expect(excel.workbook.sheets.map(({ Visibility }) => Visibility)).toEqual(["Visible", "Hidden", "Visible"]);

  first.Name = "Friday";
  await reopen();
  await press("Restore run 1");
  await see("BS of 15 Mar 24, run 1");
  await expectPricesOf(0);
  await press("15 Mar 24: show run 1");
  await eventually(() =>
    expect([first.Visibility, excel.workbook.selection[0].Worksheet.Name]).toEqual(["Visible", "Friday"]),
  );
  expect(JSON.stringify(first.rows)).toBe(firstCells);
});

test("a refresh that fails in its cells, among its names or in its settings leaves the last run whole", async () => {
  await saveFirstRun();
  await goTo("Desk");
  paste(dailyChain(3));
  const before = await state();

  async function expectNoChange(message) {
    await press("Refresh");
    await see(new RegExp(`The run was not saved, and no price has changed. .*${message}`));
    expect(await state()).toBe(before);
    await expectPricesOf(0);
  }

  for (const [property, failing] of [
    ["Formulas", 60],
    ["Visible", 2],
    ["Formula", 3],
  ]) {
    let count = 0;
    excel.dispatcher.beforeAction = ({ ActionType: type, Name }) => {
      if (type === ActionType.set && Name === property && ++count === failing)
        throw new HostError("GeneralException", `Excel refused ${property}.`);
    };
    await expectNoChange(`Excel refused ${property}\\.`);
  }
  await excel.page.evaluate(() => (window.refusesSettings = true));
  await expectNoChange("settings could not be saved");

  await excel.page.evaluate(() => (window.refusesSettings = false));
  await press("Refresh");
  await see("BS of 18 Mar 24, run 2");
  await expectPricesOf(3);
});

test("a cancelled refresh, a renamed or deleted sheet and a later format each leave the workbook as it is", async () => {
  await saveFirstRun("=SPX");
  expect(excel.workbook.sheets[1].cell(0, 0)).toMatchObject({
    value: expect.stringMatching(/^=SPX, run 1/),
    formula: undefined,
  });
  await goTo("Desk");
  await see("BS of 15 Mar 24");
  paste(dailyChain(3));
  excel.workbook.isEditingCell = true;
  await press("Refresh");
  await see("If a cell is being edited");
  await press("Cancel");
  await see("Cancelled");
  excel.workbook.isEditingCell = false;

  excel.workbook.sheets[0].Name = "Quotes";
  await press("Refresh");
  await see('sheet="Sheet1": it has been renamed or deleted');
  await expectPricesOf(0);
  await press("Refresh from elsewhere");
  await press("Use selection");
  await see("from Quotes!A1:E68");

  // As desktop Excel spells it in German.
  excel.workbook.brokenReference = "#BEZUG!";
  excel.workbook.sheets[2].Delete();
  await reopen();
  await see("a sheet may have been deleted");
  await press("Restore run 1");
  await see("Restored run 1");
  await expectPricesOf(0);

  const later = { "levy.desk": JSON.stringify('{"format":2}') };
  await reopen(later);
  await see("format=2: a later version");
  expect(await excel.savedSettings()).toEqual(later);
});

test("under manual calculation a refresh calculates nothing, and says to press F9", async () => {
  await saveFirstRun();
  excel.workbook.Application.CalculationMode = "Manual";
  paste(dailyChain(3));
  await goTo("Desk");
  await press("Refresh");
  await see("Refreshed to 18 Mar 24");
  await see("until you press F9");
  expect(excel.workbook.isCalculationDue).toBe(true);
});
