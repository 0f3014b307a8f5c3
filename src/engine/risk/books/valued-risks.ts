import { stage, type Steps } from "../../core/steps";
import type { Instrument } from "../../instruments/instrument";
import { signOf } from "../../instruments/payoff";
import type { Model } from "../../models/model";
import type { Market } from "../../pricing/market";
import type { Valuation } from "../../pricing/method";
import { value } from "../../pricing/value";
import { greek } from "../greeks/greek";
import type { Move } from "./move";
import type { UnitRisk } from "./unit-risk";

function* deltaOf(instrument: Instrument, market: Market, valuation: Valuation): Steps<number> {
  if (instrument.kind === "european" && instrument.years === 0)
    return valuation.value > 0 && !instrument.isDigital ? signOf(instrument.type) : 0;
  return valuation.delta ?? (yield* greek("delta", instrument, market));
}

export function* valuationsOf(column: readonly Instrument[], market: Market): Steps<Valuation[]> {
  const valuations = [];
  for (const instrument of column) valuations.push(yield* value(instrument, market));
  return valuations;
}

/**
 * Values, deltas, and differences along the moves. The instruments differ only in their strikes, so they share a
 * method's work under each model.
 */
export function* valuedRisks(column: readonly Instrument[], market: Market, moves: readonly Move[]): Steps<UnitRisk[]> {
  function* valuationsUnder(model: Model, fraction: number): Steps<Valuation[]> {
    yield { fraction, label: "Pricing the book" };
    return yield* stage(valuationsOf(column, { ...market, model }), fraction, fraction);
  }

  const today = yield* valuationsUnder(market.model, 0);
  const risks = [];
  for (const [i, valuation] of today.entries()) {
    const delta = yield* stage(deltaOf(column[i], market, valuation), 0, 0);
    risks.push({ value: valuation.value, delta, derivatives: [] as number[] });
  }
  for (const [done, { down, up, size }] of moves.entries()) {
    const lower = down === market.model ? today : yield* valuationsUnder(down, done / moves.length);
    const higher = up === market.model ? today : yield* valuationsUnder(up, done / moves.length);
    risks.forEach(({ derivatives }, i) => derivatives.push((higher[i].value - lower[i].value) / size));
  }
  return risks;
}
