// Strikes that are quoted by delta, under the conventions of Reiswich and Wystup (2010).
import { type OptionType, signOf } from "../instruments/payoff";
import { findRoot } from "../numerics/find-root";
import { millsRatio, normalCdf } from "../numerics/normal";

export const DELTA_CONVENTIONS = ["forward", "spot", "forwardPremium", "spotPremium"] as const;
export type DeltaConvention = (typeof DELTA_CONVENTIONS)[number];

export interface DeltaTerms {
  readonly convention: DeltaConvention;
  readonly forward: number;
  readonly totalVol: number;
  /** The discount factor of the dividend yield, or of the foreign rate. Only spot deltas use it. */
  readonly yieldDiscount: number;
}

const FAR = 30;
const TOLERANCE = 1e-14;

export const isSpotDelta = (convention: DeltaConvention): boolean => convention.startsWith("spot");
const includesPremium = (convention: DeltaConvention): boolean => convention.endsWith("Premium");

/** Where the deltas of a call and a put cancel. */
export function neutralStrike({ convention, forward, totalVol }: DeltaTerms): number {
  return forward * Math.exp(((includesPremium(convention) ? -1 : 1) * totalVol * totalVol) / 2);
}

/** `size` is the delta without its sign. Undefined where no strike has it. */
export function strikeAtDelta(type: OptionType, size: number, terms: DeltaTerms): number | undefined {
  const { convention, forward, totalVol, yieldDiscount } = terms;
  const sign = signOf(type);
  const target = isSpotDelta(convention) ? size / yieldDiscount : size;
  const moneyness = (d2: number): number => Math.exp(-totalVol * (d2 + totalVol / 2));
  const hasPremium = includesPremium(convention);
  const miss = (d2: number): number =>
    (hasPremium ? moneyness(d2) * normalCdf(sign * d2) : normalCdf(sign * (d2 + totalVol))) - target;
  // With its premium a call's delta rises and then falls with the strike, and the market quotes the higher strike.
  const peak = (): number => findRoot((d2) => totalVol * millsRatio(d2) - 1, -FAR, FAR, TOLERANCE);
  const highest = hasPremium && type === "call" ? peak() : FAR;
  return miss(-FAR) * miss(highest) < 0 ? forward * moneyness(findRoot(miss, -FAR, highest, TOLERANCE)) : undefined;
}
