import { stage, type Steps } from "../core/steps";
import type { Position } from "../instruments/position";
import { readBook } from "../io/books/read-book";
import { readTargets } from "../io/books/read-targets";
import { fixedNames, RISK_OPTIONS, type RiskOptions } from "../io/books/risk-options";
import type { Grid } from "../io/cells/cells";
import { readOptions } from "../io/cells/options";
import type { ChainRequest } from "../io/chains/read-chain";
import { partialModelFromCells } from "../io/models/model-from-cells";
import type { PartialModel } from "../models/model";
import type { OptionChain } from "../quotes/chain";
import { type Hedge, hedgeBook } from "../risk/hedges/hedge";
import { measureRisks, type RiskSettings } from "../risk/vegas/measure-risks";
import { type Vegas, vegasOf } from "../risk/vegas/vegas";
import { readQuotes } from "./calibrations";

export type { Position } from "../instruments/position";
export { hedgeTable } from "../io/results/hedge-table";
export { vegasTable } from "../io/results/vegas-table";
export type { Risk } from "../risk/books/risk-report";
export type { Hedge } from "../risk/hedges/hedge";
export { type RankedParameter, rankParameters } from "../risk/vegas/rank-parameters";

/** The arguments of VEGAS, as cells. The pane sends the same. */
export interface VegasRequest extends ChainRequest {
  readonly book: Grid;
  readonly model: Grid;
}

interface Inputs {
  readonly model: PartialModel;
  readonly options: RiskOptions;
  readonly chain: OptionChain;
  readonly settings: RiskSettings;
  readonly book: readonly Position[];
}

function* readInputs(request: VegasRequest): Steps<Inputs> {
  const model = partialModelFromCells(request.model);
  const options = readOptions(request.options, RISK_OPTIONS);
  const chain = yield* readQuotes(request.chain, request.valuationDate, options);
  const book = yield* stage(readBook("book", request.book, chain.valuationDate, options.dateOrder), 1, 1);
  return { model, options, chain, book, settings: { ...options, fixed: fixedNames(model.family, options) } };
}

export function* vegas(request: VegasRequest): Steps<Vegas> {
  const { model, settings, chain, book } = yield* stage(readInputs(request), 0, 0.03);
  return vegasOf(yield* stage(measureRisks(model, chain, book, settings), 0.03, 1), book);
}

export interface HedgeRequest extends VegasRequest {
  /** Without them, quoted options are chosen. */
  readonly hedges?: Grid;
}

export function* hedge(request: HedgeRequest): Steps<Hedge> {
  const { model, options, settings, chain, book } = yield* stage(readInputs(request), 0, 0.03);
  const targets = options.against?.length ? readTargets(model.family, options.against) : undefined;
  const hedges =
    request.hedges &&
    (yield* stage(readBook("hedges", request.hedges, chain.valuationDate, options.dateOrder), 0.03, 0.03));
  return yield* stage(hedgeBook(book, model, chain, { ...settings, hedges, targets }), 0.03, 1);
}
