import { calibrate } from "../engine/calibration/calibrate";
import type { Calibration } from "../engine/calibration/calibration";
import type { Steps } from "../engine/core/steps";
import { readChain } from "../engine/io/chains/read-chain";
import { recogniseChain } from "../engine/io/chains/recognise-chain";
import { describeHistory } from "../engine/io/histories/describe-history";
import { parsePartialModel } from "../engine/io/models/parse-model";
import type { Surface } from "../engine/quotes/chain";
import { hedge } from "../engine/risk/hedges/hedge";
import { fitReport } from "../engine/services/fit-report";
import { FORMULA_JOBS } from "./formula-jobs";

/** Every long job: the formulas', and those that only the pane runs. Inputs and results are plain data. */
export const JOBS = {
  ...FORMULA_JOBS,
  recognise: recogniseChain,
  market: readChain,
  *calibrate({ model, surface }: { readonly model: string; readonly surface: Surface }): Steps<Calibration> {
    return yield* calibrate(parsePartialModel(model), surface);
  },
  history: describeHistory,
  fitReport,
  hedge,
};

type Jobs = typeof JOBS;

export type JobName = keyof Jobs;
export type JobInput<Name extends JobName> = Parameters<Jobs[Name]>[0];
export type JobResult<Name extends JobName> = ReturnType<Jobs[Name]> extends Steps<infer Result> ? Result : never;
/** Some of the jobs, typed so that a name ties its input to its result. */
export type JobTable<Names extends JobName> = {
  readonly [Name in Names]: (input: JobInput<Name>) => Steps<JobResult<Name>>;
};
