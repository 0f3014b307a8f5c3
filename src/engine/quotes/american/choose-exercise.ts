import { stage, type Steps } from "../../core/steps";
import { median } from "../../numerics/median";
import type { Exercise } from "../chain";
import type { PairedExpiry } from "../find-forwards";
import type { Listing } from "../listing";
import type { ChainChoices, ChainSettings, ForwardMarket } from "../settings";
import { offersUnderExercise } from "./american-doubts";
import { americanForwards, priceExpiries } from "./american-forwards";
import { pairedCalls, parityMiss } from "./linear-parity";
import {
  bendsAsPutsDo,
  breaksParity,
  depressesRate,
  europeanMisses,
  inSpreads,
  tellingExpiries,
  undercutsExercise,
} from "./parity-signs";
import { strikePremiums } from "./strip-premiums";

export interface ChosenExercise {
  readonly exercise: Exercise;
  /** A sentence that says why. */
  readonly reason: string;
  readonly isFuture: boolean;
  readonly warnings: readonly string[];
}

/** One reading of the quotes displaces another where its log likelihood is higher by both of these. */
const CLEARLY_BETTER = { inAll: 6, perPair: 0.1 };
/** In halves of a spread. Smaller misses are all alike. */
const NEGLIGIBLE_MISS = 0.05;

const FOUND =
  'The quotes are American, so their early-exercise premium is left out of the fit. Price with "american put" or ' +
  '"american call", and give exercise=american to confirm.';
const SUSPECTED =
  "Put-call parity hints at early exercise, which would bias the rates and forwards. If the options are American, give " +
  "exercise=american; if not, exercise=european.";
const KEPT_BY_LEAST_SQUARES =
  "The quotes are American, and regression=ols leaves their early-exercise premium in, which biases the forwards. " +
  "Leave that option out, or give exercise=american.";

/** The mean log likelihood that the first misses gain over the second, under Student's noise with three degrees of freedom, which stale quotes cannot sway. */
function gainOver(misses: readonly number[], others: readonly number[]): number {
  if (misses.length <= others.length / 2) return -Infinity;
  const scale = Math.max(2 * Math.min(median(misses), median(others) || Infinity), NEGLIGIBLE_MISS);
  const loss = (all: readonly number[]): number =>
    all.reduce((sum, miss) => sum + Math.log1p((miss / scale) ** 2), 0) / all.length;
  return 2 * (loss(others) - loss(misses));
}

function isClearlyBetter(misses: readonly number[], others: readonly number[]): boolean {
  const gain = gainOver(misses, others);
  return gain > CLEARLY_BETTER.perPair && gain * misses.length > CLEARLY_BETTER.inAll;
}

/** The quotes read as American, at the best rates and forwards of that reading. */
interface Trial {
  readonly isFuture: boolean;
  /** How far each pair lies from parity, in halves of its spread. */
  readonly misses: readonly number[];
  /** No quote, bar a stale few, is offered below its exercise value. */
  readonly isPossible: boolean;
}

function* tryAmerican(expiries: readonly PairedExpiry[], market: ForwardMarket, settings: ChainSettings): Steps<Trial> {
  const american = { expiries, market: { ...market, rate: undefined, dividend: undefined } };
  const plain = { ...settings, regression: "robust", forward: "parity" } as const;
  const priced = priceExpiries(american, (yield* americanForwards(american, plain, { isTrial: true })).forwards);
  const misses = priced.flatMap(({ expiry: { expiry, quotes }, black }) => {
    const premiums = strikePremiums(quotes, black);
    const synthetics = expiries.find((one) => one.expiry === expiry)?.synthetics ?? [];
    return pairedCalls(quotes).map((call, i) => inSpreads(parityMiss(quotes, premiums, call, black), synthetics[i]));
  });
  return {
    isFuture: market.isFuture,
    misses: misses.filter(Number.isFinite),
    isPossible: offersUnderExercise(priced) === 0,
  };
}

/** The better of exercise into futures and into the spot. */
function* chooseUnderlying(
  expiries: readonly PairedExpiry[],
  market: ForwardMarket,
  settings: ChainSettings,
  isKnown: boolean,
): Steps<Trial> {
  const first = yield* stage(tryAmerican(expiries, market, settings), 0, 0.5);
  if (isKnown) return first;
  const other = yield* stage(tryAmerican(expiries, { ...market, isFuture: !market.isFuture }, settings), 0.5, 1);
  return other.isPossible && isClearlyBetter(other.misses, first.misses) ? other : first;
}

/** The option's word, else the sheet's, else what the quotes show. */
export function* chooseExercise(
  expiries: readonly PairedExpiry[],
  listing: Listing,
  market: ForwardMarket,
  settings: ChainSettings,
  choices: ChainChoices,
): Steps<ChosenExercise> {
  const stated = choices.exercise ?? listing.exercise;
  const source = choices.exercise ? "the option exercise says" : stated ? "the sheet says" : "the quotes show";
  const european = (reason: string, ...warnings: string[]): ChosenExercise => {
    return { exercise: "european", reason, isFuture: choices.underlyingType === "future", warnings };
  };
  if (stated === "european") return european(`European, as ${source}.`);
  if (listing.vols) {
    const reason = stated
      ? `American, as ${source}; volatilities hold no premium for that.`
      : "European, as volatilities are.";
    return { ...european(reason), exercise: stated ?? "european" };
  }
  const tested = tellingExpiries(expiries);
  const noSign = "European, since neither the sheet nor the quotes show early exercise.";
  // The spot may be stale, so offers below the exercise value settle it only where parity holds.
  const isPlain = (): boolean => !market.isFuture && undercutsExercise(tested, market.spot) && !breaksParity(tested);
  // No other reading can do better than an exact one, so the trial is spared.
  const isExact = (): boolean =>
    europeanMisses(tested).every((miss) => Math.abs(miss) < NEGLIGIBLE_MISS / 10) &&
    !breaksParity(tested) &&
    !depressesRate(tested, market.rate);
  if (!stated && (tested.length === 0 || isPlain() || isExact())) return european(noSign);

  const isKnown = choices.underlyingType !== undefined || market.cashDividends.length > 0;
  const { isFuture, misses } = yield* chooseUnderlying(tested, market, settings, isKnown);
  if (!stated) {
    const straight = europeanMisses(tested);
    const gain = gainOver(misses, straight);
    const isShown = isClearlyBetter(misses, straight) || (bendsAsPutsDo(tested) && breaksParity(tested));
    const isSuspected =
      (gain > CLEARLY_BETTER.perPair / 2 && gain * misses.length > CLEARLY_BETTER.inAll / 2) ||
      (gain > -CLEARLY_BETTER.perPair / 2 && depressesRate(tested, market.rate));
    if (!isShown) return isSuspected ? european(noSign, SUSPECTED) : european(noSign);
  }
  // That option promises the published regression on the quotes as they are.
  if (settings.regression === "ols" && !choices.exercise)
    return european("European, since regression=ols takes the quotes as they are.", KEPT_BY_LEAST_SQUARES);
  const reason = `American${isFuture ? " on futures" : ""}, as ${source}.`;
  return { exercise: "american", reason, isFuture, warnings: stated ? [] : [FOUND] };
}
