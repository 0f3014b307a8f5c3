import { stage, type Steps } from "../core/steps";
import type { Position } from "../instruments/position";
import { readBook } from "../io/books/read-book";
import { RISK_OPTIONS, type RiskOptions } from "../io/books/risk-options";
import type { Grid } from "../io/cells/cells";
import { readOptions } from "../io/cells/options";
import type { ChainRequest } from "../io/chains/read-chain";
import { partialModelFromCells } from "../io/models/model-from-cells";
import type { PartialModel } from "../models/model";
import { buildChain } from "../quotes/build-chain";
import type { OptionChain } from "../quotes/chain";
import { requireQuotes } from "../quotes/require-quotes";
import { measureRisks } from "../risk/vegas/measure-risks";
import { type Vegas, vegasOf } from "../risk/vegas/vegas";

/** The arguments of VEGAS, as cells. The pane sends the same. */
export interface VegasRequest extends ChainRequest {
  readonly book: Grid;
  readonly model: Grid;
}

interface Inputs {
  readonly model: PartialModel;
  readonly options: RiskOptions;
  readonly market: OptionChain;
  readonly book: readonly Position[];
}

export function* readInputs(request: VegasRequest): Steps<Inputs> {
  const model = partialModelFromCells(request.model);
  const options = readOptions(request.options, RISK_OPTIONS);
  const market = yield* buildChain(request.chain, request.valuationDate, options);
  requireQuotes(market);
  const book = yield* stage(readBook("book", request.book, market.valuationDate, options.dateOrder), 1, 1);
  return { model, options, market, book };
}

export function* vegas(request: VegasRequest): Steps<Vegas> {
  const { model, options, market, book } = yield* stage(readInputs(request), 0, 0.03);
  return vegasOf(yield* stage(measureRisks(model, market, book, options), 0.03, 1), book);
}

export interface HedgeRequest extends VegasRequest {
  /** Without them, quoted options are chosen. */
  readonly hedges?: Grid;
}
