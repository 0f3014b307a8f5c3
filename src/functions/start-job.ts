import { FORMULA_JOBS } from "../worker/formula-jobs";
import { jobStarter } from "../worker/job-starter";

/** Starts a formula's job. It knows no others, since every workbook waits for this script. */
export const startJob = jobStarter(FORMULA_JOBS);
