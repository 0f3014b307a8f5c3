import { hedge, type HedgeRequest, hedgeTable } from "../engine/hedging/hedge";
import { vegas, type VegasRequest, vegasTable } from "../engine/hedging/vegas";
import type { Steps } from "../engine/steps";
import type { Table } from "../engine/tables/cells";

/** The jobs that measure and hedge a book. */
export const HEDGE_JOBS = {
  hedge,
  *vegasTable(request: VegasRequest): Steps<Table> {
    return vegasTable(yield* vegas(request));
  },
  *hedgeTable(request: HedgeRequest): Steps<Table> {
    return hedgeTable(yield* hedge(request));
  },
};
