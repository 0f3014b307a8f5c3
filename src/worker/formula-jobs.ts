import { calibrate } from "../engine/calibration/calibrate";
import { mapInSteps } from "../engine/core/in-steps";
import { stage, type Steps } from "../engine/core/steps";
import type { Terms } from "../engine/curves/terms";
import type { FitMethod } from "../engine/estimation/estimate";
import { fit } from "../engine/estimation/fit";
import type { European, Exotic } from "../engine/instruments/instrument";
import type { Grid, Table } from "../engine/io/cells/cells";
import { type ChainRequest, readChain } from "../engine/io/chains/read-chain";
import { type HistoryRequest, readReturns } from "../engine/io/histories/read-returns";
import { readSample } from "../engine/io/histories/read-sample";
import { partialModelFromCells } from "../engine/io/models/model-from-cells";
import { parseModel } from "../engine/io/models/parse-model";
import { calibrationTable } from "../engine/io/results/calibration-table";
import { chainTable } from "../engine/io/results/chain-table";
import { fitTable } from "../engine/io/results/fit-table";
import { forwardsTable } from "../engine/io/results/forwards-table";
import { hedgeTable } from "../engine/io/results/hedge-table";
import { vegasTable } from "../engine/io/results/vegas-table";
import { type ExoticSettings, priceExotic } from "../engine/pricing/monte-carlo/price-exotic";
import { requireQuotes } from "../engine/quotes/require-quotes";
import { hedge } from "../engine/risk/hedges/hedge";
import { type HedgeRequest, vegas, type VegasRequest } from "../engine/services/books";
import { simulate, type Simulation } from "../engine/simulation/simulate";

interface FitRequest {
  readonly model: Grid;
  readonly returns: Grid;
  readonly method?: FitMethod;
  readonly periodsPerYear?: number;
}

interface ExoticRequest {
  readonly model: string;
  readonly exotic: Exotic | European;
  readonly terms: Terms;
  readonly settings: ExoticSettings;
}

/** The jobs behind formulas. Each gives the cells that its formula fills. */
export const FORMULA_JOBS = {
  *chainTable(request: ChainRequest): Steps<Table> {
    const market = yield* stage(readChain(request), 0, 0.9);
    return yield* stage(chainTable(market), 0.9, 1);
  },
  *forwardsTable(request: ChainRequest): Steps<Table> {
    return forwardsTable(yield* readChain(request));
  },
  *calibrationTable(request: ChainRequest & { readonly model: Grid }): Steps<Table> {
    const held = partialModelFromCells(request.model);
    const market = yield* stage(readChain(request), 0, 0.1);
    requireQuotes(market);
    return calibrationTable(yield* stage(calibrate(held, market), 0.1, 1));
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
    const { value, standardError } = yield* priceExotic(parseModel(model), exotic, terms, settings);
    return [[value, standardError]];
  },
  *vegasTable(request: VegasRequest): Steps<Table> {
    return vegasTable(yield* vegas(request));
  },
  *hedgeTable(request: HedgeRequest): Steps<Table> {
    return hedgeTable(yield* hedge(request));
  },
};
