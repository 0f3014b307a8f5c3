import { clamp } from "../numerics/clamp";
import { type Exotic, isTouched } from "./instrument";
import { signOf } from "./payoff";

/** All that the payoffs need of a path, in units of the spot. The extremes leave today out. */
export interface PathSummary {
  readonly last: number;
  readonly lowest: number;
  readonly highest: number;
  readonly arithmetic: number;
  readonly geometric: number;
}

/**
 * What a path pays. `blur` spreads a barrier over that share of its level on either side, as a desk's call spread
 * does, so that the payoff has a derivative.
 */
export function payoffOf(exotic: Exotic, spot: number, strike: number, blur = 0): (path: PathSummary) => number {
  const sign = signOf(exotic.type);
  const option = (price: number, struck: number): number => Math.max(sign * (price - struck), 0);
  if (exotic.kind === "asian") {
    return ({ last, arithmetic, geometric }) => {
      const average = spot * (exotic.isGeometric ? geometric : arithmetic);
      return exotic.isFloating ? option(spot * last, average) : option(average, strike);
    };
  }
  if (exotic.kind === "lookback") {
    const usesHighest = sign > 0 !== exotic.isFloating;
    return ({ last, lowest, highest }) => {
      const extreme = spot * (usesHighest ? Math.max(highest, 1) : Math.min(lowest, 1));
      return exotic.isFloating ? option(spot * last, extreme) : option(extreme, strike);
    };
  }
  const { isUp, isIn, barrier } = exotic;
  const wasTouched = isTouched(exotic, spot);
  return ({ last, lowest, highest }) => {
    const past = isUp ? spot * highest - barrier : barrier - spot * lowest;
    const touched = wasTouched ? 1 : blur > 0 ? clamp(0.5 + past / (2 * blur * barrier), 0, 1) : Number(past >= 0);
    return (isIn ? touched : 1 - touched) * option(spot * last, strike);
  };
}
