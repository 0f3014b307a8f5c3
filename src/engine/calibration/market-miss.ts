import { spellDate } from "../core/calendar";
import { ADDITIVE } from "../models/families/additive";
import type { Family } from "../models/family";
import type { UsedQuote } from "../quotes/chain";
import { quotesInArbitrage } from "./arbitrage";
import type { FittedSlice } from "./calibration";
import { errorsOf } from "./score";
import { spreadVols } from "./spread-vols";
import { hasSpreads } from "./targets";

/** How far outside the spread a good fit may lie, as a share of the volatility: over the surface, and at one expiry. */
const SURFACE_MISS = 0.01;
const EXPIRY_MISS = 0.03;
/** The same at one quote, for a model that is meant to lie inside every spread. */
const QUOTE_MISS = 0.01;
/** The half spread allowed to a quote that has one price, as a share of its volatility. */
const PRESUMED_HALF_SPREAD = 0.01;

interface Miss {
  readonly expiry: number;
  readonly quote: UsedQuote;
  /** The distance of the model's volatility from the spread, as a share of the quoted one. */
  readonly share: number;
}

function missesOf({ market, impliedVols }: FittedSlice): Miss[] {
  return market.quotes.map((quote, i) => {
    const { bidVol, askVol } = spreadVols(market, quote);
    const distance = Math.max(bidVol - impliedVols[i], impliedVols[i] - askVol) / quote.impliedVol;
    const share = Math.max(distance - (quote.ask > quote.bid ? 0 : PRESUMED_HALF_SPREAD), 0);
    return { expiry: market.expiry, quote, share };
  });
}

const points = (vol: number): string => (100 * vol).toFixed(vol < 0.01 ? 2 : 1);
const sumOfSquares = (misses: readonly Miss[]): number => misses.reduce((sum, { share }) => sum + share * share, 0);
const rootMeanSquare = (misses: readonly Miss[]): number => Math.sqrt(sumOfSquares(misses) / misses.length);
const worstOf = (misses: readonly Miss[]): Miss => misses.reduce((a, b) => (b.share > a.share ? b : a));

/** As the option exclude takes it. */
function spellQuote({ expiry, quote: { type, strike } }: Miss): string {
  return `${spellDate(expiry)}:${type[0].toUpperCase()}${strike}`;
}

function remedy(
  family: Family,
  slices: readonly FittedSlice[],
  misses: readonly Miss[],
  held: readonly string[],
): string {
  const inArbitrage = quotesInArbitrage(slices.map(({ market }) => market));
  const forced = misses.filter(({ quote }) => inArbitrage.has(quote));
  // Where most of the miss is at quotes that contradict each other, a freer model would miss them too.
  if (sumOfSquares(forced) > sumOfSquares(misses) / 2) {
    const suspect = spellQuote(worstOf(forced));
    return `The quotes hold an arbitrage, so no model fits them all. Look for stale ones, such as ${suspect}, and drop them with the option exclude.`;
  }
  if (family !== ADDITIVE) return "Calibrate ADDITIVE, which follows a whole surface more closely.";
  if (held.includes("lambda")) return "Calibrate ADDITIVE to these quotes.";
  return held.length > 0
    ? "Hold no parameters, so that all are fitted."
    : "No other model follows a surface more closely. Price those strikes from their quotes, or if they are stale drop them with the option exclude.";
}

function overallMiss(slices: readonly FittedSlice[], misses: readonly Miss[][]): string | undefined {
  const ofExpiries = misses.map(rootMeanSquare);
  const most = Math.max(...ofExpiries);
  if (rootMeanSquare(misses.flat()) <= SURFACE_MISS && most <= EXPIRY_MISS) return undefined;
  const { volRmse, insideSpread } = errorsOf(slices);
  const worst = slices[ofExpiries.indexOf(most)];
  const atWorst =
    slices.length > 1 ? `, and by ${points(worst.errors.volRmse)} at ${spellDate(worst.market.expiry)}` : "";
  const inside = hasSpreads(slices.map(({ market }) => market))
    ? `; ${Math.floor(100 * insideSpread)}% of its prices are inside the spread`
    : "";
  return `The fit misses the market by ${points(volRmse)} volatility points${atWorst}${inside}.`;
}

function localMiss(misses: readonly Miss[]): string | undefined {
  const far = misses.filter(({ share }) => share > QUOTE_MISS);
  if (far.length === 0) return undefined;
  const [first, last] = [far[0], far[far.length - 1]].map(({ expiry }) => spellDate(expiry));
  const worst = worstOf(far);
  const size = `${points(worst.share * worst.quote.impliedVol)} volatility points`;
  const when = first === last ? `at ${first}` : `from ${first} to ${last}`;
  const outside = misses.filter(({ share }) => share > 0).length;
  return (
    `The fit misses ${outside} of ${misses.length} quotes, and ${far.length} ${when} by over ${100 * QUOTE_MISS}% of ` +
    `the volatility. The worst is ${spellQuote(worst)}, by ${size}.`
  );
}

/** Says by how much a model misses the quotes, and what to do. Nothing for a good fit. */
export function missWarnings(family: Family, slices: readonly FittedSlice[], held: readonly string[]): string[] {
  const misses = slices.map(missesOf);
  const miss = overallMiss(slices, misses) ?? (family.fitsSpreads ? localMiss(misses.flat()) : undefined);
  return miss ? [`${miss} ${remedy(family, slices, misses.flat(), held)}`] : [];
}
