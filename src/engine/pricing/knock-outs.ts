// What barriers and touches share under every model: each is one knock-out, and at most a European or a bond.
import type { Steps } from "../core/steps";
import { discountAt } from "../curves/curves";
import { zeroRate } from "../curves/zero-curve";
import { isTouched } from "../instruments/barriers";
import { datesOf } from "../instruments/dates";
import type { Barrier, Barriers, Instrument, Touch } from "../instruments/instrument";
import { type OptionType, signOf } from "../instruments/payoff";
import { addValuations } from "./add-valuations";
import { europeanValuation } from "./european-valuation";
import type { Market } from "./market";
import type { Valuation } from "./method";

/** A claim that has time left to run, and whose barriers today's spot has not touched. */
export interface KnockOut extends Barriers {
  readonly years: number;
  /** Undefined where the barriers are watched at all times. */
  readonly dates?: readonly number[];
  /** Paid at expiry if no barrier was touched. A touch has none. */
  readonly payoff?: { readonly type: OptionType; readonly strike: number };
  /** Paid with the payoff. It may be negative. */
  readonly cash: number;
  /** Paid at the touch. */
  readonly rebate: number;
}

const paidNow = (value: number): Valuation => ({ value, error: 0, delta: 0, gamma: 0, theta: 0 });

/** What the option would be worth with no barrier. */
function unconditional(option: Instrument<Barrier | Touch>, market: Market): Valuation {
  if (option.kind === "barrier") return europeanValuation(option, market);
  const discount = discountAt(market.curves, option.years);
  return { ...paidNow(discount), theta: zeroRate(market.curves.rates, 0) * discount };
}

function knockOutOf(option: Instrument<Barrier | Touch>): KnockOut {
  const { lower, upper, years, strike, isIn } = option;
  const watch = { lower, upper, years, dates: option.isContinuous ? undefined : datesOf(option) };
  if (option.kind === "touch") return { ...watch, cash: 1, rebate: 0 };
  const { type, rebate = 0 } = option;
  // A knock-in is the European less a knock-out that gives the rebate back at expiry.
  return { ...watch, payoff: { type, strike }, cash: isIn ? -rebate : 0, rebate: isIn ? 0 : rebate };
}

function atExpiry({ payoff, cash }: KnockOut, spot: number): Valuation {
  return { value: cash + (payoff ? Math.max(signOf(payoff.type) * (spot - payoff.strike), 0) : 0), error: 0 };
}

/** Values a barrier or a touch with at most one call of a method's own `valueKnockOut`. */
export function* barrierValue(
  option: Instrument<Barrier | Touch>,
  market: Market,
  valueKnockOut: (claim: KnockOut) => Steps<Valuation>,
): Steps<Valuation> {
  const { spot } = market.curves;
  const claim = knockOutOf(option);
  let out: Valuation;
  if (isTouched(option, spot)) out = paidNow(claim.rebate);
  else out = option.years === 0 ? atExpiry(claim, spot) : yield* valueKnockOut(claim);
  const result = option.isIn ? addValuations(unconditional(option, market), out, -1) : out;
  return { ...result, value: Math.max(result.value, 0) };
}
