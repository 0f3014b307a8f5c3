import { clamp } from "../numerics/clamp";
import { isTouched } from "./barriers";
import { type Asian, type Barriers, type Exotic, type Lookback, readsHighest } from "./instrument";
import { type OptionType, signOf } from "./payoff";

/** All that the payoffs need of a path, in units of the spot. The extremes leave today out. */
export interface PathSummary {
  readonly steps: number;
  readonly last: number;
  readonly lowest: number;
  readonly highest: number;
  readonly arithmetic: number;
  readonly geometric: number;
}

type OfPath = (path: PathSummary) => number;

function option(type: OptionType, price: number, strike: number): number {
  return Math.max(signOf(type) * (price - strike), 0);
}

function averageOf({ isGeometric, past }: Asian, spot: number): OfPath {
  return ({ steps, arithmetic, geometric }) => {
    const toCome = spot * (isGeometric ? geometric : arithmetic);
    if (!past) return toCome;
    const share = past.fixings / (past.fixings + steps);
    return isGeometric ? toCome * (past.average / toCome) ** share : toCome + share * (past.average - toCome);
  };
}

function extremeOf(lookback: Lookback, spot: number): OfPath {
  const { extreme = spot } = lookback;
  return readsHighest(lookback)
    ? ({ highest }) => Math.max(spot * highest, spot, extreme)
    : ({ lowest }) => Math.min(spot * lowest, spot, extreme);
}

/** 1 for a path that touches a barrier, and 0 for one that does not. */
export function touchOf(
  barriers: Barriers,
  spot: number,
  blur: number,
): (extremes: Pick<PathSummary, "lowest" | "highest">) => number {
  if (isTouched(barriers, spot)) return () => 1;
  const { lower, upper } = barriers;
  const touch = (past: number, level: number): number =>
    blur > 0 ? clamp(0.5 + past / (2 * blur * level), 0, 1) : Number(past >= 0);
  return ({ lowest, highest }) =>
    Math.max(
      lower === undefined ? 0 : touch(lower - spot * lowest, lower),
      upper === undefined ? 0 : touch(spot * highest - upper, upper),
    );
}

/**
 * What a path pays at expiry, which leaves out a knock-out's rebate. `blur` spreads a barrier over that share of its
 * level on either side, as a desk's call spread does, so that the payoff has a derivative.
 */
export function payoffOf(exotic: Exotic, spot: number, strike: number, blur = 0): OfPath {
  if (exotic.kind === "asian" || exotic.kind === "lookback") {
    const { type, isFloating } = exotic;
    const levelOf = exotic.kind === "asian" ? averageOf(exotic, spot) : extremeOf(exotic, spot);
    return (path) => (isFloating ? option(type, spot * path.last, levelOf(path)) : option(type, levelOf(path), strike));
  }
  const touched = touchOf(exotic, spot, blur);
  const alive: OfPath = exotic.isIn ? touched : (path) => 1 - touched(path);
  if (exotic.kind === "touch") return alive;
  const rebate = exotic.isIn ? (exotic.rebate ?? 0) : 0;
  return (path) => {
    const share = alive(path);
    return share * option(exotic.type, spot * path.last, strike) + (1 - share) * rebate;
  };
}
