import { listSome } from "../../core/list-some";
import { stage, type Steps } from "../../core/steps";
import type { Position } from "../../instruments/position";
import { readBook } from "../../io/books/read-book";
import { readTargets } from "../../io/books/read-targets";
import { normalDensity } from "../../numerics/normal";
import { type HedgeRequest, readInputs } from "../../services/books";
import { DEFAULT_BUCKETS } from "../books/buckets";
import { forwardAt, type Valuation } from "../books/position-terms";
import { grossOf, type Risk, totalRisk } from "../books/risk-report";
import { measureRisks } from "../vegas/measure-risks";
import { type Vegas, vegasOf } from "../vegas/vegas";
import { solveHedge } from "./solve-hedge";
import { suggestHedges } from "./suggest-hedges";

/** The book's risks, the trades that hedge it, and what is left. Plain data. */
export interface Hedge extends Vegas {
  readonly book: readonly Position[];
  /** In the order given. Where they list no forward, one is added last. */
  readonly trades: readonly Position[];
  readonly left: readonly Risk[];
}

/** A digital pays 1, so its vega is of the order of 1 / volatility. */
const DIGITAL_VEGA = 2;

const isForward = ({ instrument }: Position): boolean => instrument.kind === "forward";

function fullVegaOf({ spot }: Valuation, { instrument, years, quantity }: Position): number {
  const isDigital = instrument.kind === "european" && instrument.isDigital;
  return Math.abs(quantity) * (isDigital ? DIGITAL_VEGA : spot * normalDensity(0) * Math.sqrt(years));
}

/** At the market, and as long as the book's last position. */
function forwardFor(book: readonly Position[]): Position {
  const { expiry, years } = book.reduce((last, position) => (position.years > last.years ? position : last));
  return { quantity: 1, type: "forward", instrument: { kind: "forward" }, strike: undefined, expiry, years };
}

export function* hedge(request: HedgeRequest): Steps<Hedge> {
  const { model, options, market, book } = yield* stage(readInputs(request), 0, 0.03);
  const targets = options.against?.length ? readTargets(model.family, options.against) : undefined;
  const given = request.hedges
    ? yield* stage(readBook("hedges", request.hedges, market.valuationDate, options.dateOrder), 0.03, 0.03)
    : suggestHedges(market.slices, options.buckets ?? DEFAULT_BUCKETS);
  const hedges = given.some(isForward) ? given : [...given, forwardFor(book)];
  const measured = yield* stage(measureRisks(model, market, [...book, ...hedges], options), 0.03, 1);
  const { valuation, report, units } = measured;

  const before = vegasOf(measured, book);
  const holdings = hedges.map((position, i) => ({
    risks: totalRisk(report, [units[book.length + i]], [1]),
    fullVega: fullVegaOf(valuation, position),
  }));
  const fullVega = book.reduce((sum, position) => sum + fullVegaOf(valuation, position), 0);
  const { quantities, unreached } = solveHedge({ risks: before.risks, fullVega }, holdings, targets);
  const riskWith = (): Risk[] => totalRisk(report, units, [...book.map(({ quantity }) => quantity), ...quantities]);
  // A forward has no vega, so it cancels the delta without undoing the rest.
  const forward = hedges.findIndex(isForward);
  const delta = riskWith().find(({ kind }) => kind === "delta") as Risk;
  quantities[forward] -= delta.value / grossOf(holdings[forward].risks, "delta");

  const unspanned =
    `The hedges cannot span the risk: much is left in ${listSome(unreached.map(({ label }) => label))}. ` +
    "Add an option that carries it, and that differs from the others in expiry or strike.";
  return {
    ...before,
    book,
    trades: hedges.map((position, i) => ({
      ...position,
      quantity: quantities[i] || 0,
      strike: position.strike ?? (isForward(position) ? forwardAt(valuation, position.years) : undefined),
    })),
    left: riskWith(),
    warnings: unreached.length > 0 ? [unspanned, ...before.warnings] : before.warnings,
  };
}
