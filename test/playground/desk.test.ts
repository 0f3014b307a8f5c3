// A desk's days in the playground, where formulas calculate.
import { eventually } from "../support/browser";
import { blackPrice, dailyChain, sigmaOn } from "../support/daily-chain";
import { drivePane } from "../support/drive-pane";
import { inSequence } from "../support/in-sequence";
import { dateAfter, DIVIDEND, RATE, SPOT, VALUATION_SERIAL } from "../support/merton-chain";
import { openPlayground, type Playground } from "../support/playground";

let playground: Playground;
beforeAll(async () => void (playground = await openPlayground()));
afterAll(() => playground?.close());
afterEach(() => expect(playground.problems).toEqual([]));

const { press, see, goTo, field, saveAs, openFile } = drivePane(() => playground);
/** Runs in the page, on Univer's workbook. */
const inBook = (work, input = null) =>
  playground.page.evaluate(`(${work})(window.playground.univer.getActiveWorkbook(), ${JSON.stringify(input)})`);

async function paste(rows) {
  await inBook((book) => void book.setActiveSheet(book.getSheetByName("Quotes")).getRange("A1:E200").clear());
  await playground.enter(`A1:E${rows.length}`, rows);
}

const expectPrice = (cell, price) => eventually(async () => expect(await playground.value(cell)).toBeCloseTo(price, 4));
const expectPriceOf = (day) => expectPrice("Book!A1", blackPrice("call", 103, 0.3, sigmaOn(day)));

/** The call of the example at the top of a run's sheet. */
async function expectExampleOf(day) {
  const [[expiry], [strike]] = await playground.values("B5:B6");
  const days = expiry - VALUATION_SERIAL - day;
  await expectPrice("B8", blackPrice("call", strike, days / 365, sigmaOn(day)));
}

const state = () =>
  inBook((book) => [
    book.getSheets().map((sheet) => sheet.getSheetName()),
    Object.fromEntries(book.getDefinedNames().map((name) => [name.getName(), name.getFormulaOrRefString()])),
    book.save().custom,
  ]);

describe("one workbook, day after day", () => {
  const step = inSequence();

  step("a run is saved under a name, and its example and the user's formula price from it", async () => {
    await playground.addSheet("Quotes");
    await paste(dailyChain(0, { isDated: false }));
    await playground.select("B3");
    await goTo("Quotes");
    await press("Use selection");
    await see(`${dateAfter(35)} · `);
    await field("Valuation date").fill(dateAfter(0));
    await saveAs("SPX");
    await expectExampleOf(0);
    await playground.addSheet("Book");
    await playground.type("A1", `=LEVY.CALL(SPX_Model,${SPOT},103,0.3,${RATE},${DIVIDEND})`);
    await expectPriceOf(0);
  });

  step("next morning, a longer chain and its date refresh every price", async () => {
    await playground.page.locator("#saving", { hasText: /^Saved/ }).waitFor();
    await playground.page.reload();
    await see("BS of 15 Mar 24, run 1");
    await paste(dailyChain(3, { isDated: false, expiries: [35, 91, 182, 364] }));
    await press("Refresh");
    await see("Type the valuation date");
    await field("New valuation date").fill(dateAfter(3));
    await press("Refresh");
    await see("Refreshed to 18 Mar 24 from Quotes!A1:E89");
    await expectPriceOf(3);
    expect(await field("New valuation date").inputValue()).toBe("");
    expect(await inBook((book) => book.getActiveSheet().getSheetName())).toBe("Quotes");

    // Undo must not take one name back without the others.
    const before = await state();
    await inBook((book) => void book.undo());
    expect(await state()).toEqual(before);
  });

  step("quotes that were not replaced wait for the user's word", async () => {
    const before = await state();
    await field("New valuation date").fill(dateAfter(4));
    await press("Refresh");
    await see("The quotes are the same as in run 2");
    await press("Discard");
    expect(await state()).toEqual(before);
  });

  for (const [part, command, failing] of [
    ["its cells", "sheet.command.set-range-values", 60],
    ["its names", "sheet.command.set-defined-name", 8],
  ])
    step(`a write that fails halfway through ${part} leaves the last run whole`, async () => {
      await paste(dailyChain(4, { isDated: false, expiries: [91, 182] }));
      const before = await state();
      await inBook(
        (book, [id, failing]) => {
          let count = 0;
          const listener = book.onBeforeCommandExecute((command) => {
            if (command.id !== id || ++count < failing) return;
            listener.dispose();
            throw new Error(`Refused ${id}.`);
          });
        },
        [command, failing],
      );
      await press("Refresh");
      await see(new RegExp(`no price has changed.*Refused ${command}`));
      expect(await state()).toEqual(before);
      await expectPriceOf(3);
    });

  step("a shorter chain leaves no stale forward, and a doubted run can be saved all the same", async () => {
    await press("Refresh");
    await see("Refreshed to 19 Mar 24");
    await see("run 3");
    await expectPriceOf(4);
    await playground.enter("Book!A2", [["=ROWS(SPX_Forwards)"]]);
    expect(await playground.value("Book!A2")).toBe(3);
    await field("New valuation date").fill(dateAfter(4));
    await press("Refresh");
    await press("Refresh anyway");
    await see("BS of 19 Mar 24, run 4");
  });

  step("a run is restored from a renamed sheet with rows inserted, but not from a deleted one", async () => {
    await inBook((book) => {
      book.getSheetByName("SPX 2024-03-15").setName("Friday's close").insertRowsBefore(12, 3);
      book.deleteSheet(book.getSheetByName("SPX 2024-03-18"));
    });
    await playground.reloadPane();
    await goTo("Desk");
    await playground.pane.getByRole("row", { name: /^2 18 Mar 24 .* Deleted/ }).waitFor();
    await press("Restore run 1");
    await see("Restored run 1");
    await expectPriceOf(0);
  });

  step("a renamed source sheet is reported, and no price changes", async () => {
    await inBook((book) => void book.getSheetByName("Quotes").setName("Old"));
    await press("Refresh");
    await see('sheet="Quotes": it has been renamed or deleted');
    await expectPriceOf(0);
  });
});

test.each(["=1+1", "<b>S&P 500", "A1"])(
  "a file's chain saved as %s stays text, and refreshes from the next file",
  async (name) => {
    const openDay = (day, opener?) => openFile(`day ${day}.csv`, dailyChain(day).join("\n"), opener);
    await playground.reloadPane();
    await goTo("Quotes");
    await openDay(0);
    await saveAs(name);
    expect(await playground.value("A1")).toBe(`${name}, run 1: BS calibrated to day 0.csv`);
    await expectExampleOf(0);
    await goTo("Desk");
    await openDay(
      3,
      playground.pane.getByRole("region", { name }).getByRole("button", { name: "Refresh from a file…" }),
    );
    await see("from day 3.csv");
    await expectExampleOf(3);
  },
);
