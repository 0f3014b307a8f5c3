import { readFileSync } from "node:fs";
import { forgetCalibration } from "../../../src/taskpane/desk/forget-calibration";
import { restoreRun } from "../../../src/taskpane/desk/restore-run";
import { readSettings, writeSettings } from "../../../src/taskpane/desk/settings";
import { dailyChain, sigmaOn } from "../../support/daily-chain";
import { openDesk } from "./open-desk";

const KEY = "levy.desk";
/** A workbook as the first release saved it. Every later release must open it, so never change the file. */
const FORMAT_1 = JSON.parse(readFileSync(`${__dirname}/format-1.json`, "utf8"));

function openFormat1() {
  const desk = openDesk(FORMAT_1.sheets.Sheet1);
  for (const [name, rows] of Object.entries(FORMAT_1.sheets).slice(1)) desk.excel.Worksheets.Add(name).put(0, 0, rows);
  for (const [name, formula] of Object.entries(FORMAT_1.names)) desk.excel.Names.Add(name, formula);
  desk.settings.set(KEY, JSON.stringify(FORMAT_1.settings));
  return desk;
}

test("a workbook of format 1 opens, knows its quotes again, refreshes and restores", async () => {
  const desk = openFormat1();
  const { current, runs } = await desk.calibration();
  expect(current).toMatchObject({ number: 2, asked: "BS", source: { kind: "range" }, options: { minPrice: "0.05" } });
  expect((await desk.start().result).doubts).toEqual([expect.stringContaining("the same as in run 2")]);

  desk.paste(dailyChain(5, { expiries: [91] }));
  expect((await desk.refresh()).doubts).toEqual([]);
  expect(desk.sigma()).toBeCloseTo(sigmaOn(5), 6);
  const saved = JSON.parse(desk.settings.get(KEY));
  const [earlier, added] = [saved.calibrations[0].runs.slice(0, 2), saved.calibrations[0].runs[2]];
  expect([saved.format, earlier]).toEqual([1, FORMAT_1.settings.calibrations[0].runs]);
  expect(Object.keys(added).sort()).toEqual(Object.keys(earlier[1]).sort());

  await restoreRun(desk.workbook, "SPX", runs[0]);
  expect(desk.sigma()).toBeCloseTo(sigmaOn(3), 6);
});

test.each([
  ["of a later format", '{"format":2,"books":[]}', "format=2: a later version"],
  ["that are cut short", '{"format":1,"calibr', "damaged"],
  [
    "with a run that lacks its fields",
    '{"format":1,"calibrations":[{"name":"A","prefix":"A","runs":[{}]}]}',
    "damaged",
  ],
  ["that are not text", { format: 1 }, "damaged"],
])("settings %s are refused and never overwritten", async (_, stored, message) => {
  const desk = openDesk(dailyChain(0));
  desk.settings.set(KEY, stored);
  const before = desk.state();
  for (const act of [desk.calibration, desk.save, desk.refresh, () => forgetCalibration(desk.workbook, "A")])
    await expect(act()).rejects.toThrow(message);
  expect(desk.state()).toBe(before);
});

test("years of runs stay within a million characters, at the cost of the oldest in the longest log", async () => {
  const { workbook, settings } = openFormat1();
  const [spx] = await readSettings(workbook);
  const runs = Array.from({ length: 400 }, (_, index) => ({
    ...spx.runs[1],
    number: index + 1,
    model: "x".repeat(3500),
  }));
  const dropped = await writeSettings(workbook, [spx, { name: "NDX", prefix: "NDX", runs }]);
  expect(settings.get(KEY).length).toBeLessThanOrEqual(1e6);
  expect(settings.get(KEY).length).toBeGreaterThan(0.99e6);
  expect(await readSettings(workbook)).toEqual([spx, { name: "NDX", prefix: "NDX", runs: runs.slice(dropped) }]);
});
