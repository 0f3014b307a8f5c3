import { stage, type Steps } from "../core/steps";
import type { Position } from "../instruments/position";
import { type BookDefaults, readBook, type Reading } from "../io/books/read-book";
import { readTargets } from "../io/books/read-targets";
import { isVanilla } from "../io/books/read-type";
import { readingWarnings } from "../io/books/reading-warnings";
import { fixedNames, RISK_OPTIONS, type RiskOptions } from "../io/books/risk-options";
import type { Grid } from "../io/cells/cells";
import { readOptions } from "../io/cells/options";
import type { ChainRequest } from "../io/chains/read-chain";
import { partialModelFromCells } from "../io/models/model-from-cells";
import type { PartialModel } from "../models/model";
import type { OptionChain } from "../quotes/chain";
import { curvesOf } from "../quotes/chain-curves";
import { type ListedOption, listedOptions } from "../quotes/listed-options";
import { bucketsOfBook, DEFAULT_BUCKETS } from "../risk/books/buckets";
import { valuesAmericans } from "../risk/books/measure-positions";
import { type Hedge, hedgeBook, type HedgeSettings } from "../risk/hedges/hedge";
import { suggestHedges } from "../risk/hedges/suggest-hedges";
import { measureRisks, type RiskSettings } from "../risk/vegas/measure-risks";
import { type Vegas, vegasOf } from "../risk/vegas/vegas";
import { readQuotes } from "./calibrations";

export type { Position } from "../instruments/position";
export { hedgeTable } from "../io/results/hedge-table";
export { vegasTable } from "../io/results/vegas-table";
export { grossOf, type Risk } from "../risk/books/risk-report";
export type { Hedge, HedgedRisk } from "../risk/hedges/hedge";
export { type RankedParameter, rankParameters } from "../risk/vegas/rank-parameters";
export type { Vegas } from "../risk/vegas/vegas";

/** The arguments of VEGAS, as cells. */
export interface VegasRequest extends ChainRequest {
  readonly book: Grid;
  readonly model: Grid;
}

export interface HedgeRequest extends VegasRequest {
  /** Without them, quoted options are chosen. */
  readonly hedges?: Grid;
}

interface Inputs {
  readonly model: PartialModel;
  readonly options: RiskOptions;
  readonly chain: OptionChain;
  readonly defaults: BookDefaults;
  readonly settings: RiskSettings;
  readonly book: readonly Position[];
  readonly reading: Reading;
}

/** The share of a job's progress that reading takes. */
const READING = 0.03;
const IN_UNITS = "The trades are in units of the underlying: divide each by its multiplier to get lots.";

function* readInputs(request: VegasRequest): Steps<Inputs> {
  const model = partialModelFromCells(request.model);
  const options = readOptions(request.options, RISK_OPTIONS);
  const chain = yield* readQuotes(request.chain, request.valuationDate, options);
  const exercise = valuesAmericans(model.family, curvesOf(chain)) ? chain.exercise : "european";
  const spot = chain.spot ?? chain.slices[0]?.forward;
  const defaults = { ...options, today: chain.valuationDate, spot, exercise };
  const { positions: book, ...reading } = yield* stage(readBook("book", request.book, defaults), 1, 1);
  const buckets = options.buckets === "book" ? bucketsOfBook(book, chain.slices) : (options.buckets ?? DEFAULT_BUCKETS);
  const settings = { ...options, buckets, fixed: fixedNames(model.family, options) };
  return { model, options, chain, defaults, book, reading, settings };
}

function withWarnings<Result extends Vegas | Hedge>(
  result: Result,
  { chain, defaults, model }: Inputs,
  readings: Reading[],
): Result {
  const unexercised =
    `${model.family.name} cannot value early exercise, so plain calls and puts are valued as European, unlike the ` +
    "quotes. Use another model.";
  const roots = chain.forwards.map(({ root }) => root);
  return {
    ...result,
    warnings: [
      ...(defaults.exercise === chain.exercise ? [] : [unexercised]),
      ...readingWarnings(readings, roots),
      ...result.warnings,
    ],
  };
}

/** VEGAS. */
export function* vegas(request: VegasRequest): Steps<Vegas> {
  const inputs = yield* stage(readInputs(request), 0, READING);
  const { model, settings, chain, book, reading } = inputs;
  const measured = yield* stage(measureRisks(model, chain, book, settings), READING, 1);
  return withWarnings(vegasOf(measured), inputs, [reading]);
}

type Proposal = Pick<HedgeSettings, "dropsDust" | "lotSize">;

function* hedgeOf(request: HedgeRequest, proposal?: Proposal): Steps<[Hedge, OptionChain]> {
  const inputs = yield* stage(readInputs(request), 0, READING);
  const { model, options, settings, chain, defaults, book, reading } = inputs;
  const targets = options.against?.length ? readTargets(model.family, options.against) : undefined;
  const listed = request.hedges && (yield* stage(readBook("hedges", request.hedges, defaults), READING, READING));
  const hedges = listed?.positions ?? suggestHedges(chain.slices, settings.buckets, defaults.exercise);
  const found = yield* stage(hedgeBook(book, model, chain, { ...settings, hedges, targets, ...proposal }), READING, 1);
  const readings = listed ? [reading, listed] : [reading];
  const units = !proposal?.lotSize && readings.some(({ hasLots }) => hasLots) ? [IN_UNITS] : [];
  return [withWarnings({ ...found, warnings: [...found.warnings, ...units] }, inputs, readings), chain];
}

/** HEDGE: a trade for every one of the hedges, however small. */
export function* hedge(request: HedgeRequest): Steps<Hedge> {
  return (yield* hedgeOf(request))[0];
}

export interface ProposedHedge extends Hedge {
  readonly lotSize: number | undefined;
  /** For each trade, the chain's quote for that very option. */
  readonly quotes: readonly (ListedOption | undefined)[];
}

/** The same without the trades that are too small to matter, as the pane proposes it. */
export function* proposeHedge({ lotSize, ...request }: HedgeRequest & Pick<Proposal, "lotSize">): Steps<ProposedHedge> {
  const [found, chain] = yield* hedgeOf(request, { dropsDust: true, lotSize });
  const listed = listedOptions(chain);
  const quotes = found.trades.map(({ contract, strike, expiry }) =>
    (contract.kind === "american" || isVanilla(contract)) && contract.kind === chain.exercise
      ? listed.find((option) => option.type === contract.type && option.strike === strike && option.expiry === expiry)
      : undefined,
  );
  return { ...found, lotSize, quotes };
}
