import { calibrate } from "../engine/calibration/calibrate";
import type { Calibration } from "../engine/calibration/calibration";
import { calibrationTable } from "../engine/calibration/calibration-table";
import type { ChainRequest, Surface } from "../engine/market/market";
import { readMarket } from "../engine/market/read-market";
import { requireQuotes } from "../engine/market/require-quotes";
import { partialModelFromCells } from "../engine/models/model-from-cells";
import { parsePartialModel } from "../engine/models/parse-model";
import { stage, type Steps } from "../engine/steps";
import type { Grid, Table } from "../engine/tables/cells";

/** The jobs that calibrate a model to a chain. */
export const CALIBRATION_JOBS = {
  *calibrate({ model, surface }: { readonly model: string; readonly surface: Surface }): Steps<Calibration> {
    return yield* calibrate(parsePartialModel(model), surface);
  },
  *calibrationTable(request: ChainRequest & { readonly model: Grid }): Steps<Table> {
    const held = partialModelFromCells(request.model);
    const market = yield* stage(readMarket(request), 0, 0.1);
    requireQuotes(market);
    return calibrationTable(yield* stage(calibrate(held, market), 0.1, 1));
  },
};
