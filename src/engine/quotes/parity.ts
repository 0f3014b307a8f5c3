import { median } from "../numerics/median";
import type { LiquidQuote } from "./filter-quotes";

/** A long call and a short put of one strike. Parity prices it at discount × (forward − strike). */
export interface Synthetic {
  readonly strike: number;
  readonly mid: number;
  readonly bid: number;
  readonly ask: number;
  /** Where this stands in for an American pair: that pair's own strike, and its mid without the premiums. */
  readonly shown?: { readonly strike: number; readonly synthetic: number };
}

export interface ParityFit {
  readonly discount: number;
  readonly forward: number;
  /** The standard error of the discount factor. It is 0 for a given one, and infinite where nothing checks it. */
  readonly discountError: number;
  /** For each synthetic, from 0 to 1. */
  readonly weights: readonly number[];
  readonly r2: number | undefined;
}

/** A synthetic's price is level − discount × strike. */
interface Line {
  readonly discount: number;
  readonly level: number;
}

/** Tukey's biweight ignores a residual beyond this many deviations. */
const BIWEIGHT_LIMIT = 4.685;
const DEVIATIONS_A_MEDIAN = 1.4826;
/** A few mids can line up by chance, so their noise is taken to be at least this part of the spread. */
const LEAST_NOISE = 0.03;
const MOST_STARTING_PAIRS = 24;
const MOST_REWEIGHTINGS = 12;
const SETTLED = 1e-8;

/** `quotes` are in order of strike, with a call before its put. */
export function syntheticsOf(quotes: readonly LiquidQuote[]): Synthetic[] {
  const synthetics: Synthetic[] = [];
  for (let i = 1; i < quotes.length; i++) {
    const [call, put] = [quotes[i - 1], quotes[i]];
    if (call.strike !== put.strike) continue;
    synthetics.push({ strike: call.strike, mid: call.mid - put.mid, bid: call.bid - put.ask, ask: call.ask - put.bid });
  }
  return synthetics;
}

/** Azzone (2025), equation (9). With a discount factor given, only the forward is fitted. */
export function leastSquaresParity(synthetics: readonly Synthetic[], discount?: number): ParityFit {
  return weightedParity(
    synthetics,
    synthetics.map(() => 1),
    discount,
  );
}

/**
 * Weights each pair by its spread, and gives stale pairs no weight: Tukey's biweight, started from
 * Siegel's repeated median, which holds until half the pairs are wrong.
 */
export function robustParity(synthetics: readonly Synthetic[], givenDiscount?: number): ParityFit {
  const typicalSpread = median(synthetics.map(({ bid, ask }) => ask - bid));
  const spreads = synthetics.map(({ bid, ask }) => ask - bid).filter((spread) => spread > 0);
  // A locked quote must not take all the weight, and single prices have no spread at all.
  const leastWidth = spreads.sort((a, b) => a - b)[spreads.length >> 2] / 4;
  const widths = synthetics.map(({ bid, ask }) => (typicalSpread > 0 ? Math.max(ask - bid, leastWidth) : 1));
  const leastDeviation = typicalSpread > 0 ? LEAST_NOISE : 1e-12 * synthetics[0].strike;

  const residualsFrom = ({ discount, level }: Line): number[] =>
    synthetics.map(({ strike, mid }, i) => (mid + discount * strike - level) / widths[i]);

  // Where wide quotes are many and lopsided, the tighter half alone starts nearer the truth.
  const tight = synthetics.filter(({ bid, ask }) => ask - bid <= typicalSpread);
  const starts = (tight.length > 1 ? [synthetics, tight] : [synthetics]).map((some) => medianLine(some, givenDiscount));
  const misses = (line: Line): number =>
    residualsFrom(line).reduce((total, residual) => total + Math.min(residual ** 2, 1), 0);
  let line = starts.reduce((best, other) => (misses(other) < misses(best) ? other : best));
  const deviation = Math.max(DEVIATIONS_A_MEDIAN * median(residualsFrom(line).map(Math.abs)), leastDeviation);
  // A pair that the line passes within the spread of is not stale, nor is one that only rounding puts off it.
  const limit = Math.max(BIWEIGHT_LIMIT * deviation, typicalSpread > 0 ? 0.5 : 2 * lastDigit(synthetics));

  for (let pass = 1; ; pass++) {
    const weights = residualsFrom(line).map(
      (residual, i) => (Math.max(1 - (residual / limit) ** 2, 0) / widths[i]) ** 2,
    );
    const fit = weightedParity(synthetics, weights, givenDiscount, leastDeviation);
    const move = Math.abs(fit.discount - line.discount) + Math.abs((fit.discount * fit.forward) / line.level - 1);
    if (pass === MOST_REWEIGHTINGS || !(move > SETTLED)) return fit;
    line = { discount: fit.discount, level: fit.discount * fit.forward };
  }
}

/** The unit of the last decimal that the prices show. */
function lastDigit(synthetics: readonly Synthetic[]): number {
  const isWhole = (value: number): boolean => Math.abs(value - Math.round(value)) < 1e-4;
  return [0.01, 1e-3, 1e-4, 1e-5].find((unit) => synthetics.every(({ mid }) => isWhole(mid / unit))) ?? 0;
}

function medianLine(synthetics: readonly Synthetic[], discount = -repeatedMedianSlope(synthetics)): Line {
  return { discount, level: median(synthetics.map(({ strike, mid }) => mid + discount * strike)) };
}

function repeatedMedianSlope(synthetics: readonly Synthetic[]): number {
  const stride = Math.ceil(synthetics.length / MOST_STARTING_PAIRS);
  const sample = synthetics.filter((_, i) => i % stride === 0);
  const slopesFrom = (from: Synthetic): number[] =>
    sample.filter((to) => to !== from).map((to) => (to.mid - from.mid) / (to.strike - from.strike));
  return median(sample.map((from) => median(slopesFrom(from))));
}

function weightedParity(
  synthetics: readonly Synthetic[],
  weights: readonly number[],
  givenDiscount: number | undefined,
  leastDeviation = 0,
): ParityFit {
  const sum = (term: (synthetic: Synthetic) => number): number =>
    synthetics.reduce((total, synthetic, i) => total + weights[i] * term(synthetic), 0);
  const totalWeight = sum(() => 1);
  const meanStrike = sum(({ strike }) => strike) / totalWeight;
  const meanMid = sum(({ mid }) => mid) / totalWeight;
  const strikeSquares = sum(({ strike }) => (strike - meanStrike) ** 2);
  const discount = givenDiscount ?? -sum(({ strike, mid }) => (strike - meanStrike) * (mid - meanMid)) / strikeSquares;

  const residualSquares = sum(({ strike, mid }) => (mid - meanMid + discount * (strike - meanStrike)) ** 2);
  const midSquares = sum(({ mid }) => (mid - meanMid) ** 2);
  const freedom = weights.filter((weight) => weight > 0).length - 2;
  const deviation = freedom > 0 ? Math.max(Math.sqrt(residualSquares / freedom), leastDeviation) : Infinity;
  const heaviest = weights.reduce((most, weight) => Math.max(most, weight), 0);
  return {
    discount,
    forward: meanStrike + meanMid / discount,
    discountError: givenDiscount === undefined ? deviation / Math.sqrt(strikeSquares) : 0,
    weights: weights.map((weight) => weight / heaviest),
    r2: freedom >= 0 && midSquares > 0 ? 1 - residualSquares / midSquares : undefined,
  };
}
