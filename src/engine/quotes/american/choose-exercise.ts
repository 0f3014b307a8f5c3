import { stage, type Steps } from "../../core/steps";
import type { Exercise } from "../chain";
import type { PairedExpiry } from "../find-forwards";
import type { Listing } from "../listing";
import type { ChainChoices, ChainSettings, ForwardMarket } from "../settings";
import { americanForwards, priceExpiries } from "./american-forwards";
import { pairedCalls, parityMiss } from "./linear-parity";
import { bendsAsPutsDo, breaksParity, depressesRate, europeanMisses, inSpreads, tellingExpiries } from "./parity-signs";
import { strikePremiums } from "./strip-premiums";

export interface ChosenExercise {
  readonly exercise: Exercise;
  /** A sentence that says why. */
  readonly reason: string;
  readonly isFuture: boolean;
  readonly warnings: readonly string[];
}

/** One reading of the quotes displaces another where its typical miss is below this share of the other's. */
const CLEARLY_BETTER = 0.6;
const NO_WORSE = 1.05;
/** In halves of a spread. Smaller misses are all alike. */
const NEGLIGIBLE_MISS = 0.05;

const FOUND =
  'The quotes are American, so their early-exercise premium is left out of the fit. Price with "american put" or ' +
  '"american call", and give exercise=american to confirm.';
const SUSPECTED =
  "Put-call parity gives too low a rate, as early exercise makes it do. If the options are American, give " +
  "exercise=american; if not, exercise=european.";
const KEPT_BY_LEAST_SQUARES =
  "The quotes are American, and regression=ols leaves their early-exercise premium in, which biases the forwards. " +
  "Leave that option out, or give exercise=american.";

/** A geometric mean, which stale quotes cannot take over. */
function typical(misses: readonly number[]): number {
  const logs = misses.filter(Number.isFinite).map((miss) => Math.log(miss + NEGLIGIBLE_MISS));
  return logs.length > misses.length / 2 ? Math.exp(logs.reduce((sum, log) => sum + log, 0) / logs.length) : Infinity;
}

/** How far the pairs typically lie from American parity, at its best rates and forwards. */
function* americanMiss(
  expiries: readonly PairedExpiry[],
  market: ForwardMarket,
  settings: ChainSettings,
): Steps<number> {
  const american = { expiries, market: { ...market, rate: undefined, dividend: undefined } };
  const { forwards } = yield* americanForwards(
    american,
    { ...settings, regression: "robust", forward: "parity" },
    { isTrial: true },
  );
  const misses = priceExpiries(american, forwards).flatMap(({ expiry: { expiry, quotes }, black }) => {
    const premiums = strikePremiums(quotes, black);
    const synthetics = expiries.find((one) => one.expiry === expiry)?.synthetics ?? [];
    return pairedCalls(quotes).map((call, i) => inSpreads(parityMiss(quotes, premiums, call, black), synthetics[i]));
  });
  return typical(misses);
}

/** Whether the options are exercised into futures, and how well that or the spot explains the pairs. */
function* chooseUnderlying(
  expiries: readonly PairedExpiry[],
  market: ForwardMarket,
  settings: ChainSettings,
  isKnown: boolean,
): Steps<{ isFuture: boolean; miss: number }> {
  const { isFuture } = market;
  const miss = yield* stage(americanMiss(expiries, market, settings), 0, 0.5);
  if (isKnown) return { isFuture, miss };
  const other = yield* stage(americanMiss(expiries, { ...market, isFuture: !isFuture }, settings), 0.5, 1);
  return other < CLEARLY_BETTER * miss ? { isFuture: !isFuture, miss: other } : { isFuture, miss };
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
  const [isBroken, isLow] = stated ? [] : [breaksParity(tested), depressesRate(tested, market.rate)];
  if (!stated && !isBroken && !isLow) return european(noSign);

  const isKnown = choices.underlyingType !== undefined || market.cashDividends.length > 0;
  const { isFuture, miss } = yield* chooseUnderlying(tested, market, settings, isKnown);
  if (!stated) {
    const share = miss / typical(europeanMisses(tested));
    const isShown = share < CLEARLY_BETTER || (isBroken && bendsAsPutsDo(tested));
    if (!isShown) return isLow && share < NO_WORSE ? european(noSign, SUSPECTED) : european(noSign);
  }
  // That option promises the published regression on the quotes as they are.
  if (settings.regression === "ols" && !choices.exercise)
    return european("European, since regression=ols takes the quotes as they are.", KEPT_BY_LEAST_SQUARES);
  const reason = `American${isFuture ? " on futures" : ""}, as ${source}.`;
  return { exercise: "american", reason, isFuture, warnings: stated ? [] : [FOUND] };
}
