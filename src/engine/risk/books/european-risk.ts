import type { Terms } from "../../curves/terms";
import { type Payoff, signOf } from "../../instruments/payoff";
import type { Model } from "../../models/model";
import { europeanGreek } from "../../pricing/fourier/greeks";
import { europeanPrice } from "../../pricing/fourier/price";
import type { Move } from "./move";

// A unit's risk is its value, its delta, and its derivative along each move. Forwards are in proportion to the spot.

export function europeanRisk(model: Model, payoff: Payoff, terms: Terms, moves: readonly Move[]): number[] {
  const priceUnder = (one: Model): number => europeanPrice(one, payoff, terms);
  const value = priceUnder(model);
  if (terms.years === 0)
    return [value, value > 0 && !payoff.isDigital ? signOf(payoff.type) : 0, ...moves.map(() => 0)];
  const delta = europeanGreek("delta", model, payoff, terms);
  return [value, delta, ...moves.map(({ down, up, size }) => (priceUnder(up) - priceUnder(down)) / size)];
}
