import { book } from "../engine/services/book-values";
import { proposeHedge } from "../engine/services/books";
import { calibrateSurface, type Calibration } from "../engine/services/calibrations";
import { readChain, recogniseChain, type Surface } from "../engine/services/chains";
import { fitReport } from "../engine/services/fit-report";
import { marketLevels, splitProfit } from "../engine/services/market-changes";
import { parsePartialModel } from "../engine/services/models";
import { describeHistory } from "../engine/services/returns";
import type { Steps } from "../engine/services/steps";
import { smileCurve, volGrid } from "../engine/services/surface-views";
import { legFigures, priceOnEach, profitCurve, solveStrike } from "../engine/services/trades";
import { FORMULA_JOBS } from "./formula-jobs";

/** Every long job: the formulas', and those that only the pane runs. Inputs and results are plain data. */
export const JOBS = {
  ...FORMULA_JOBS,
  recognise: recogniseChain,
  market: readChain,
  *calibrateSurface({ model, surface }: { readonly model: string; readonly surface: Surface }): Steps<Calibration> {
    return yield* calibrateSurface(parsePartialModel(model), surface);
  },
  history: describeHistory,
  fitReport,
  hedgeInLots: proposeHedge,
  marketLevels,
  splitProfit,
  book,
  legFigures,
  priceOnEach,
  profitCurve,
  solveStrike,
  volGrid,
  smileCurve,
};

type Jobs = typeof JOBS;

export type JobName = keyof Jobs;
export type JobInput<Name extends JobName> = Parameters<Jobs[Name]>[0];
export type JobResult<Name extends JobName> = ReturnType<Jobs[Name]> extends Steps<infer Result> ? Result : never;
/** Some of the jobs, typed so that a name ties its input to its result. */
export type JobTable<Names extends JobName> = {
  readonly [Name in Names]: (input: JobInput<Name>) => Steps<JobResult<Name>>;
};
