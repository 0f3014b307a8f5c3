import type { Steps } from "../core/steps";
import { rateAt } from "../curves/listed-forwards";
import type { ExpiryForward } from "./chain";
import { looksAmerican } from "./early-exercise";
import { conflictNotes, type ExpiryQuotes } from "./filter-quotes";
import { leastSquaresParity, type ParityFit, robustParity, type Synthetic, syntheticsOf } from "./parity";
import type { ChainChoices, ChainSettings } from "./settings";
import { smileForward } from "./smile-forward";

/** An expiry pins its discount factor when the standard error of its rate is below this. */
const PINNED_RATE_ERROR = 0.0025;
const ROUGH_RATE_ERROR = 0.01;
const LABEL = "Finding forwards";

interface Expiry extends ExpiryQuotes {
  readonly synthetics: readonly Synthetic[];
  /** The expiry's own regression, where it has one that makes sense. */
  readonly own: ParityFit | undefined;
}

interface Discount {
  readonly discount: number;
  /** Undefined where the discount factor comes from elsewhere. */
  readonly fit?: ParityFit;
  readonly note?: string;
}

export interface Forwards {
  /** An expiry that has no forward is missing. */
  readonly forwards: ExpiryForward[];
  readonly looksAmerican: boolean;
}

/** The discount factor and forward of each expiry, from its synthetic forwards (Azzone 2025, §3.1). */
export function* findForwards(
  filtered: readonly ExpiryQuotes[],
  settings: ChainSettings,
  choices: ChainChoices,
  spot: number | undefined,
): Steps<Forwards> {
  const isRobust = settings.regression === "robust";
  const regress = isRobust ? robustParity : leastSquaresParity;
  const expiries: Expiry[] = [];

  for (const expiry of filtered) {
    yield { fraction: expiries.length / filtered.length, label: LABEL };
    const synthetics = syntheticsOf(expiry.quotes);
    const fit = synthetics.length >= Math.max(2, settings.minStrikes) ? regress(synthetics) : undefined;
    const isSound = fit && fit.discount > 0 && fit.forward > 0 && (!isRobust || isPlausible(fit, expiry.years));
    expiries.push({ ...expiry, synthetics, own: isSound ? fit : undefined });
  }

  const curve = isRobust ? curveOf(expiries) : [];
  const hasPairs = expiries.some(({ synthetics }) => synthetics.length > 0);
  // Where other expiries imply a dividend yield, taking none for one of them would be wrong.
  const dividend = choices.dividend ?? (hasPairs ? undefined : 0);
  const forwards: ExpiryForward[] = [];
  for (const expiry of expiries) {
    yield { fraction: 1, label: LABEL };
    const chosen = discountOf(expiry, curve, choices.rate);
    if (!chosen) continue;
    const { discount } = chosen;
    const notes = chosen.note ? [chosen.note] : [];
    const fit = chosen.fit ?? (expiry.synthetics.length > 0 ? regress(expiry.synthetics, discount) : undefined);
    let forward = fit?.forward ?? NaN;
    if (dividend !== undefined && spot !== undefined) {
      forward = (spot * Math.exp(-dividend * expiry.years)) / discount;
      notes.push(`Forward from spot=${spot} and dividend=${dividend}.`);
    } else if (settings.forward === "smile") {
      const refined = smileForward(expiry.quotes, discount, forward);
      notes.push(refined ? "Forward from the smile." : "The smile gives no forward, so this one is from parity.");
      forward = refined ?? forward;
    }
    if (forward > 0 && forward < Infinity) forwards.push(describe(expiry, discount, forward, fit, notes));
  }

  return { forwards, looksAmerican: looksAmerican(expiries) };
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
    const isBeyond = years > 2 * curve[curve.length - 1].years && rateError(expiry) < ROUGH_RATE_ERROR;
    if (!(own && isBeyond && Math.abs(own.discount - discount) > 2 * own.discountError)) {
      return { discount, note: "Discount factor borrowed from the curve, since these quotes do not pin it." };
    }
  }
  if (!own) return undefined;
  const isPinned = rateError(expiry) <= PINNED_RATE_ERROR && isPlausible(own, years);
  const note = isPinned ? undefined : "These quotes do not pin the rate; the rate option can.";
  return { discount: own.discount, fit: own, note };
}

function describe(
  { expiry, years, root, synthetics, conflicts }: Expiry,
  discount: number,
  forward: number,
  fit: ParityFit | undefined,
  notes: string[],
): ExpiryForward {
  const weights = fit?.weights ?? [];
  const trusted = synthetics.filter((_, i) => weights[i] > 0);
  const bid = trusted.reduce((most, pair) => Math.max(most, pair.bid / discount + pair.strike), -Infinity);
  const ask = trusted.reduce((least, pair) => Math.min(least, pair.ask / discount + pair.strike), Infinity);
  const stale = synthetics.length - trusted.length;
  if (stale > 0) notes.push(`Ignored ${stale} of ${synthetics.length} pairs as off the parity line.`);
  notes.push(...conflictNotes(conflicts));
  // Single prices have no spread to make a bid and an ask from.
  const hasSpreads = trusted.some((pair) => pair.ask > pair.bid);
  if (hasSpreads && bid > ask) notes.push("The forward's bid is above its ask, so some quotes are out of step.");
  return {
    expiry,
    years,
    discount,
    rate: -Math.log(discount) / years,
    forward,
    forwardBid: hasSpreads ? bid : undefined,
    forwardAsk: hasSpreads ? ask : undefined,
    pairs: synthetics.map(({ strike, mid }, i) => ({ strike, synthetic: mid, weight: weights[i] })),
    r2: fit?.r2,
    note: notes.join(" "),
    root,
  };
}
