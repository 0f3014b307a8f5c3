import { jobStarter } from "./job-starter";
import { JOBS } from "./jobs";

/** Starts any job. Formulas have a starter of their own, which leaves the pane's jobs out of their script. */
export const startJob = jobStarter(JOBS);
