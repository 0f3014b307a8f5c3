// An American or Bermudan option with a strike of 1, rolled back on a mesh.
import type { Steps } from "../../core/steps";
import { type Curves, discountAt, dividendsAhead } from "../../curves/curves";
import { zeroRate } from "../../curves/zero-curve";
import { type OptionType, signOf } from "../../instruments/payoff";
import type { Dynamics } from "../../models/dynamics";
import { anchoredAxis } from "./axis";
import { CraigSneyd } from "./craig-sneyd";
import { ExerciseAtAnyTime, exerciseOnDate } from "./exercise";
import { type Mesh, zerosOn } from "./mesh";
import { type Profile, profileOf, TIMES_KEPT } from "./profile";
import { extentOf, finenessOf } from "./refine";
import { type Scales, scalesOf, varianceAxis } from "./scales";
import { remembered } from "./solutions";
import {
  dividendsToday,
  type Grading,
  includesTime,
  SAME_TIME,
  shortAtFirst,
  spansBack,
  stepsForJumps,
  stepTimes,
} from "./time-steps";

export interface ExerciseProblem {
  readonly dynamics: Dynamics;
  /** Their spot is not read. */
  readonly curves: Curves;
  readonly type: OptionType;
  readonly years: number;
  /** Undefined for an American. */
  readonly dates?: readonly number[];
  /** The mesh runs this far either side of the strike, in the log of the spot. */
  readonly margin: number;
  /** The European, on the same mesh and steps as the option, so that it has much the same error. */
  readonly isTwin?: boolean;
}

/** The lowest that the dividends ahead take the strike, as the escrowed spot sees it. */
export function lowestLogStrike(curves: Curves, years: number): number {
  return Math.log(Math.max(1 - dividendsAhead(curves, 0, years), 0.05));
}

/** For each unit of fineness: nodes to a unit of each stretched axis, and steps in the option's life. */
const DENSITY = { spot: 7, variance: 3, time: 15 };

/** Roughly how far from the strike today's exercise boundary is. The more that exercise earns, the nearer. */
function distanceToBoundary({ curves, type, years }: ExerciseProblem, { peak, deviation }: Scales): number {
  const earned = Math.abs(zeroRate(type === "put" ? curves.rates : curves.yields, years)) * years;
  const spread = Math.cbrt(peak * deviation ** 2);
  return 0.8 / Math.hypot(1 / spread, 1 / 0.4, (0.8 * earned) / spread ** 2);
}

function meshOf(problem: ExerciseProblem, level: number): Mesh {
  const { dynamics, curves, type, years } = problem;
  const scales = scalesOf(dynamics, curves, years);
  const lowest = lowestLogStrike(curves, years);
  const distance = distanceToBoundary(problem, scales);
  const clusters = [
    { centre: 0, width: 0.75 * scales.peak - lowest / 2, weight: 0.6 },
    { centre: lowest + signOf(type) * distance, width: 0.9 * distance - lowest / 2, weight: 0.4 },
  ];
  const margin = problem.margin * extentOf(level);
  const fineness = finenessOf(level) * scales.difficulty;
  return {
    logSpots: anchoredAxis(clusters, DENSITY.spot * fineness, [lowest - margin, 0, margin]),
    variances: varianceAxis(dynamics, scales, scales.variance / 5, DENSITY.variance * fineness, extentOf(level)),
  };
}

/** Steps are also short just before today, where the values are read beside the exercise boundary. */
const shortAtBothEnds: Grading = (share) => shortAtFirst(share) + 1.3 * share * share * (1 - share);

/** The times of the steps, from expiry back, for each period between two dates or dividends. */
function periodsOf({ dynamics, curves, years, dates }: ExerciseProblem, level: number): number[][] {
  const { difficulty } = scalesOf(dynamics, curves, years);
  return spansBack(0, [...(dates ?? [years]), ...curves.cashDividends.map((dividend) => dividend.years)]).map(
    (span) => {
      const [length, isFirst] = [span.to - span.from, span.from === 0];
      const count =
        Math.max(DENSITY.time * difficulty * (length / years) ** 0.6, isFirst ? 3 : 1) +
        stepsForJumps(dynamics, length);
      return stepTimes(span, count * finenessOf(level), isFirst ? shortAtBothEnds : shortAtFirst, curves);
    },
  );
}

function exerciseWork(problem: ExerciseProblem, level: number): number {
  const { logSpots, variances } = meshOf(problem, level);
  return logSpots.length * variances.length * periodsOf(problem, level).flat().length;
}

function* solveExercise(problem: ExerciseProblem, level: number): Steps<Profile[]> {
  const { dynamics, curves, type, years, dates, isTwin } = problem;
  const mesh = meshOf(problem, level);
  const scheme = new CraigSneyd(mesh, dynamics, curves);
  const spots = mesh.logSpots.map(Math.exp);
  const payoffsWith = (dividends: number): Float64Array => spots.map((spot) => signOf(type) * (spot + dividends - 1));
  const values = zerosOn(mesh);
  exerciseOnDate(mesh, values, payoffsWith(0), dynamics, Infinity);
  const profiles: Profile[] = [];

  for (const times of periodsOf(problem, level)) {
    const [end, start] = [times[0], times[times.length - 1]];
    const ahead = dividendsToday(curves, start, years);
    const exercise = (dividends: number): void =>
      exerciseOnDate(mesh, values, payoffsWith(dividends / discountAt(curves, end)), dynamics, end - start);
    const anyTime = dates || isTwin ? undefined : new ExerciseAtAnyTime(mesh);
    // An American call may be exercised just before the price goes ex. On a date, the price has gone ex.
    if (anyTime && type === "call" && ahead > 0) exercise(ahead);
    if (!isTwin && end < years - SAME_TIME && dates && includesTime(dates, end))
      exercise(dividendsToday(curves, end, years));

    for (let k = 0; k < times.length; k++) {
      if (k > 0) {
        if (k === 1 || ahead > 0) anyTime?.setPayoffs(payoffsWith(ahead / discountAt(curves, times[k])));
        scheme.prepare(times[k], times[k - 1]);
        scheme.step(values, anyTime);
        yield { fraction: 1 - times[k] / years, label: "Rolling back the grid" };
      }
      if (start === 0 && k >= times.length - TIMES_KEPT)
        profiles.unshift({
          ...profileOf(mesh, values, dynamics.v0, times[k]),
          exercised: anyTime?.exercisedAt(dynamics.v0),
        });
    }
  }
  return profiles;
}

export const exerciseLevels = remembered(exerciseWork, solveExercise);
