import { checkPositive } from "../../core/checks";
import { discountAt, forwardAt, growthAt } from "../../curves/curves";
import { type Instrument, type Lookback, readsHighest } from "../../instruments/instrument";
import type { Market } from "../market";
import type { Valuation } from "../method";

/** How far the extreme is expected to pass a level, from a spot that is not beyond it. It is smooth in both. */
export type Excess = (level: number, spot: number) => number;

/** Of the spot. The differences read one solve, so they have no noise. */
const STEP = 1e-4;

/** The level that the extreme has to pass to add to the payoff, leaving today's spot aside. */
function heldLevel(option: Instrument<Lookback>): number {
  const [furthest, none] = readsHighest(option) ? [Math.max, 0] : [Math.min, Infinity];
  return furthest(option.extreme ?? none, option.isFloating ? none : option.strike);
}

export function levelToPass(option: Instrument<Lookback>, { curves: { spot } }: Market): number {
  checkPositive("spot", spot);
  if (!option.isFloating) checkPositive("strike", option.strike);
  return (readsHighest(option) ? Math.max : Math.min)(heldLevel(option), spot);
}

/** A spot beyond the held level is itself the extreme. On that level the value may have a kink, and a Greek is the mean of its two sides. */
export function lookbackValuation(option: Instrument<Lookback>, { curves }: Market, excess: Excess): Valuation {
  const { years, strike, isFloating } = option;
  const { spot } = curves;
  const sign = readsHighest(option) ? 1 : -1;
  const [discount, forward, growth] = [
    discountAt(curves, years),
    forwardAt(curves, years),
    Math.exp(growthAt(curves, years)),
  ];
  const held = heldLevel(option);

  /** Differences towards one side, with the level that applies there. */
  function side(step: number, levelAt: (spot: number) => number): [number, number, number] {
    const [a, b, c, d] = [0, 1, 2, 3].map((count) => {
      const level = levelAt(spot + count * step);
      const struckAt = isFloating ? forward + growth * count * step : strike;
      return discount * (excess(level, spot + count * step) + sign * (level - struckAt));
    });
    return [a, (-11 * a + 18 * b - 9 * c + 2 * d) / (6 * step), (2 * a - 5 * b + 4 * c - d) / step ** 2];
  }
  const lead = sign * (held - spot);
  const sides = [
    ...(lead >= 0 ? [side(-sign * STEP * spot, () => held)] : []),
    ...(lead <= 0 ? [side(sign * STEP * spot, (moved) => moved)] : []),
  ];
  const [value, delta, gamma] = [0, 1, 2].map((i) => sides.reduce((sum, jet) => sum + jet[i] / sides.length, 0));
  return { value: Math.max(value, 0), error: 0, delta, gamma };
}
