import { describeHistory } from "../engine/estimation/describe-history";
import type { FitMethod } from "../engine/estimation/estimate";
import { fit } from "../engine/estimation/fit";
import { fitReport } from "../engine/estimation/fit-report";
import { fitTable } from "../engine/estimation/fit-table";
import { readSample } from "../engine/estimation/read-sample";
import { partialModelFromCells } from "../engine/models/model-from-cells";
import type { Steps } from "../engine/steps";
import type { Grid, Table } from "../engine/tables/cells";

interface FitRequest {
  readonly model: Grid;
  readonly returns: Grid;
  readonly method?: FitMethod;
  readonly periodsPerYear?: number;
}

/** The jobs that fit models to returns. */
export const FIT_JOBS = {
  history: describeHistory,
  fitReport,
  *fitTable({ model, returns, method, periodsPerYear }: FitRequest): Steps<Table> {
    return fitTable(yield* fit(partialModelFromCells(model), readSample(returns), method, periodsPerYear));
  },
};
