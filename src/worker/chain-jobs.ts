import { chainTable } from "../engine/market/chain-table";
import { forwardsTable } from "../engine/market/forwards-table";
import type { ChainRequest } from "../engine/market/market";
import { readMarket } from "../engine/market/read-market";
import { recogniseChain } from "../engine/market/recognise-chain";
import { stage, type Steps } from "../engine/steps";
import type { Table } from "../engine/tables/cells";
import { mapInSteps } from "../engine/tables/in-steps";
import { type HistoryRequest, readReturns } from "../engine/tables/histories/read-returns";

/** The jobs that read chains and price histories. */
export const CHAIN_JOBS = {
  market: readMarket,
  recognise: recogniseChain,
  *chainTable(request: ChainRequest): Steps<Table> {
    const market = yield* stage(readMarket(request), 0, 0.9);
    return yield* stage(chainTable(market), 0.9, 1);
  },
  *forwardsTable(request: ChainRequest): Steps<Table> {
    return forwardsTable(yield* readMarket(request));
  },
  *returnsTable(request: HistoryRequest): Steps<Table> {
    const returns = yield* readReturns(request);
    return yield* stage(
      mapInSteps(returns, "Listing returns", (value) => [value]),
      1,
      1,
    );
  },
};
