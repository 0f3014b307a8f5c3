import type { Model } from "../models/model";
import { type Payoff, signOf } from "../pricing/contract";
import { greek } from "../pricing/greeks";
import { price } from "../pricing/price";
import type { Move } from "./move";
import type { PositionTerms } from "./valuation";

// A unit's risk is its value, its delta, and its derivative along each move. Forwards are in proportion to the spot.

export function forwardRisk({ spot, forward, strike, years, rate }: PositionTerms, moves: readonly Move[]): number[] {
  const discount = Math.exp(-rate * years);
  return [discount * (forward - strike), (discount * forward) / spot, ...moves.map(() => 0)];
}

export function europeanRisk(model: Model, payoff: Payoff, terms: PositionTerms, moves: readonly Move[]): number[] {
  const fromForward = { ...terms, spot: terms.forward, dividend: terms.rate };
  const priceUnder = (one: Model): number => price(one, payoff, fromForward);
  const value = priceUnder(model);
  if (terms.years === 0)
    return [value, value > 0 && !payoff.isDigital ? signOf(payoff.type) : 0, ...moves.map(() => 0)];
  const delta = (greek("delta", model, payoff, fromForward) * terms.forward) / terms.spot;
  return [value, delta, ...moves.map(({ down, up, size }) => (priceUnder(up) - priceUnder(down)) / size)];
}
