import { readFileSync } from "node:fs";
import { parseMarket } from "../../../src/engine/io/markets/parse-market";
import { forgetCalibration } from "../../../src/taskpane/desk/forget-calibration";
import { restoreRun } from "../../../src/taskpane/desk/restore-run";
import { readSettings, writeSettings } from "../../../src/taskpane/desk/settings";
import { dailyChain, sigmaOn } from "../../support/daily-chain";
import { SPOT, VALUATION_SERIAL } from "../../support/merton-chain";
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

test("a workbook of format 1 gains a market at its next refresh, which no restore leaves on another run", async () => {
  const desk = openFormat1();
  const restore = async (index) => restoreRun(desk.workbook, "SPX", (await desk.calibration()).runs[index]);
  const name = () => desk.excel.Names.GetItemOrNullObject("SPX_Market");
  expect(await restore(1)).toMatchObject({ hasLostMarket: false });
  expect(name()).toBeFalsy();

  desk.paste(dailyChain(5, { expiries: [91] }));
  await desk.refresh({ typed: { spot: String(SPOT) } });
  const { model, date, curves } = parseMarket(desk.named("SPX_Market")[0][0]);
  expect([model.values.sigma, date, curves.spot]).toEqual([expect.closeTo(sigmaOn(5), 6), VALUATION_SERIAL + 5, SPOT]);
  const ofRun3 = name().Formula;

  expect(await restore(0)).toMatchObject({ hasLostMarket: true });
  expect([name().Formula, (await desk.calibration()).current.number]).toEqual(["=#REF!", 1]);
  name().Formula = ofRun3;
  expect((await desk.calibration()).current).toBeUndefined();
  await restore(0);
  await restore(2);
  expect([name().Formula, (await desk.calibration()).current.number]).toEqual([ofRun3, 3]);
});

test("a workbook of format 1 whose user has taken the market's name refreshes, and keeps that name", async () => {
  const desk = openFormat1();
  desk.excel.Names.Add("SPX_Market", "=Sheet1!$A$1");
  desk.paste(dailyChain(5, { expiries: [91] }));
  const { saved } = await desk.refresh();
  expect([saved.hasMarketName, (await desk.calibration()).current.number]).toEqual([false, 3]);
  expect(desk.excel.Names.GetItem("SPX_Market").Formula).toBe("='Sheet1'!$A$1");
  expect(JSON.stringify(desk.excel.sheets.at(-1).rows)).not.toMatch(/"formula":"[^:]*SPX_Market/);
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
