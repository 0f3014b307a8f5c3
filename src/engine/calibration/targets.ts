import { check } from "../core/errors";
import { blackVega, timeValueVega } from "../curves/black";
import { totalVolOfTimeValue } from "../curves/implied-vol";
import type { Family } from "../models/family";
import { logRatio } from "../numerics/log-ratio";
import type { Slice, Surface, UsedQuote } from "../quotes/chain";
import type { Objective } from "../quotes/settings";

/** One quote, as the optimiser sees it. */
export interface Target {
  readonly quote: UsedQuote;
  /** ln(strike / forward). */
  readonly moneyness: number;
  /** Multiplies the error, which is in price or, for the vol objective, in volatility. */
  readonly weight: number;
}

export interface TargetSlice {
  readonly market: Slice;
  readonly targets: readonly Target[];
}

/** A locked quote would otherwise outweigh all the rest. */
export const LEAST_SHARE_OF_MEDIAN_SPREAD = 0.25;

function spreadWeights({ slices }: Surface): (quote: UsedQuote) => number {
  const spreads = slices
    .flatMap(({ quotes }) => quotes.map(({ bid, ask }) => ask - bid))
    .filter((spread) => spread > 0);
  const least = LEAST_SHARE_OF_MEDIAN_SPREAD * spreads.sort((a, b) => a - b)[spreads.length >> 1];
  return ({ bid, ask }) => 1 / Math.max(ask - bid, least);
}

export function hasSpreads(slices: readonly Slice[]): boolean {
  return slices.some(({ quotes }) => quotes.some(({ bid, ask }) => ask > bid));
}

/** The user's choice, or else the family's own. */
export function objectiveOf({ fitsSpreads }: Family, { settings, slices }: Surface): Objective {
  const { objective } = settings;
  const isQuoted = hasSpreads(slices);
  const rule = "needs bids and asks, and this chain has one price for each option";
  check(objective !== "spread" || isQuoted, "objective", objective, rule);
  if (objective !== "auto") return objective;
  if (settings.areVols) return "vol";
  if (!fitsSpreads) return "price";
  return isQuoted ? "spread" : "vol";
}

export function targetsOf(surface: Surface, objective: Objective): TargetSlice[] {
  const weightOf = objective === "spread" ? spreadWeights(surface) : () => 1;
  return surface.slices.map((market) => ({
    market,
    targets: market.quotes.map((quote) => ({
      quote,
      moneyness: logRatio(quote.strike, market.forward),
      weight: weightOf(quote),
    })),
  }));
}

/** Cuts the items into `count` runs, and gives the middle one of each with its run. */
function sample<Item>(items: readonly Item[], count: number): [Item, readonly Item[]][] {
  const runs = Math.min(count, items.length);
  return Array.from({ length: runs }, (_, i) => {
    const run = items.slice(Math.round((i * items.length) / runs), Math.round(((i + 1) * items.length) / runs));
    return [run[run.length >> 1], run];
  });
}

const squaredWeight = (targets: readonly Target[]): number =>
  targets.reduce((sum, { weight }) => sum + weight * weight, 0);

/** A cheap stand-in for the surface: a few expiries and strikes, each weighted for the neighbours it replaces. */
export function thin(slices: readonly TargetSlice[], expiries: number, strikes: number): TargetSlice[] {
  return sample(slices, expiries).map(([{ market, targets }, neighbours]) => {
    const share = squaredWeight(neighbours.flatMap((slice) => slice.targets)) / squaredWeight(targets);
    return {
      market,
      targets: sample(targets, strikes).map(([target, run]) => ({
        ...target,
        weight: Math.sqrt(share * squaredWeight(run)),
      })),
    };
  });
}

/** The derivative of a quote's price in its volatility. */
export function vegaOf({ discount, forward, years }: Slice, { strike, impliedVol }: UsedQuote): number {
  return discount * Math.sqrt(years) * blackVega(forward, strike, impliedVol * Math.sqrt(years));
}

/** The cost of missing every quote by the given fraction of its volatility. */
export function costOfMissingBy(slices: readonly TargetSlice[], objective: Objective, fraction: number): number {
  let cost = 0;
  for (const { market, targets } of slices) {
    for (const { quote, weight } of targets) {
      const totalVol = quote.impliedVol * Math.sqrt(market.years);
      const unit =
        objective === "vol"
          ? quote.impliedVol
          : market.discount * totalVol * blackVega(market.forward, quote.strike, totalVol);
      cost += (weight * unit * fraction) ** 2 / 2;
    }
  }
  return cost;
}

/** Keeps an optimiser's far trials finite. */
const SMALLEST_TIME_VALUE = 1e-200;

/** The model's volatility for an out-of-the-money value in units of the strike, and its derivative in that value. */
export function volAndSlope(
  { years }: Pick<Slice, "years">,
  moneyness: number,
  value: number,
): { vol: number; slope: number } {
  const distance = Math.abs(moneyness);
  const unit = Math.exp(moneyness / 2);
  const timeValue = Math.min(Math.max(value * unit, SMALLEST_TIME_VALUE), (1 - 1e-12) * Math.exp(-distance / 2));
  const totalVol = totalVolOfTimeValue(distance, timeValue);
  const slope = timeValue === value * unit ? unit / timeValueVega(distance, totalVol) : 0;
  return { vol: totalVol / Math.sqrt(years), slope: slope / Math.sqrt(years) };
}
