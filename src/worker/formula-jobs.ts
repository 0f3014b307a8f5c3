import { calibrate } from "../engine/calibration/calibrate";
import { calibrationTable } from "../engine/calibration/calibration-table";
import type { FitMethod } from "../engine/estimation/estimate";
import { fit } from "../engine/estimation/fit";
import { fitTable } from "../engine/estimation/fit-table";
import { readSample } from "../engine/estimation/read-sample";
import { hedge, type HedgeRequest, hedgeTable } from "../engine/hedging/hedge";
import { vegas, type VegasRequest, vegasTable } from "../engine/hedging/vegas";
import { chainTable } from "../engine/market/chain-table";
import { forwardsTable } from "../engine/market/forwards-table";
import type { ChainRequest } from "../engine/market/market";
import { readMarket } from "../engine/market/read-market";
import { requireQuotes } from "../engine/market/require-quotes";
import { partialModelFromCells } from "../engine/models/model-from-cells";
import { parseModel } from "../engine/models/parse-model";
import type { Terms } from "../engine/pricing/contract";
import type { European, Exotic } from "../engine/simulation/exotic";
import { type ExoticSettings, priceExotic } from "../engine/simulation/price-exotic";
import { simulate, type Simulation } from "../engine/simulation/simulate";
import { stage, type Steps } from "../engine/steps";
import type { Grid, Table } from "../engine/tables/cells";
import { mapInSteps } from "../engine/tables/in-steps";
import { type HistoryRequest, readReturns } from "../engine/tables/histories/read-returns";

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
    const market = yield* stage(readMarket(request), 0, 0.9);
    return yield* stage(chainTable(market), 0.9, 1);
  },
  *forwardsTable(request: ChainRequest): Steps<Table> {
    return forwardsTable(yield* readMarket(request));
  },
  *calibrationTable(request: ChainRequest & { readonly model: Grid }): Steps<Table> {
    const held = partialModelFromCells(request.model);
    const market = yield* stage(readMarket(request), 0, 0.1);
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
