import { escrowedSpot } from "../../curves/curves";
import { clamp } from "../../numerics/clamp";
import type { Estimate } from "../../numerics/estimate";
import type { BlackPremiums } from "../../pricing/black-premiums/black-premiums";
import { type ParityFit, robustParity } from "../parity";
import { type EquivalentPair, nearTheMoney, PREMIUM_DOUBT } from "./linear-parity";
import { poolRates, type RateReading } from "./pool-rates";

export interface RateEvidence {
  readonly black: BlackPremiums;
  readonly pairs: readonly EquivalentPair[];
}

const FEWEST_PAIRS = 3;
/** As a share of the spot: how well it matches the moment of the quotes. */
const SPOT_ERROR = 5e-4;
/** Where the quotes say nothing, the rate is taken to be the growth of the forward, within these and this error. */
const GUESS = { lowest: 0, highest: 0.5, error: 0.03 };

/** The error in the regression's slope if every premium is off by the same share, which no number of pairs averages out. */
function premiumBias(pairs: readonly EquivalentPair[], { weights }: ParityFit): number {
  const sum = (term: (pair: EquivalentPair) => number): number =>
    pairs.reduce((total, pair, i) => total + weights[i] * term(pair), 0);
  const centre = sum(({ strike }) => strike) / sum(() => 1);
  const slope = sum((pair) => (pair.strike - centre) * pair.netPremium) / sum(({ strike }) => (strike - centre) ** 2);
  return PREMIUM_DOUBT * slope;
}

function readRate({ black, pairs }: RateEvidence, dividend: number | undefined): RateReading {
  const { curves, years, discount } = black;
  const rate = -Math.log(discount) / years;
  let found: Estimate | undefined;
  if (dividend !== undefined && pairs.length > 0) {
    // With the yield known, the forward gives the rate far better than the slope does.
    const { forward } = robustParity(nearTheMoney(pairs), discount);
    found = { value: dividend + Math.log(forward / escrowedSpot(curves, years)) / years, error: SPOT_ERROR / years };
  } else if (pairs.length >= FEWEST_PAIRS) {
    const fit = robustParity(pairs);
    const error = Math.hypot(fit.discountError, premiumBias(pairs, fit)) / (discount * years);
    found = { value: rate + (1 - fit.discount / discount) / years, error };
  }
  return found && Number.isFinite(found.value + found.error)
    ? { value: found.value, error: Math.max(found.error, 1e-6), years }
    : { value: rate, error: Infinity, years };
}

/** The next zero rate of each expiry, with its standard error. */
export function americanRates(expiries: readonly RateEvidence[], dividend: number | undefined): Estimate[] {
  const { curves, forward, years } = expiries[expiries.length - 1].black;
  const growth = Math.log(forward / escrowedSpot(curves, years)) / years;
  const guess = { value: clamp(growth, GUESS.lowest, GUESS.highest), error: GUESS.error };
  const readings = expiries.map((expiry) => readRate(expiry, dividend));
  return poolRates(readings, guess);
}
