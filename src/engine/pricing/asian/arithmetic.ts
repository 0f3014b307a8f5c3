// An arithmetic Asian is a put on a sum of exponentials, or that put and a forward.
import type { Steps } from "../../core/steps";
import { discountAt, dividendsAhead, escrowedSpot, forwardAt } from "../../curves/curves";
import { datesOf } from "../../instruments/dates";
import type { Asian, Instrument } from "../../instruments/instrument";
import { movesBetween } from "../induction/moves-between";
import { processOf, SAME_DATE } from "../induction/process";
import { problemCache, type Refiner } from "../induction/shared-solves";
import type { Market } from "../market";
import type { Valuation } from "../method";
import { levelsFor, type Sum, type SumLevel, sumOf } from "./sum-induction";

/** As a share of the strike, or of the spot for a floating option. */
const ALLOWED = 1e-6;

const sums = problemCache<Sum>();

/** The fixings' count, and the part of their total that is known: the past ones, and the dividends ahead of the rest. */
function fixingsOf(option: Instrument<Asian>, { curves }: Market): { dates: number[]; count: number; known: number } {
  const dates = datesOf(option);
  const { fixings, average } = option.past ?? { fixings: 0, average: 0 };
  const known = dates.reduce(
    (sum, date) => sum + dividendsAhead(curves, date + SAME_DATE, option.years),
    fixings * average,
  );
  return { dates, count: dates.length + fixings, known };
}

function* fixedStrike(option: Instrument<Asian>, market: Market, refine: Refiner): Steps<Valuation> {
  const { model, curves } = market;
  const { years, strike, type } = option;
  const { dates, count, known } = fixingsOf(option, market);
  const sum = sums(model, ["fixed", years, dates.length, option.interval, curves.rates, curves.yields], () => {
    const process = processOf(market);
    return sumOf(
      process,
      years,
      movesBetween(process, [0, ...dates]),
      dates.map(() => 1),
    );
  });
  const spot = escrowedSpot(curves, years);
  const needed = count * strike - known;
  const unit = discountAt(curves, years) / count;
  const forward = type === "call" ? unit : 0;

  function valuation([put, slope, curvature]: readonly number[]): Valuation {
    return {
      value: Math.max(unit * needed * put + forward * (spot * sum.mean - needed), 0),
      error: 0,
      delta: forward * sum.mean - (unit * needed * slope) / spot,
      gamma: (unit * needed * (curvature + slope)) / (spot * spot),
    };
  }
  if (needed <= 0) return valuation([0, 0, 0]);
  function* valueAt(level: SumLevel): Steps<Valuation> {
    return valuation((yield* sum.puts(level))(needed / spot));
  }
  return yield* refine(levelsFor(dates.length), valueAt, ALLOWED * strike, model);
}

/**
 * In units of the last price, and with time reversed, the other fixings are a sum of the same kind. What is known of
 * them is its last term, so the sum then depends on the spot.
 */
function* floatingStrike(option: Instrument<Asian>, market: Market, refine: Refiner): Steps<Valuation> {
  const { model, curves } = market;
  const { years, type } = option;
  const { dates, count, known } = fixingsOf(option, market);
  if (count === 1) return { value: 0, error: 0, delta: 0, gamma: 0 };
  const spot = escrowedSpot(curves, years);
  const terms = ["floating", years, dates.length, option.interval, curves.rates, curves.yields, known / spot];
  const sum = sums(model, terms, () => {
    const process = processOf(market, "shares");
    const moves = movesBetween(process, known > 0 ? [0, ...dates] : dates).reverse();
    const weights = moves.map((_, i) => (i < dates.length - 1 ? 1 : known / spot));
    return sumOf(process, years, moves, weights);
  });
  const unit = (discountAt(curves, years) * forwardAt(curves, years)) / count;

  function* valueAt(level: SumLevel): Steps<Valuation> {
    const [put] = (yield* sum.puts(level))(count - 1);
    const value = unit * Math.max((count - 1) * put + (type === "put" ? sum.mean - (count - 1) : 0), 0);
    return known > 0 ? { value, error: 0 } : { value, error: 0, delta: value / spot, gamma: 0 };
  }
  return yield* refine(levelsFor(dates.length), valueAt, ALLOWED * curves.spot, model);
}

export function arithmeticAsian(option: Instrument<Asian>, market: Market, refine: Refiner): Steps<Valuation> {
  return (option.isFloating ? floatingStrike : fixedStrike)(option, market, refine);
}
