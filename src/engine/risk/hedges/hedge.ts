import { listSome } from "../../core/list-some";
import type { Steps } from "../../core/steps";
import { type Curves, forwardAt } from "../../curves/curves";
import type { Position } from "../../instruments/position";
import type { PartialModel } from "../../models/model";
import { normalDensity } from "../../numerics/normal";
import type { OptionChain } from "../../quotes/chain";
import { DEFAULT_BUCKETS } from "../books/buckets";
import { grossOf, type Risk, totalRisk } from "../books/risk-report";
import { measureRisks, type RiskSettings } from "../vegas/measure-risks";
import { type Vegas, vegasOf } from "../vegas/vegas";
import { solveHedge, type Targets } from "./solve-hedge";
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

const isForward = ({ contract }: Position): boolean => contract.kind === "forward";

function fullVegaOf({ spot }: Curves, { contract, years, quantity }: Position): number {
  const isDigital = contract.kind === "european" && contract.isDigital;
  return Math.abs(quantity) * (isDigital ? DIGITAL_VEGA : spot * normalDensity(0) * Math.sqrt(years));
}

/** At the market, and as long as the book's last position. */
function forwardFor(book: readonly Position[]): Position {
  const { expiry, years } = book.reduce((last, position) => (position.years > last.years ? position : last));
  return { quantity: 1, type: "forward", contract: { kind: "forward" }, strike: undefined, expiry, years };
}

export interface HedgeSettings extends RiskSettings {
  /** Without them, quoted options are chosen. */
  readonly hedges?: readonly Position[];
  /** Without them, the buckets are cancelled first. */
  readonly targets?: Targets;
}

export function* hedgeBook(
  book: readonly Position[],
  model: PartialModel,
  chain: OptionChain,
  settings: HedgeSettings,
): Steps<Hedge> {
  const { targets, hedges: given = suggestHedges(chain.slices, settings.buckets ?? DEFAULT_BUCKETS) } = settings;
  const hedges = given.some(isForward) ? given : [...given, forwardFor(book)];
  const measured = yield* measureRisks(model, chain, [...book, ...hedges], settings);
  const { report, units } = measured;
  const { curves } = measured.market;

  const before = vegasOf(measured, book);
  const holdings = hedges.map((position, i) => ({
    risks: totalRisk(report, [units[book.length + i]], [1]),
    fullVega: fullVegaOf(curves, position),
  }));
  const fullVega = book.reduce((sum, position) => sum + fullVegaOf(curves, position), 0);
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
      strike: position.strike ?? (isForward(position) ? forwardAt(curves, position.years) : undefined),
    })),
    left: riskWith(),
    warnings: unreached.length > 0 ? [unspanned, ...before.warnings] : before.warnings,
  };
}
