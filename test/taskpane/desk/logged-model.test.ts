import { readModelOf } from "../../../src/taskpane/desk/logged-model";
import { restoreRun } from "../../../src/taskpane/desk/restore-run";
import { dailyChain } from "../../support/daily-chain";
import { openDesk } from "./open-desk";

test("an ADDITIVE run keeps its text on its sheet and out of the log, which still notices an edit", async () => {
  const desk = openDesk(dailyChain(0, { expiries: [35, 91] }));
  await desk.save("SPX", {}, undefined, "ADDITIVE");
  const [[, text]] = desk.named("SPX_Model");
  const { current } = await desk.calibration();
  expect(text).toMatch(/^ADDITIVE\(t=/);
  expect(desk.settings.get("levy.desk").length).toBeLessThan(700);
  expect(await readModelOf(desk.workbook, "SPX", current)).toBe(text);
  expect(await restoreRun(desk.workbook, "SPX", current)).toMatchObject({ isEdited: false });

  const { Worksheet, RowIndex } = desk.excel.Names.GetItem("SPX_Model").range;
  Worksheet.put(RowIndex, 1, [[text.replace(/sigma=\[[^,]+/, "sigma=[0.5")]]);
  expect(await restoreRun(desk.workbook, "SPX", current)).toMatchObject({ isEdited: true });
  await expect(readModelOf(desk.workbook, "SPX", current)).rejects.toThrow("has been changed or deleted");
});
