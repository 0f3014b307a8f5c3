// The logarithm of a geometric average is a weighted sum of independent moves, so one inversion prices it.
import type { Steps } from "../../core/steps";
import {
  discountAt,
  dividendsAhead,
  dividendsUpTo,
  escrowedSpot,
  flatCurves,
  forwardAt,
  growthAt,
} from "../../curves/curves";
import { dailySteps, datesOf } from "../../instruments/dates";
import type { Asian, Instrument } from "../../instruments/instrument";
import { ABSOLUTE, Inverter } from "../../inversion/inverter";
import { DENSITY, SHARE_TAIL, type Side, VANILLA } from "../../inversion/kernels";
import { trusted } from "../../inversion/trusted";
import type { Law } from "../../models/law";
import { Complex } from "../../numerics/complex";
import { Blurs } from "../induction/blur";
import { movesBetween } from "../induction/moves-between";
import { type Move, type Process, processOf, SAME_DATE } from "../induction/process";
import { problemCache, type Refiner, solvedOnce } from "../induction/shared-solves";
import type { Market } from "../market";
import type { Valuation } from "../method";
import {
  type Correction,
  CORRECTION_LEVELS,
  type CorrectionLevel,
  dividendCorrection,
  type Fixing,
} from "./dividend-correction";

/** As a share of the strike, or of the spot for a floating option. */
const ALLOWED = 1e-6;

/** A weight under this is the rounding of 0. */
const LEAST_WEIGHT = 1e-11;

/** The logarithm of the average, less its tangents' value at 0. */
interface Average {
  /** These two make up its part that is linear in the moves, which without cash dividends is all of it. */
  readonly inverter: Inverter;
  readonly drift: number;
  correction(level: CorrectionLevel): Steps<Correction>;
}

const averages = problemCache<Average>();

/** The law of the sum of each move times its weight, without the drifts. */
function weightedLaw(terms: readonly { move: Move; weight: number }[]): Law {
  const [point, part] = [new Complex(), new Complex()];
  const least = (of: (law: Law, weight: number) => number): number =>
    terms.reduce((found, { move, weight }) => Math.min(found, of(move.law, weight)), Infinity);
  const ripple = (s: Complex): number =>
    terms.reduce(
      (sum, { move, weight }) => sum + move.power * (move.law.ripple?.(point.copy(s).scale(weight)) ?? 0),
      0,
    );
  return {
    cumulant(s, out) {
      let [re, im] = [0, 0];
      for (const { move, weight } of terms) {
        move.law.cumulant(point.copy(s).scale(weight), part);
        re += move.power * part.re;
        im += move.power * part.im;
      }
      return out.set(re, im);
    },
    lower: -least((law, weight) => -law.lower / weight),
    upper: least((law, weight) => law.upper / weight),
    slope: terms.reduce((sum, { move, weight }) => sum + weight * move.power * move.law.slope, 0),
    cone: least((law) => law.cone ?? Infinity),
    ripple: terms.some(({ move }) => move.law.ripple) ? ripple : undefined,
    isSlow: true,
  };
}

/** A floating option is a fixed one on the average over the last price, in units of that price. */
function driftlessProcess({ isFloating }: Asian, { model }: Market): Process {
  return processOf({ model, curves: flatCurves({ spot: 1, rate: 0, dividend: 0 }) }, isFloating ? "shares" : "cash");
}

/** Each fixing's part of the logarithm of the average. Its tangent gives the fixing `price` where the process is at 0. */
function fixingsOf(option: Instrument<Asian>, market: Market, count: number): (Fixing & { price: number })[] {
  const { curves } = market;
  const { years, isFloating } = option;
  const [spot, sign] = [escrowedSpot(curves, years), isFloating ? -1 : 1];
  // The tangents touch where the law is sharpest, so that the curvature does not move an atom.
  const process = spot < curves.spot && driftlessProcess(option, market);
  const sharpest = process ? new Blurs(process, years, [process.move(0, years)]).between(0, 1).shift : 0;
  return datesOf(option).map((date, i, dates) => {
    const centre = (sign * sharpest * date) / years;
    const ahead = dividendsAhead(curves, date + SAME_DATE, years);
    const price = spot * Math.exp(growthAt(curves, date) + centre) + ahead;
    const moving = 1 - ahead / price;
    return {
      date,
      paid: dividendsUpTo(curves, date + SAME_DATE).length,
      price: price * Math.exp(-moving * centre),
      slope: (sign * moving) / count + (isFloating && i === dates.length - 1 ? 1 : 0),
      curvature: (x) =>
        ahead && (Math.log1p(moving * Math.expm1(sign * x - centre)) - moving * (sign * x - centre)) / count,
    };
  });
}

function averageOf(option: Instrument<Asian>, market: Market, fixings: readonly Fixing[], scale: number): Average {
  const process = driftlessProcess(option, market);
  const moves = movesBetween(process, [0, ...fixings.map(({ date }) => date)]);
  let weight = 0;
  const terms = moves
    .reverse()
    .map((move, i) => ({ move, weight: (weight += fixings[moves.length - 1 - i].slope) }))
    .filter((term) => term.weight > LEAST_WEIGHT);
  return {
    inverter: new Inverter(weightedLaw(terms)),
    drift: terms.reduce((sum, term) => sum + term.weight * term.move.drift, 0),
    correction: solvedOnce((level) => dividendCorrection(process, fixings, scale, level)),
  };
}

export function* geometricAsian(option: Instrument<Asian>, market: Market, refine: Refiner): Steps<Valuation> {
  const { model, curves } = market;
  const { spot } = curves;
  const { years, isFloating, steps = dailySteps(years), past = { fixings: 0, average: spot } } = option;
  const count = steps + past.fixings;
  if (isFloating && count === 1) return { value: 0, error: 0, delta: 0, gamma: 0 };
  const fixings = fixingsOf(option, market, count);
  const pastShare = past.fixings / count;
  const hasDividends = dividendsUpTo(curves, years).length > 0;
  const key = [isFloating, years, steps, option.interval, count, hasDividends && curves];
  const { inverter, drift, correction } = averages(model, key, () =>
    averageOf(option, market, fixings, isFloating ? 1 : 1 - pastShare),
  );

  const struckAt = isFloating ? forwardAt(curves, years) : option.strike;
  const logStrike = fixings.reduce(
    (sum, { price }) => sum + Math.log(struckAt / price) / count,
    pastShare * Math.log(struckAt / past.average),
  );
  const x = logStrike - drift;
  const side: Side = (option.type === "call") !== isFloating ? "above" : "below";
  const size = discountAt(curves, years) * struckAt;
  const [price, tail, density] = [VANILLA, SHARE_TAIL, DENSITY].map((kernel) =>
    inverter.integrate(kernel, x, side, ABSOLUTE),
  );
  const value = size * Math.max(trusted(price, ALLOWED, "price"), 0);

  function* corrected(level: CorrectionLevel): Steps<Valuation> {
    const { put, mean, error } = (yield* correction(level))(logStrike);
    return {
      value: Math.max(value + size * (put + (side === "above" ? mean : 0)), 0),
      error: size * (error + price.error),
    };
  }
  if (hasDividends) return yield* refine(CORRECTION_LEVELS, corrected, ALLOWED * (isFloating ? spot : struckAt), model);

  // The derivatives in ln(spot). The average moves as this power of the spot, in the option's unit.
  const power = isFloating ? -pastShare : 1 - pastShare;
  const slope = size * power * tail.value;
  const curvature = size * power * power * (tail.value + density.value);
  return {
    value,
    error: size * price.error,
    delta: tail.error <= ALLOWED ? (slope + (isFloating ? value : 0)) / spot : undefined,
    gamma:
      tail.error + density.error <= ALLOWED * (1 + Math.abs(density.value))
        ? (curvature + (isFloating ? slope : -slope)) / (spot * spot)
        : undefined,
  };
}
