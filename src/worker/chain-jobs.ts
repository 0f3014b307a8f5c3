import { chainTable } from "../engine/market/chain-table";
import { forwardsTable } from "../engine/market/forwards-table";
import type { ChainRequest } from "../engine/market/market";
import { readMarket } from "../engine/market/read-market";
import { recogniseChain } from "../engine/market/recognise-chain";
import type { Steps } from "../engine/steps";
import type { Table } from "../engine/tables/cells";
import { type HistoryRequest, readReturns } from "../engine/tables/read-returns";

/** The jobs that read chains and price histories. */
export const CHAIN_JOBS = {
  market: readMarket,
  recognise: recogniseChain,
  *chainTable(request: ChainRequest): Steps<Table> {
    return chainTable(yield* readMarket(request));
  },
  *forwardsTable(request: ChainRequest): Steps<Table> {
    return forwardsTable(yield* readMarket(request));
  },
  *returnsTable(request: HistoryRequest): Steps<Table> {
    return (yield* readReturns(request)).map((value) => [value]);
  },
};
