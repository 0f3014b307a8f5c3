import type { ChainRequest, Market } from "../market/market";
import { buildMarket } from "../market/read-market";
import { requireQuotes } from "../market/require-quotes";
import { formatModel } from "../models/format-model";
import type { PartialModel } from "../models/model";
import { partialModelFromCells } from "../models/model-from-cells";
import { stage, type Steps } from "../steps";
import type { Grid, Table } from "../tables/cells";
import { readOptions } from "../tables/options";
import { type Measured, measureRisks } from "./measure-risks";
import type { Position } from "./position";
import { readBook } from "./read-book";
import { RISK_OPTIONS, type RiskOptions } from "./risk-options";
import { grossOf, type Risk, type RiskKind, totalRisk } from "./risk-report";

/** The arguments of VEGAS, as cells. The pane sends the same. */
export interface VegasRequest extends ChainRequest {
  readonly book: Grid;
  readonly model: Grid;
}

/** A book's risks. Plain data, so that it can cross from the Worker. */
export interface Vegas {
  /** The text of the model that the figures rest on. */
  readonly model: string;
  readonly risks: readonly Risk[];
  readonly warnings: readonly string[];
}

interface Inputs {
  readonly model: PartialModel;
  readonly options: RiskOptions;
  readonly market: Market;
  readonly book: readonly Position[];
}

/** Of the vegas of the book's positions, taken by size. */
const NOTABLE_GAP = 0.02;
const NOTABLE_NOISE = 0.05;

export function* readInputs(request: VegasRequest): Steps<Inputs> {
  const model = partialModelFromCells(request.model);
  const options = readOptions(request.options, RISK_OPTIONS);
  const market = yield* buildMarket(request.chain, request.valuationDate, options);
  requireQuotes(market);
  const book = yield* stage(readBook("book", request.book, market.valuationDate, options.dateOrder), 1, 1);
  return { model, options, market, book };
}

/** The book is the first of the positions that were measured. */
export function vegasOf({ valuation, report, units, warnings }: Measured, book: readonly Position[]): Vegas {
  const own = units.slice(0, book.length);
  const risks = totalRisk(
    report,
    own,
    book.map(({ quantity }) => quantity),
  );
  const gap = risks.reduce(
    (sum, { kind, value }) => sum + (kind === "vega" ? value : kind === "bucket" ? -value : 0),
    0,
  );
  const each = own.map((unit, i) => totalRisk(report, [unit], [book[i].quantity]));
  const uneven =
    `The buckets miss the parallel vega by ${+gap.toPrecision(3)}, since the fit does not follow small shifts evenly. ` +
    "Hold a poorly settled parameter with fix, or try another model.";
  const noise = Math.max(...risks.map(({ kind, standardError }) => (kind === "bucket" ? standardError : 0)));
  const noisy =
    `The buckets have standard errors of up to ${+noise.toPrecision(3)}. Use more paths, or hold a poorly settled ` +
    "parameter with fix.";
  const isNotable = (figure: number, share: number, kind: RiskKind): boolean =>
    Math.abs(figure) > share * each.reduce((sum, one) => sum + grossOf(one, kind), 0) + 1e-9 * valuation.spot;
  return {
    model: formatModel(valuation.model),
    risks,
    warnings: [
      ...warnings,
      ...(isNotable(gap, NOTABLE_GAP, "expiry") ? [uneven] : []),
      ...(isNotable(noise, NOTABLE_NOISE, "vega") ? [noisy] : []),
    ],
  };
}

export function* vegas(request: VegasRequest): Steps<Vegas> {
  const { model, options, market, book } = yield* stage(readInputs(request), 0, 0.03);
  return vegasOf(yield* stage(measureRisks(model, market, book, options), 0.03, 1), book);
}

/** The result of VEGAS: a name, a value and its standard error in each row. */
export function vegasTable({ model, risks, warnings }: Vegas): Table {
  return [
    ...risks.map(({ label, value, standardError }) => [label, value, standardError]),
    ["model", model, ""],
    ["warning", warnings.join(" "), ""],
  ];
}
