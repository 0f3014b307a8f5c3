import type { Workbook } from "../workbook";
import { DefinedNames, ESSENTIAL_PARTS, runName } from "./defined-names";
import type { Run, SavedCalibration } from "./saved-calibration";
import { readSettings } from "./settings";

export interface LoggedRun extends Run {
  /** What its sheet is called now. Undefined once the sheet, or a table on it, has been deleted. */
  readonly sheetNow: string | undefined;
}

export interface DeskCalibration extends SavedCalibration {
  readonly runs: readonly LoggedRun[];
  /** The run that all the defined names refer to, if there is one. */
  readonly current: LoggedRun | undefined;
}

/** The saved calibrations. The names decide which run is current, since they are what formulas see. */
export async function readDesk(workbook: Workbook): Promise<DeskCalibration[]> {
  const calibrations = await readSettings(workbook);
  const names = new DefinedNames(await workbook.names());
  return calibrations.map(({ name, prefix, runs: saved }) => {
    const runs = saved.map((run) => {
      const areas = ESSENTIAL_PARTS.map((part) => names.area(runName(prefix, run.number, part)));
      return { ...run, sheetNow: areas.includes(undefined) ? undefined : areas[0]?.sheet };
    });
    const ofTheMarket = names.runNumbers(prefix).find((number) => names.pointsAt(prefix, number, "Market"));
    const current = runs.find(
      ({ number }) =>
        ESSENTIAL_PARTS.every((part) => names.pointsAt(prefix, number, part)) && number === (ofTheMarket ?? number),
    );
    return { name, prefix, runs, current };
  });
}

/** The run whose settings a refresh takes: restoring a run restores those too. */
export function runToRepeat({ current, runs }: DeskCalibration): LoggedRun {
  return current ?? runs[runs.length - 1];
}
