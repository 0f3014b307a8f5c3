import {
  book,
  type BookRequest,
  bookTable,
  bookVar,
  type BookVarRequest,
  scenarios,
  type TableWithRefusals,
} from "../engine/services/book-values";
import { hedge, type HedgeRequest, hedgeTable, vegas, type VegasRequest, vegasTable } from "../engine/services/books";
import { calibrateCells, calibrationTable } from "../engine/services/calibrations";
import type { Grid, Table } from "../engine/services/cells";
import { type ChainRequest, chainTable, forwardsTable, readChain } from "../engine/services/chains";
import type { Refusal } from "../engine/services/errors";
import { surface } from "../engine/services/markets";
import { parseModel, partialModelFromCells } from "../engine/services/models";
import { simulate, type Simulation } from "../engine/services/paths";
import { type Contract, type ExoticSettings, simulatedPrice, type Terms } from "../engine/services/prices";
import { answerEach, type Query } from "../engine/services/queries";
import {
  fit,
  type FitMethod,
  fitTable,
  type HistoryRequest,
  readReturns,
  readSample,
} from "../engine/services/returns";
import { mapInSteps, stage, type Steps } from "../engine/services/steps";

interface FitRequest {
  readonly model: Grid;
  readonly returns: Grid;
  readonly method?: FitMethod;
  readonly periodsPerYear?: number;
}

interface ExoticRequest {
  readonly model: string;
  readonly exotic: Contract;
  readonly terms: Terms;
  readonly settings: ExoticSettings;
}

interface QueryBatch {
  readonly model: string;
  readonly queries: readonly Omit<Query, "model">[];
}

/** The jobs behind formulas. Each gives the cells that its formula fills, but for `answers`, which gives some of them. */
export const FORMULA_JOBS = {
  *chainTable(request: ChainRequest): Steps<Table> {
    const chain = yield* stage(readChain(request), 0, 0.9);
    return yield* stage(chainTable(chain), 0.9, 1);
  },
  *forwardsTable(request: ChainRequest): Steps<Table> {
    return forwardsTable(yield* readChain(request));
  },
  *calibrationTable(request: ChainRequest & { readonly model: Grid }): Steps<Table> {
    return calibrationTable(yield* calibrateCells(request));
  },
  *returnsTable(request: HistoryRequest): Steps<Table> {
    const returns = yield* readReturns(request);
    return yield* stage(
      mapInSteps(returns, "Listing returns", (value) => [value]),
      1,
      1,
    );
  },
  *fitTable({ model, returns, method, periodsPerYear }: FitRequest): Steps<Table> {
    return fitTable(yield* fit(partialModelFromCells(model), readSample(returns), method, periodsPerYear));
  },
  *simulate({ model, simulation }: { readonly model: string; readonly simulation: Simulation }): Steps<Table> {
    return yield* simulate(parseModel(model), simulation);
  },
  *exotic({ model, exotic, terms, settings }: ExoticRequest): Steps<Table> {
    const { value, error } = yield* simulatedPrice(parseModel(model), exotic, terms, settings);
    return [[value, error]];
  },
  *answers(batch: QueryBatch): Steps<(number | Refusal)[]> {
    const model = parseModel(batch.model);
    return yield* answerEach(batch.queries.map((query) => ({ ...query, model })));
  },
  *surface(request: ChainRequest & { readonly model: Grid }): Steps<Table> {
    return [[yield* surface(partialModelFromCells(request.model), request)]];
  },
  *bookTable(request: BookRequest): Steps<TableWithRefusals> {
    return bookTable(yield* book(request));
  },
  scenarios,
  *bookVar(request: BookVarRequest): Steps<Table> {
    const { valueAtRisk, conditionalValueAtRisk } = yield* bookVar(request);
    return [[valueAtRisk, conditionalValueAtRisk]];
  },
  *vegasTable(request: VegasRequest): Steps<Table> {
    return vegasTable(yield* vegas(request));
  },
  *hedgeTable(request: HedgeRequest): Steps<Table> {
    return hedgeTable(yield* hedge(request));
  },
};
