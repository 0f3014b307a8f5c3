// An American call less its put is level − discount × strike plus their premiums, which depend on the level and the
// discount factor too. To first order that is a European pair at another strike, so the usual regression takes a Newton step.
import type { Curves } from "../../curves/curves";
import type { ZeroCurve } from "../../curves/zero-curve";
import { BlackPremiums } from "../../pricing/black-premiums/black-premiums";
import type { LiquidQuote } from "../filter-quotes";
import type { Synthetic } from "../parity";
import { strikePremiums } from "./strip-premiums";

/** How one pair answers to its expiry's curves. */
export interface PairSlopes {
  /** The index of its call among the quotes. The put is next. */
  readonly call: number;
  /** The share of a European pair's move that it makes when the forward moves. It is 0 where one side is exercised. */
  readonly response: number;
  /** The European strike that answers to the discount factor as it does, less the forward. */
  readonly offset: number;
}

/** Of rates and yields. */
const BUMP = 1e-3;
const LEAST_RESPONSE = 0.3;
/** Of a pair's `distance`. It is about half a deviation. */
const NEAR_THE_MONEY = 0.55;
const FEWEST_NEAR = 5;
/** The share of a premium that depends on the model, and on when dividends fall. */
export const PREMIUM_DOUBT = 0.1;

const raised = (curve: ZeroCurve): ZeroCurve => curve.map(({ years, rate }) => ({ years, rate: rate + BUMP }));

export function pairedCalls(quotes: readonly LiquidQuote[]): number[] {
  return quotes.flatMap(({ strike }, i) => (quotes[i + 1]?.strike === strike ? [i] : []));
}

/** The pairs that tell something of the forward. Unless the spot is known, it moves with the forward. */
export function pairSlopes(quotes: readonly LiquidQuote[], black: BlackPremiums, isSpotKnown: boolean): PairSlopes[] {
  const { curves, years, discount, forward } = black;
  const calls = pairedCalls(quotes);
  if (calls.length === 0) return [];
  const premiums = strikePremiums(quotes, black);
  const move = (changes: Partial<Curves>): { net: (call: number) => number; level: number; discount: number } => {
    const moved = new BlackPremiums({ ...curves, ...changes }, years);
    const change = strikePremiums(quotes, moved).map((premium, i) => premium - premiums[i]);
    const level = moved.discount * moved.forward - discount * forward;
    return { net: (call) => change[call] - change[call + 1], level, discount: moved.discount - discount };
  };
  const ofLevel = move(isSpotKnown ? { yields: raised(curves.yields) } : { spot: curves.spot * (1 - BUMP * years) });
  const ofRate = move({ rates: raised(curves.rates), yields: raised(curves.yields) });
  return calls.flatMap((call) => {
    const perLevel = ofLevel.net(call) / ofLevel.level;
    const perDiscount = (ofRate.net(call) - perLevel * ofRate.level) / ofRate.discount;
    const response = 1 + perLevel;
    const offset = (quotes[call].strike - perDiscount) / response - forward;
    return response >= LEAST_RESPONSE ? [{ call, response, offset }] : [];
  });
}

/** By how much a pair without its premiums misses European parity. */
export function parityMiss(
  quotes: readonly LiquidQuote[],
  premiums: readonly number[],
  call: number,
  { discount, forward }: Pick<BlackPremiums, "discount" | "forward">,
): number {
  const synthetic = quotes[call].mid - premiums[call] - (quotes[call + 1].mid - premiums[call + 1]);
  return synthetic - discount * (forward - quotes[call].strike);
}

export interface EquivalentPair extends Synthetic {
  /** The call's premium less the put's, on the same scale. */
  readonly netPremium: number;
  /** The call less the put, as a share of the two together: 0 at the money, and 1 far from it. */
  readonly distance: number;
}

/**
 * The pairs that set a forward. Farther out, what is not known of dividends and the model weighs more, and an error there
 * would leave a step in the smile where its puts give way to its calls.
 */
export function nearTheMoney(pairs: readonly EquivalentPair[]): EquivalentPair[] {
  const distances = pairs.map(({ distance }) => distance).sort((a, b) => a - b);
  const farthest = Math.max(NEAR_THE_MONEY, distances[Math.min(FEWEST_NEAR, pairs.length) - 1]);
  return pairs.filter(({ distance }) => distance <= farthest);
}

/** The European pairs whose regression gives the next forward. Their spreads take in the doubt about the premiums. */
export function equivalentPairs(
  quotes: readonly LiquidQuote[],
  premiums: readonly number[],
  slopes: readonly PairSlopes[],
  black: BlackPremiums,
): EquivalentPair[] {
  const { discount, forward } = black;
  return slopes.flatMap(({ call, response, offset }) => {
    const [long, short] = [quotes[call], quotes[call + 1]];
    const miss = parityMiss(quotes, premiums, call, black);
    if (Number.isNaN(miss)) return [];
    const mid = miss / response - discount * offset;
    const quoted = (long.ask - long.bid + short.ask - short.bid) / 2;
    const halfSpread = (quoted + PREMIUM_DOUBT * Math.abs(premiums[call] + premiums[call + 1])) / response;
    const shown = { strike: long.strike, synthetic: miss + discount * (forward - long.strike) };
    const distance = Math.abs(long.mid - short.mid) / (long.mid + short.mid);
    const netPremium = (premiums[call] - premiums[call + 1]) / response;
    return { strike: forward + offset, mid, bid: mid - halfSpread, ask: mid + halfSpread, shown, netPremium, distance };
  });
}
