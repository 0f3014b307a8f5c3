import { forgetCalibration } from "../../../src/taskpane/desk/forget-calibration";
import { restoreRun } from "../../../src/taskpane/desk/restore-run";
import { dailyChain, sigmaOn } from "../../support/daily-chain";
import { openDesk } from "./open-desk";

let desk;
beforeEach(() => void (desk = openDesk(dailyChain(0))));

async function twoRuns() {
  await desk.save();
  desk.paste(dailyChain(3));
  await desk.refresh();
}

const restore = async (number) => restoreRun(desk.workbook, "SPX", (await desk.calibration()).runs[number - 1]);

/** The next change of names stops after `done` of them. With `forGood`, no later one works either. */
function breakNames(done, forGood = false) {
  const { setNames } = desk.workbook;
  desk.workbook.setNames = async (changes) => {
    desk.workbook.setNames = forGood ? () => Promise.reject(new Error("Offline.")) : setNames;
    await setNames(changes.slice(0, done));
    throw new Error("Offline.");
  };
}

describe("a calibration's name", () => {
  test.each([
    ["S&P 500", "S_P_500"],
    ["A1", "A1"],
    ["R1C1", "_R1C1"],
    ["=1+1", "_1_1"],
    [" Nikkei 日経 ", "Nikkei_日経"],
    ["Bob's [EUR/USD] book of long-dated vol", "Bob_s_EUR_USD_book_of_long_dated_vol"],
  ])("%s gives names that start with %s", async (name, prefix) => {
    await desk.save(name);
    expect(desk.sigma(prefix)).toBeCloseTo(sigmaOn(0), 6);
    expect(await desk.calibration()).toMatchObject({
      name: name.trim(),
      current: { sheetNow: expect.stringMatching(/2024-03-15$/) },
    });
  });

  test("is refused without a letter, or where it would take another calibration's names", async () => {
    await desk.save("S&P 500");
    const before = desk.state();
    await expect(desk.save(" + ")).rejects.toThrow("with a letter or a digit");
    await expect(desk.save("s p 500")).rejects.toThrow('"S&P 500" already has');
    expect(desk.state()).toBe(before);
  });

  test("that is already saved, in any case, adds a run", async () => {
    await Promise.all([desk.save("SPX"), desk.save("spx")]);
    expect(await desk.calibration()).toMatchObject({
      name: "SPX",
      runs: [{ number: 1 }, { number: 2 }],
      current: { number: 2 },
    });
  });
});

describe("a defined name of the user's", () => {
  test.each(["=Sheet1!$A$1", "=0.2", "=#REF!"])("that holds %s is not taken for a new calibration", async (formula) => {
    desk.excel.Names.Add("spx_forwards", formula);
    const before = desk.state();
    await expect(desk.save()).rejects.toThrow(/SPX_Forwards=.*is yours/);
    expect(desk.state()).toBe(before);
  });

  test("is one that the user has pointed elsewhere, until they delete it", async () => {
    await twoRuns();
    desk.excel.Names.GetItem("SPX_Model").Formula = "=Sheet1!$H$1";
    const before = desk.state();
    await expect(desk.refresh()).rejects.toThrow("is yours");
    await expect(restore(1)).rejects.toThrow("is yours");
    expect([desk.state(), (await desk.calibration()).current]).toEqual([before, undefined]);
    desk.excel.Names.GetItem("SPX_Model").Delete();
    await restore(1);
    expect(desk.sigma()).toBeCloseTo(sigmaOn(0), 6);
  });
});

describe("a failure leaves everything as it was", () => {
  test.each([0, 3, 5, 6, 9, 10])("after %i names of a first run, or of a later one", async (done) => {
    for (const save of [() => desk.save(), () => desk.refresh()]) {
      const before = desk.state();
      breakNames(done);
      await expect(save()).rejects.toThrow("no price has changed. Offline.");
      expect(desk.state()).toBe(before);
      await save();
    }
  });

  test("when the log cannot be saved", async () => {
    await twoRuns();
    const before = desk.state();
    desk.workbook.saveSetting = () => Promise.reject(new Error("Full."));
    await expect(desk.refresh()).rejects.toThrow("Full.");
    expect(desk.state()).toBe(before);
  });

  test("halfway through a restore", async () => {
    await twoRuns();
    const before = desk.state();
    breakNames(2);
    await expect(restore(1)).rejects.toThrow("Offline.");
    expect(desk.state()).toBe(before);
  });

  test("unless the names cannot be put back either, which is said, seen later, and mended by a restore", async () => {
    await desk.save();
    desk.paste(dailyChain(3));
    const { setNames } = desk.workbook;
    breakNames(8, true);
    await expect(desk.refresh()).rejects.toThrow("may refer to different runs");
    expect([desk.excel.sheets.length, (await desk.calibration()).current]).toEqual([3, undefined]);
    desk.workbook.setNames = setNames;
    await restore(1);
    expect(desk.sigma()).toBeCloseTo(sigmaOn(0), 6);
    expect((await desk.refresh()).saved.run.number).toBe(3);
  });
});

describe("an earlier run", () => {
  beforeEach(twoRuns);

  test("is restored from its sheet, whatever that is now called, and no cell changes", async () => {
    desk.excel.sheets[1].Name = "Friday's close";
    const cells = JSON.stringify(desk.excel.sheets.map(({ rows }) => rows));
    expect((await restore(1)).isEdited).toBe(false);
    expect(desk.sigma()).toBeCloseTo(sigmaOn(0), 6);
    expect((await desk.calibration()).current).toMatchObject({ number: 1, sheetNow: "Friday's close" });
    expect(JSON.stringify(desk.excel.sheets.map(({ rows }) => rows))).toBe(cells);
  });

  test("brings its settings back with it", async () => {
    await desk.save("SPX", { minDays: "50" });
    await restore(1);
    expect((await desk.refresh()).run.market.slices).toHaveLength(3);
  });

  test("is reported as edited where a parameter was typed over, and refused where its cells were cleared", async () => {
    const { Worksheet, RowIndex } = desk.excel.Names.GetItem("Levy_1_SPX_Model").range;
    Worksheet.put(RowIndex + 1, 1, [[0.5]]);
    expect((await restore(1)).isEdited).toBe(true);
    await restore(2);
    Worksheet.rows.length = 0;
    await expect(restore(1)).rejects.toThrow("Run 1 cannot be restored: its sheet SPX 2024-03-15 has been changed");
    expect(desk.sigma()).toBeCloseTo(sigmaOn(3), 6);
  });

  test("is refused once its sheet is deleted, even if another sheet takes the name", async () => {
    desk.excel.sheets[1].Delete();
    desk.excel.Worksheets.Add("SPX 2024-03-15");
    await expect(restore(1)).rejects.toThrow("its sheet SPX 2024-03-15, or a table on it, has been deleted");
  });

  test("or a refresh mends the names after the sheet in use was deleted, whose hidden names then go", async () => {
    desk.excel.sheets[2].Delete();
    expect((await desk.calibration()).current).toBeUndefined();
    await desk.refresh();
    expect((await desk.calibration()).current.number).toBe(3);
    expect(desk.state()).not.toContain("#REF!");
  });

  test("keeps its prices when the calibration is forgotten, and the name can be used again", async () => {
    await forgetCalibration(desk.workbook, "SPX");
    expect(await desk.calibration()).toBeUndefined();
    expect(desk.sigma()).toBeCloseTo(sigmaOn(3), 6);
    expect((await desk.save()).run.number).toBe(3);
  });
});
