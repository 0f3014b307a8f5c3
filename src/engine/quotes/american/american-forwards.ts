import { stage, type Steps } from "../../core/steps";
import type { Curves } from "../../curves/curves";
import { clamp } from "../../numerics/clamp";
import type { Estimate } from "../../numerics/estimate";
import { BlackPremiums } from "../../pricing/black-premiums/black-premiums";
import type { AmericanQuotes, ExpiryForward } from "../chain";
import { curvesOf } from "../chain-curves";
import type { ExpiryQuotes } from "../filter-quotes";
import {
  type Discount,
  doubtIfUnusual,
  findForwards,
  type Forwards,
  PINNED_RATE_ERROR,
  withPairs,
} from "../find-forwards";
import type { ChainSettings } from "../settings";
import { withAmericanDoubts } from "./forward-doubts";
import { americanRates } from "./american-rates";
import { type EquivalentPair, equivalentPairs, nearTheMoney, type PairSlopes, pairSlopes } from "./linear-parity";
import { strikePremiums } from "./strip-premiums";

/** By expiry, what to add to the Black–Scholes premium of each quote. */
export type Corrections = ReadonlyMap<number, readonly number[]>;

/** One expiry's quotes, on the curves that a set of forwards gives it. */
export interface PricedExpiry {
  readonly expiry: ExpiryQuotes;
  readonly row: ExpiryForward;
  readonly black: BlackPremiums;
}

const LABEL = "Taking out early-exercise premiums";
const FIRST_RATE = 0.03;
const TRIAL = { rounds: 4, settled: 3e-4 };
const FULL_STEPS = 4;
const PATIENT_ROUNDS = 6;
const MOST_ROUNDS = 12;
/** A forward has settled when it moves by less than this share of itself, or the next of its own spread. */
const SETTLED = 2e-5;
const SHARE_OF_SPREAD = 0.05;
/** The pairs' slopes still hold after a move of this size at one year. */
const SLOPES_HOLD = 3e-3;
/** The premiums are about linear over this change of the rate. */
const LONGEST_RATE_STEP = 0.03;
/** Above this, the step grows with the rate. */
const HIGH_RATE = 0.05;
/** Of the discount factor of an expiry whose rate is borrowed. */
const HARMLESS_ERROR = 0.005;

/** An option on a future is exercised into that future, whatever the others do. */
export function priceExpiries(
  { expiries, market }: AmericanQuotes,
  forwards: readonly ExpiryForward[],
): PricedExpiry[] {
  if (forwards.length === 0) return [];
  const common = curvesOf({ ...market, forwards });
  const curvesAt = ({ forward }: ExpiryForward): Curves =>
    market.isFuture ? { spot: forward, rates: common.rates, yields: common.rates, cashDividends: [] } : common;
  return expiries.flatMap((expiry) => {
    const row = forwards.find((one) => one.expiry === expiry.expiry);
    return row ? [{ expiry, row, black: new BlackPremiums(curvesAt(row), row.years) }] : [];
  });
}

function discountOf(rates: readonly Estimate[], i: number, years: number): Discount {
  const discount = Math.exp(-rates[i].value * years);
  if (!rates.some(({ error }) => error <= PINNED_RATE_ERROR))
    return { discount, note: "These quotes do not pin the rate; the rate option can.", doubt: "loose rate" };
  if (rates[i].error * years <= HARMLESS_ERROR) return doubtIfUnusual({ discount }, years);
  return { discount, note: "The rate is borrowed from much nearer expiries.", doubt: "extrapolated rate" };
}

/** The forwards that leave the premiums in. Without a rate they need some expiry to have enough pairs for one. */
function firstForwards({ expiries, market }: AmericanQuotes, settings: ChainSettings): Steps<Forwards> {
  const paired = expiries.map(withPairs);
  const fewest = market.dividend === undefined ? Math.max(2, settings.minStrikes) : 1;
  const hasRate = paired.some(({ synthetics }) => synthetics.length >= fewest);
  return findForwards(paired, settings, { ...market, rate: market.rate ?? (hasRate ? FIRST_RATE : undefined) });
}

/** How far the forward and the discount factor moved, in logarithms. */
function moveOf(from: ExpiryForward, to: ExpiryForward): number {
  return Math.abs(Math.log(to.forward / from.forward)) + Math.abs(Math.log(to.discount / from.discount));
}

/** The move under which a forward has settled. */
function slackOf({ forward, forwardBid = 0, forwardAsk = 0 }: ExpiryForward, tolerance: number): number {
  return Math.max(tolerance, (SHARE_OF_SPREAD * Math.abs(forwardAsk - forwardBid)) / forward);
}

const isFar = (from: ExpiryForward, to: ExpiryForward): boolean => moveOf(from, to) > SLOPES_HOLD * Math.sqrt(to.years);

/** Neighbouring forwards pull on each other through the yield between them, and whole steps can go to and fro. */
function halfway(priced: readonly PricedExpiry[], found: readonly ExpiryForward[]): ExpiryForward[] {
  return found.map((to) => {
    const from = priced.find(({ row }) => row.expiry === to.expiry)?.row ?? to;
    const [rate, forward] = [(from.rate + to.rate) / 2, (from.forward + to.forward) / 2];
    return { ...to, rate, discount: Math.exp(-rate * to.years), forward };
  });
}

interface Linearised extends PricedExpiry {
  readonly rows: readonly ExpiryForward[];
  readonly premiums: readonly number[];
  readonly slopes: readonly PairSlopes[];
  readonly pairs: readonly EquivalentPair[];
}

export interface Search {
  readonly start?: readonly ExpiryForward[];
  readonly corrections?: Corrections;
  /** Enough to tell whether the quotes are American at all. */
  readonly isTrial?: boolean;
}

/** The forwards and discount factors at which the quotes, less their premiums, keep to put-call parity. */
export function* americanForwards(
  american: AmericanQuotes,
  settings: ChainSettings,
  { start, corrections, isTrial }: Search = {},
): Steps<Forwards> {
  const { market } = american;
  const isSpotKnown = market.spot !== undefined && !market.isFuture;
  const linearised = new Map<number, Linearised>();
  let found: Forwards = start
    ? { forwards: start, doubted: [] }
    : yield* stage(firstForwards(american, settings), 0, 0);
  let priced: PricedExpiry[] = [];
  let [longestStep, lastStep] = [LONGEST_RATE_STEP, 0];
  for (let round = 0; found.forwards.length > 0; round++) {
    const fraction = 1 - 0.7 ** round;
    // Where the pairs fall into two camps the regression may go to and fro, and no more rounds would end that.
    const allowed = (isTrial ? TRIAL.settled : SETTLED) * 2 ** Math.max(round - PATIENT_ROUNDS, 0);
    priced = priceExpiries(american, round < FULL_STEPS ? found.forwards : halfway(priced, found.forwards));
    const rows = priced.map(({ row }) => row);
    for (const [i, { expiry, row, black }] of priced.entries()) {
      // Pairs are a linear model about the curves that they were found on, and serve until those move.
      const known = linearised.get(expiry.expiry);
      if (known?.rows.every((was, j) => j > i || moveOf(was, rows[j]) <= slackOf(row, allowed))) continue;
      yield { fraction, label: LABEL };
      const { quotes } = expiry;
      const premiums = strikePremiums(quotes, black, corrections?.get(expiry.expiry));
      const slopes = known && !isFar(known.row, row) ? known.slopes : pairSlopes(quotes, black, isSpotKnown);
      const pairs = equivalentPairs(quotes, premiums, slopes, black);
      linearised.set(expiry.expiry, { expiry, row, black, rows, premiums, slopes, pairs });
    }
    const evidence = priced.flatMap(({ row }) => linearised.get(row.expiry) ?? []);

    let rates = market.rate === undefined ? americanRates(evidence, market.dividend) : undefined;
    if (rates) {
      const step = rates[rates.length - 1].value - priced[priced.length - 1].row.rate;
      if (step * lastStep < 0) longestStep /= 2;
      lastStep = step;
      rates = rates.map(({ value, error }, i) => {
        const { rate } = priced[i].row;
        const most = longestStep * Math.max(1, rate / HIGH_RATE);
        return { value: clamp(value, rate - most, rate + most), error };
      });
    }
    const paired = evidence.map(({ expiry, premiums, pairs }, i) => ({
      ...expiry,
      quotes: expiry.quotes.map((quote, j) => ({ ...quote, premium: premiums[j] })),
      synthetics: nearTheMoney(pairs),
      discount: rates && discountOf(rates, i, expiry.years),
    }));
    found = yield* stage(findForwards(paired, settings, market), fraction, fraction);

    const moves = priced.map(({ row }) => [row, found.forwards.find(({ expiry }) => expiry === row.expiry) ?? row]);
    const moving = moves.flatMap(([from, to]) => (moveOf(from, to) <= slackOf(to, allowed) ? [] : to));
    if (moving.length === 0 || round === (isTrial ? TRIAL.rounds : MOST_ROUNDS))
      return withAmericanDoubts(found, moving, market);
  }
  return found;
}
