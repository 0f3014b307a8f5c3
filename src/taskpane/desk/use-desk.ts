import { useMemo } from "react";
import { toTheEnd } from "../jobs/to-the-end";
import { type Job, useJob } from "../jobs/use-job";
import type { Workbook } from "../workbook";
import { inTurn } from "./in-turn";
import { type DeskCalibration, readDesk } from "./read-desk";

interface Desk {
  readonly calibrations: readonly DeskCalibration[];
  readonly isCalculationManual: boolean;
}

const read = toTheEnd(async ({ workbook }: { readonly workbook: Workbook }): Promise<Desk> => ({
  calibrations: await inTurn(() => readDesk(workbook)),
  isCalculationManual: await workbook.isCalculationManual(),
}));

/** The saved calibrations. They are read each time that they come into view, since another page may have changed them. */
export function useDesk(workbook: Workbook, isShown: boolean): Job<unknown, Desk> {
  const visit = useMemo(() => (isShown ? { workbook } : undefined), [workbook, isShown]);
  return useJob(read, visit);
}
