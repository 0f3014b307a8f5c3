import { listSome } from "../../core/list-some";
import type { Steps } from "../../core/steps";
import { type Curves, forwardAt } from "../../curves/curves";
import type { Position } from "../../instruments/position";
import type { PartialModel } from "../../models/model";
import { normalDensity } from "../../numerics/normal";
import type { OptionChain } from "../../quotes/chain";
import { type Holding, netOf, type Risk, totalRisk } from "../books/risk-report";
import { measureRisks, type RiskSettings } from "../vegas/measure-risks";
import { vegasOf } from "../vegas/vegas";
import { hiddenVegaWarnings } from "./hidden-vega";
import { solveHedge, type Targets } from "./solve-hedge";
import { solveWithoutDust } from "./without-dust";

/** A risk of the book, and what is left of it with the trades. */
export interface HedgedRisk extends Risk {
  readonly after: Risk;
}

/** The book's risks, and the trades that hedge them. Plain data. */
export interface Hedge {
  /** The text of the model that the figures rest on. */
  readonly model: string;
  readonly book: readonly Position[];
  /** In the order given. Where they list no forward, one is added last. */
  readonly trades: readonly Position[];
  readonly risks: readonly HedgedRisk[];
  readonly warnings: readonly string[];
}

export interface HedgeSettings extends RiskSettings {
  readonly hedges: readonly Position[];
  /** Without them, the buckets are cancelled first. */
  readonly targets?: Targets;
  /** True to leave out the trades that are too small to matter. */
  readonly dropsDust?: boolean;
  /** In units of the underlying. Options are then traded in whole lots. */
  readonly lotSize?: number;
}

/** A digital or a touch pays 1, so its vega is of the order of 1 / volatility. */
const DIGITAL_VEGA = 2;
/** Of the sizes of the positions' deltas. */
const DUST_DELTA = 1e-3;

const isForward = ({ contract }: Position): boolean => contract.kind === "forward";

function fullVegaOf({ spot }: Curves, { contract, years, quantity }: Position): number {
  const paysOne = contract.kind === "touch" || (contract.kind === "european" && contract.isDigital);
  return Math.abs(quantity) * (paysOne ? DIGITAL_VEGA : spot * normalDensity(0) * Math.sqrt(years));
}

/** At the market, and as long as the book's last position. */
function forwardFor(book: readonly Position[]): Position {
  const { expiry, years } = book.reduce((last, position) => (position.years > last.years ? position : last));
  return { quantity: 1, type: "forward", contract: { kind: "forward" }, strike: undefined, expiry, years };
}

function grossDeltaOf(holdings: readonly Holding[]): number {
  return holdings.reduce((sum, { quantity, batches }) => sum + Math.abs(quantity * batches[0].delta), 0);
}

export function* hedgeBook(
  book: readonly Position[],
  model: PartialModel,
  chain: OptionChain,
  settings: HedgeSettings,
): Steps<Hedge> {
  const { targets, dropsDust, lotSize } = settings;
  const hedges = settings.hedges.some(isForward) ? settings.hedges : [...settings.hedges, forwardFor(book)];
  const measured = yield* measureRisks(model, chain, [...book, ...hedges], settings);
  const { report, market, positions } = measured;
  const [held, offered] = [positions.slice(0, book.length), positions.slice(book.length)];

  const before = vegasOf(measured, held);
  const fullVega = book.reduce((sum, position) => sum + fullVegaOf(market.curves, position), 0);
  const units = offered.map((unit) => ({
    risks: totalRisk(report, [unit]),
    fullVega: fullVegaOf(market.curves, unit.position),
  }));
  const solve = dropsDust ? solveWithoutDust : solveHedge;
  const { quantities, unreached } = solve({ risks: before.risks, fullVega }, units, targets);
  const inLots = (quantity: number): number => (lotSize ? lotSize * Math.round(quantity / lotSize) : quantity);
  const trades = offered.map((unit, i) => ({ ...unit, quantity: inLots(quantities[i]) || 0 }));

  // A forward has no vega, so it cancels the delta without undoing the rest.
  const forward = trades[hedges.findIndex(isForward)];
  const delta = netOf(totalRisk(report, [...held, ...trades]), "delta");
  if (!dropsDust || Math.abs(delta) > DUST_DELTA * grossDeltaOf(held))
    forward.quantity -= delta / forward.batches[0].delta;

  const left = totalRisk(report, [...held, ...trades]);
  const unspanned =
    `The hedges cannot span the risk: much is left in ${listSome(unreached.map(({ label }) => label))}. ` +
    "Add an option that carries it, and that differs from the others in expiry or strike.";
  return {
    model: before.model,
    book,
    trades: trades
      .filter(({ quantity }) => !dropsDust || quantity !== 0)
      .map(({ position, quantity }) => ({
        ...position,
        quantity,
        strike: position.strike ?? (isForward(position) ? forwardAt(market.curves, position.years) : undefined),
      })),
    risks: before.risks.map((risk, row) => ({ ...risk, after: left[row] })),
    warnings: [
      ...(unreached.length > 0 ? [unspanned] : []),
      ...hiddenVegaWarnings({ risks: before.risks, fullVega }, left),
      ...before.warnings,
    ],
  };
}
