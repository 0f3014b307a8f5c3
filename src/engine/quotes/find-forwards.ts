import type { Steps } from "../core/steps";
import { escrowedSpot } from "../curves/curves";
import { rateAt } from "../curves/listed-forwards";
import type { ExpiryForward } from "./chain";
import { type DoubtedForward, type ForwardDoubt } from "./doubts";
import { conflictNotes, type ExpiryQuotes } from "./filter-quotes";
import { leastSquaresParity, type ParityFit, robustParity, type Synthetic, syntheticsOf } from "./parity";
import type { ChainSettings, ForwardMarket } from "./settings";
import { smileForward } from "./smile-forward";

/** An expiry pins its discount factor when the standard error of its rate is below this. */
export const PINNED_RATE_ERROR = 0.0025;
const ROUGH_RATE_ERROR = 0.01;
/** A rate outside these is more likely bad quotes than a real currency's. */
const USUAL_RATES = { lowest: -0.02, highest: 0.2 };
/** Over fewer years than this, a borrowed rate cannot be far enough out to move a price. */
const HARMLESS_EXTRAPOLATION = 0.5;
const LABEL = "Finding forwards";

export interface PairedExpiry extends ExpiryQuotes {
  readonly synthetics: readonly Synthetic[];
  /** Where it has been found elsewhere. */
  readonly discount?: Discount;
}

export const withPairs = (expiry: ExpiryQuotes): PairedExpiry => ({
  ...expiry,
  synthetics: syntheticsOf(expiry.quotes),
});

interface Expiry extends PairedExpiry {
  /** The expiry's own regression, where it has one that makes sense. */
  readonly own: ParityFit | undefined;
}

export interface Discount {
  readonly discount: number;
  /** Undefined where the discount factor comes from elsewhere. */
  readonly fit?: ParityFit;
  readonly note?: string;
  readonly doubt?: ForwardDoubt;
}

export interface Forwards {
  /** An expiry that has no forward is missing. */
  readonly forwards: readonly ExpiryForward[];
  /** The same, each with those of its notes that are doubts. */
  readonly doubted: readonly DoubtedForward[];
}

/** The discount factor and forward of each expiry, from its synthetic forwards (Azzone 2025, §3.1). */
export function* findForwards(
  filtered: readonly PairedExpiry[],
  settings: ChainSettings,
  market: ForwardMarket,
): Steps<Forwards> {
  const { spot, cashDividends } = market;
  const isRobust = settings.regression === "robust";
  const regress = isRobust ? robustParity : leastSquaresParity;
  const expiries: Expiry[] = [];

  for (const expiry of filtered) {
    yield { fraction: expiries.length / filtered.length, label: LABEL };
    const { synthetics } = expiry;
    const needsRate = market.rate === undefined && !expiry.discount;
    const fit = needsRate && synthetics.length >= Math.max(2, settings.minStrikes) ? regress(synthetics) : undefined;
    const isSound = fit && fit.discount > 0 && fit.forward > 0 && (!isRobust || isPlausible(fit, expiry.years));
    expiries.push({ ...expiry, own: isSound ? fit : undefined });
  }

  const curve = isRobust ? curveOf(expiries) : [];
  const hasPairs = expiries.some(({ synthetics }) => synthetics.length > 0);
  // Where other expiries imply a dividend yield, taking none for one of them would be wrong.
  const dividend = market.dividend ?? (hasPairs || market.isFuture ? undefined : 0);
  const found: DoubtedForward[] = [];
  const rates: { years: number; rate: number }[] = [];
  for (const expiry of expiries) {
    yield { fraction: 1, label: LABEL };
    const chosen = expiry.discount ?? discountOf(expiry, curve, market.rate);
    if (!chosen) continue;
    const { discount } = chosen;
    const { years } = expiry;
    rates.push({ years, rate: -Math.log(discount) / years });
    const notes = chosen.note ? [chosen.note] : [];
    const doubts = chosen.doubt ? [chosen.doubt] : [];
    const fit = chosen.fit ?? (expiry.synthetics.length > 0 ? regress(expiry.synthetics, discount) : undefined);
    let forward = fit?.forward ?? NaN;
    if (dividend !== undefined && spot !== undefined) {
      const escrowed = escrowedSpot({ spot, rates, yields: [], cashDividends }, years);
      forward = (escrowed * Math.exp(-dividend * years)) / discount;
      notes.push(`Forward from spot=${spot}${escrowed < spot ? ", cashDividends" : ""} and dividend=${dividend}.`);
      if (market.dividend === undefined && cashDividends.length === 0) doubts.push("no dividend");
    } else if (market.isFuture && !hasPairs) {
      forward = expiry.underlying ?? spot ?? NaN;
      notes.push("The forward is the future's price.");
    } else if (settings.forward === "smile") {
      const refined = smileForward(expiry.quotes, discount, forward);
      notes.push(refined ? "Forward from the smile." : "The smile gives no forward, so this one is from parity.");
      if (!refined) doubts.push("no smile forward");
      forward = refined ?? forward;
    }
    if (forward > 0 && forward < Infinity) found.push(describe(expiry, discount, forward, fit, notes, doubts));
  }

  return { forwards: found.map(({ forward }) => forward), doubted: found };
}

/** The forwards that came with a table of volatilities, at the expiries that passed the filters. */
export function statedForwards(stated: readonly ExpiryForward[], expiries: readonly ExpiryQuotes[]): Forwards {
  const forwards = expiries.flatMap(({ expiry, root }) =>
    stated.filter((row) => row.expiry === expiry).map((row) => ({ ...row, root })),
  );
  return { forwards, doubted: [] };
}

/** Rates from −10% to 60%, with room for noise a few days out. */
function isPlausible({ discount }: ParityFit, years: number): boolean {
  return -Math.log(discount) > -0.1 * years - 0.05 && -Math.log(discount) < 0.6 * years + 0.05;
}

function rateError({ own, years }: Expiry): number {
  return own ? own.discountError / (own.discount * years) : Infinity;
}

/** The expiries that pin their discount factors, or failing that the one that comes nearest. */
function curveOf(expiries: readonly Expiry[]): { years: number; discount: number }[] {
  const best = expiries.reduce((least, expiry) => Math.min(least, rateError(expiry)), Infinity);
  const allowed = Math.max(PINNED_RATE_ERROR, best);
  return expiries.flatMap((expiry) =>
    expiry.own && rateError(expiry) <= allowed ? [{ years: expiry.years, discount: expiry.own.discount }] : [],
  );
}

function discountOf(expiry: Expiry, curve: ReturnType<typeof curveOf>, rate: number | undefined): Discount | undefined {
  const { own, years } = expiry;
  if (rate !== undefined) return { discount: Math.exp(-rate * years), note: `Discount factor from rate=${rate}.` };
  if (curve.length > 0 && !curve.some((point) => point.years === years)) {
    const discount = Math.exp(-rateAt(curve, years) * years);
    // Far beyond the pinned expiries, a rough rate of the expiry's own can still be better than theirs.
    const pinnedYears = curve[curve.length - 1].years;
    const isBeyond = years > 2 * pinnedYears && rateError(expiry) < ROUGH_RATE_ERROR;
    if (!(own && isBeyond && Math.abs(own.discount - discount) > 2 * own.discountError)) {
      const isFar = years - pinnedYears > Math.max(pinnedYears, HARMLESS_EXTRAPOLATION);
      const note = "Discount factor borrowed from the curve, since these quotes do not pin it.";
      return { discount, note, doubt: isFar ? "extrapolated rate" : undefined };
    }
  }
  if (!own) return undefined;
  const fromParity = { discount: own.discount, fit: own };
  if (!(rateError(expiry) <= PINNED_RATE_ERROR && isPlausible(own, years))) {
    const doubt = curve.length > 0 ? "loose rate" : "loose least squares";
    return { ...fromParity, note: "These quotes do not pin the rate; the rate option can.", doubt };
  }
  return doubtIfUnusual(fromParity, years);
}

export function doubtIfUnusual(found: Discount, years: number): Discount {
  const rate = -Math.log(found.discount) / years;
  if (rate >= USUAL_RATES.lowest && rate <= USUAL_RATES.highest) return found;
  return { ...found, note: "This rate is unlikely; the rate option can replace it.", doubt: "unusual rate" };
}

function describe(
  { expiry, years, root, synthetics, conflicts }: Expiry,
  discount: number,
  forward: number,
  fit: ParityFit | undefined,
  notes: string[],
  doubts: ForwardDoubt[],
): DoubtedForward {
  const weights = fit?.weights ?? [];
  const trusted = synthetics.filter((_, i) => weights[i] > 0);
  const bid = trusted.reduce((most, pair) => Math.max(most, pair.bid / discount + pair.strike), -Infinity);
  const ask = trusted.reduce((least, pair) => Math.min(least, pair.ask / discount + pair.strike), Infinity);
  const stale = synthetics.length - trusted.length;
  if (stale > 0) {
    notes.push(`Ignored ${stale} of ${synthetics.length} pairs as off the parity line.`);
    doubts.push("stale pairs");
  }
  notes.push(...conflictNotes(conflicts));
  // Single prices have no spread to make a bid and an ask from.
  const hasSpreads = trusted.some((pair) => pair.ask > pair.bid);
  if (hasSpreads && bid > ask) {
    notes.push("The forward's bid is above its ask, so some quotes are out of step.");
    doubts.push("crossed forward");
  }
  const row = {
    expiry,
    years,
    discount,
    rate: -Math.log(discount) / years,
    forward,
    forwardBid: hasSpreads ? bid : undefined,
    forwardAsk: hasSpreads ? ask : undefined,
    pairs: synthetics.map(({ strike, mid, shown }, i) => ({ strike, synthetic: mid, ...shown, weight: weights[i] })),
    r2: fit?.r2,
    note: notes.join(" "),
    root,
  };
  return { forward: row, doubts };
}
