import { stage, type Steps } from "../../core/steps";
import { termsAt } from "../../curves/curves";
import type { Instrument } from "../../instruments/instrument";
import { signOf } from "../../instruments/payoff";
import type { Model } from "../../models/model";
import { europeanGreek } from "../../pricing/fourier/greeks";
import type { Market } from "../../pricing/market";
import type { Valuation } from "../../pricing/method";
import { value } from "../../pricing/value";
import type { Move } from "./move";
import type { UnitRisk } from "./unit-risk";

function deltaOf(instrument: Instrument, { model, curves }: Market, valuation: Valuation): number {
  if (instrument.kind !== "european") return valuation.delta ?? 0;
  if (instrument.years > 0) return europeanGreek("delta", model, instrument, termsAt(curves, instrument));
  return valuation.value > 0 && !instrument.isDigital ? signOf(instrument.type) : 0;
}

/** The risks of instruments that differ only in their strikes, which share a method's work under each model. */
export function* valuedRisks(column: readonly Instrument[], market: Market, moves: readonly Move[]): Steps<UnitRisk[]> {
  function* valuationsUnder(model: Model, fraction: number): Steps<Valuation[]> {
    yield { fraction, label: "Pricing the book" };
    const moved = { ...market, model };
    const valuations = [];
    for (const instrument of column) valuations.push(yield* stage(value(instrument, moved), fraction, fraction));
    return valuations;
  }

  const risks = (yield* valuationsUnder(market.model, 0)).map((valuation, i) => ({
    value: valuation.value,
    delta: deltaOf(column[i], market, valuation),
    derivatives: [] as number[],
  }));
  for (const [done, { down, up, size }] of moves.entries()) {
    const lower = yield* valuationsUnder(down, done / moves.length);
    const higher = yield* valuationsUnder(up, done / moves.length);
    risks.forEach(({ derivatives }, i) => derivatives.push((higher[i].value - lower[i].value) / size));
  }
  return risks;
}
