import type { Steps } from "../../core/steps";
import { discountAt, dividendsAhead, escrowedSpot } from "../../curves/curves";
import { zeroRate } from "../../curves/zero-curve";
import { addValuations } from "../add-valuations";
import { europeanValuation } from "../european-valuation";
import type { KnockOut } from "../knock-outs";
import type { Market } from "../market";
import type { Valuation } from "../method";
import { dynamicsOf } from "./dynamics-of";
import { knockOutLevels } from "./knock-out-grid";
import { readProfiles } from "./profile";
import { refine } from "./refine";
import { marginFor, scalesOf } from "./scales";
import { inUnitsOf } from "./solutions";

/** As shares of the strike. */
const ERROR_ALLOWED = { onDates: 5e-5, continuous: 1e-4 };
/** A touch may be off by so many times that share of its payout. */
const TOUCH_FACTOR = 10;
/** A barrier so many times the price's reach away is never touched. */
const OUT_OF_REACH = 2;

function errorAllowed({ dates, payoff, cash, rebate }: KnockOut): number {
  const size = payoff ? Math.max(payoff.strike, Math.abs(cash), Math.abs(rebate)) : TOUCH_FACTOR * cash;
  return size * (dates ? ERROR_ALLOWED.onDates : ERROR_ALLOWED.continuous);
}

function withoutBarriers({ years, payoff, cash }: KnockOut, market: Market): Valuation {
  const value = cash * discountAt(market.curves, years);
  const bond = { value, error: 0, delta: 0, gamma: 0, theta: zeroRate(market.curves.rates, 0) * value };
  return payoff ? addValuations(bond, europeanValuation({ ...payoff, years }, market)) : bond;
}

export function* knockOutValue(given: KnockOut, market: Market): Steps<Valuation> {
  const { years, payoff, dates } = given;
  const dynamics = dynamicsOf(market);
  const curves = inUnitsOf(1, market.curves, years);
  const scales = scalesOf(dynamics, curves, years);
  const spot = escrowedSpot(curves, years);
  const dividends = dividendsAhead(curves, 0, years) / Math.min(discountAt(curves, years), 1);
  const far = Math.exp(OUT_OF_REACH * scales.reach);
  const lower = given.lower !== undefined && given.lower > spot / far ? given.lower : undefined;
  const upper = given.upper !== undefined && given.upper - dividends < spot * far ? given.upper : undefined;
  const barrier = lower ?? upper;
  if (barrier === undefined) return withoutBarriers(given, market);

  const isStrikeNear = payoff && payoff.strike > spot / far && payoff.strike < spot * far;
  const marks = [barrier, Math.max(barrier - dividends, barrier / 20), isStrikeNear ? payoff.strike : barrier].map(
    Math.log,
  );
  const [low, high] = [Math.min(...marks), Math.max(...marks)];
  const margin = marginFor(Math.log(spot), low, high, scales);
  const { work, solve } = knockOutLevels({
    dynamics,
    curves: { ...curves, spot: 1 },
    claim: { ...given, lower, upper },
    range: [low - margin, high + margin],
  });
  function* value(level: number): Steps<Valuation> {
    return readProfiles(yield* solve(level), curves, years);
  }
  const remedy = dates ? "Use EXOTIC, which simulates it" : "Give a number of steps, which EXOTIC can also simulate";
  const out = yield* refine({ dates, work, value }, errorAllowed(given), remedy);
  if (given.rebate !== 0 || given.cash < 0) return out;
  // With no rebate a barrier only takes value away, however far off it is.
  const most = withoutBarriers(given, market);
  return out.value > most.value ? { ...most, error: out.error } : out;
}
