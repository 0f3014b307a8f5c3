// The discount factor and the forward of each expiry, from the sheet and the options. Volatilities imply neither.
import { spellDate } from "../../../core/calendar";
import { check } from "../../../core/errors";
import { type CashDividend, escrowedSpot } from "../../../curves/curves";
import { isSpotDelta } from "../../../curves/delta-strike";
import { type ZeroCurve, zeroRate } from "../../../curves/zero-curve";
import type { ExpiryForward } from "../../../quotes/chain";
import type { ChainOptions } from "../chain-options";
import { askFor, type Gap, optionGap } from "../questions";
import type { Remarks } from "./read-vols";
import type { Term } from "./vol-words";

/** What the sheet states for one expiry. Rates are fractions. */
export interface ExpiryTerms extends Partial<Record<Term, number>> {
  readonly expiry: number;
  readonly years: number;
}

export interface VolMarket {
  readonly spot: number | undefined;
  /** In order of time. */
  readonly expiries: readonly ExpiryTerms[];
  readonly cashDividends: readonly CashDividend[];
  /** A strike near the money, as a trial spot. */
  readonly middle: number;
  readonly needsSpot: boolean;
  readonly isByDelta: boolean;
}

/** A forward further from the spot than this factor a year is something else, such as forward points. */
const FASTEST_GROWTH = 2;

function curveOf(
  expiries: readonly ExpiryTerms[],
  rateOf: (terms: ExpiryTerms) => number | undefined,
): ZeroCurve | undefined {
  const curve = expiries
    .map((terms) => ({ years: terms.years, rate: rateOf(terms) ?? NaN }))
    .filter(({ rate }) => Number.isFinite(rate));
  return curve.length > 0 ? curve : undefined;
}

export function volForwards(market: VolMarket, options: ChainOptions, { notes, warnings }: Remarks): ExpiryForward[] {
  const { spot, expiries, cashDividends, needsSpot, isByDelta } = market;
  const isFuture = options.underlyingType === "future";
  const hasForwards = expiries.some(({ forward }) => forward !== undefined);
  const statedRates = curveOf(
    expiries,
    ({ rate, discount = NaN, years }) => options.rate ?? rate ?? -Math.log(discount) / years,
  );
  const yields = curveOf(expiries, ({ dividend }) => options.dividend ?? dividend);
  const hasSpotDelta = isByDelta && isSpotDelta(options.delta ?? "forward");

  const gaps: Gap[] = [];
  if (spot === undefined && (needsSpot || hasSpotDelta || !hasForwards || options.dividend !== undefined)) {
    gaps.push(optionGap("the spot", "spot=?", { spot: market.middle }));
  }
  if (!statedRates && (!hasForwards || (hasSpotDelta && !yields)))
    gaps.push(optionGap("the rate", "rate=?", { rate: 0 }));
  if (gaps.length > 0 && !hasForwards && !yields && !isFuture && cashDividends.length === 0) {
    gaps.push(optionGap("the dividend yield or foreign rate", "dividend=?", { dividend: 0 }));
  }
  if (gaps.length > 0) throw askFor(...gaps);

  const anchor = spot ?? expiries.find(({ forward }) => forward)?.forward ?? NaN;
  const growths = curveOf(expiries, ({ forward = NaN, years }) => Math.log(forward / anchor) / years);
  const at = (curve: ZeroCurve | undefined, years: number): number => (curve ? zeroRate(curve, years) : 0);
  const rates =
    statedRates ??
    expiries.map(({ years }) => ({ years, rate: spot === undefined ? 0 : at(growths, years) + at(yields, years) }));
  if (!statedRates && (spot === undefined || !yields)) {
    const guess = spot === undefined ? "0" : "the growth of the forwards";
    warnings.push(
      `No rate is given, so it is taken as ${guess}. That moves prices but no volatility; give the option rate.`,
    );
  }
  const usesForwards = hasForwards && !(options.dividend !== undefined && statedRates);
  if (!usesForwards && !yields && !isFuture && cashDividends.length === 0) {
    warnings.push("The forwards assume no dividend or foreign rate; give the option dividend, even if it is 0.");
  }
  notes.push(
    usesForwards
      ? `Forwards are the sheet's.`
      : isFuture
        ? "The forward is the future's price."
        : "Forwards are from the spot, the rate and the yield.",
  );

  return expiries.map(({ expiry, years, forward: stated }) => {
    const rate = zeroRate(rates, years);
    const carried = (): number =>
      escrowedSpot({ spot: anchor, rates, yields: [], cashDividends }, years) *
      Math.exp((rate - at(yields, years)) * years);
    const forward = usesForwards
      ? (stated ?? anchor * Math.exp(at(growths, years) * years))
      : isFuture
        ? anchor
        : carried();
    const isPlausible = !usesForwards || Math.abs(Math.log(forward / anchor)) < Math.log(FASTEST_GROWTH) * (1 + years);
    const rule = `at ${spellDate(expiry)} this is too far from ${anchor}; give outright forwards, or the options rate and dividend`;
    check(isPlausible, "forward", forward, rule);
    const unquoted = { forwardBid: undefined, forwardAsk: undefined, pairs: [], r2: undefined, note: "", root: "" };
    return { expiry, years, discount: Math.exp(-rate * years), rate, forward, ...unquoted };
  });
}
