import { type Payoff, signOf } from "../../instruments/payoff";
import type { Model } from "../../models/model";
import { europeanGreek } from "../../pricing/fourier/greeks";
import { europeanPrice } from "../../pricing/fourier/price";
import type { Move } from "./move";
import type { PositionTerms } from "./position-terms";

// A unit's risk is its value, its delta, and its derivative along each move. Forwards are in proportion to the spot.

export function forwardRisk({ spot, forward, strike, years, rate }: PositionTerms, moves: readonly Move[]): number[] {
  const discount = Math.exp(-rate * years);
  return [discount * (forward - strike), (discount * forward) / spot, ...moves.map(() => 0)];
}

export function europeanRisk(model: Model, payoff: Payoff, terms: PositionTerms, moves: readonly Move[]): number[] {
  const fromForward = { ...terms, spot: terms.forward, dividend: terms.rate };
  const priceUnder = (one: Model): number => europeanPrice(one, payoff, fromForward);
  const value = priceUnder(model);
  if (terms.years === 0)
    return [value, value > 0 && !payoff.isDigital ? signOf(payoff.type) : 0, ...moves.map(() => 0)];
  const delta = (europeanGreek("delta", model, payoff, fromForward) * terms.forward) / terms.spot;
  return [value, delta, ...moves.map(({ down, up, size }) => (priceUnder(up) - priceUnder(down)) / size)];
}
