import type { Workbook } from "../workbook";
import { inTurn } from "./in-turn";
import { readSettings, writeSettings } from "./settings";

/** Removes a calibration's settings and log. Its sheets and names stay, so no price changes. */
export function forgetCalibration(workbook: Workbook, name: string): Promise<void> {
  return inTurn(async () => {
    const others = (await readSettings(workbook)).filter((calibration) => calibration.name !== name);
    await writeSettings(workbook, others);
  });
}
