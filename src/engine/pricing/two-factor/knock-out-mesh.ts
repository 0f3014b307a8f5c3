// The mesh of a knock-out between two dividends. Its barriers are on the price, so on the escrowed spot they lie lower
// by the dividends ahead: they jump at each one, and creep as the rest earn interest.
import { NoAnswerError } from "../../core/errors";
import { type Curves, discountAt } from "../../curves/curves";
import type { Barriers } from "../../instruments/instrument";
import type { Dynamics } from "../../models/dynamics";
import type { KnockOut } from "../knock-outs";
import { anchoredAxis, boundedAxis, type Cluster } from "./axis";
import type { Mesh } from "./mesh";
import { extentOf, finenessOf } from "./refine";
import { type Scales, scalesOf, varianceAxis } from "./scales";
import { dividendsToday, type Span } from "./time-steps";

export interface KnockOutProblem {
  readonly dynamics: Dynamics;
  /** Their spot is not read. */
  readonly curves: Curves;
  readonly claim: KnockOut;
  /** The logs of the lowest and highest escrowed spot that matter, on a side that has no barrier. */
  readonly range: readonly [number, number];
}

/** For each unit of fineness: nodes to a unit of each stretched axis, and cells between two held barriers. */
const DENSITY = { spot: 6.5, variance: 2.6, corridor: 40 };
/** A barrier that the dividends ahead take below this share of itself cannot be reached. */
const LEAST_LEVEL = 1e-4;
/** The jump integral does not follow a mesh that stretches, so it may stretch by this share at most. */
const MOST_STRETCH = 0.02;

/** The logs of the escrowed spots that touch the barriers, just after the time `after` and at `time`. */
export function levelsAt({ curves, claim }: KnockOutProblem, time: number, after = time): Barriers {
  const ahead =
    curves.cashDividends.length > 0 ? dividendsToday(curves, after, claim.years) / discountAt(curves, time) : 0;
  const [lower, upper] = [claim.lower, claim.upper].map((level) =>
    level === undefined ? undefined : Math.log(Math.max(level - ahead, LEAST_LEVEL * level)),
  );
  return { lower, upper };
}

function longestWait(dates: readonly number[]): number {
  return Math.max(dates[0], (dates[1] ?? 0) - dates[0]);
}

/** On dates, the value falls over the distance that the price moves between two. Watched always, it falls at once. */
function clustersAt(centre: number, { dynamics, claim }: KnockOutProblem, scales: Scales): Cluster[] {
  const { dates } = claim;
  if (!dates)
    return [
      { centre, width: scales.peak / 10, weight: 0.5 },
      { centre, width: scales.deviation, weight: 0.2 },
    ];
  const usual = Math.min(Math.sqrt(scales.variance * longestWait(dates)), scales.peak);
  const first = Math.sqrt((dynamics.v0 + (dynamics.kappa * dynamics.theta * dates[0]) / 2) * dates[0]);
  return [
    { centre, width: 0.45 * usual, weight: 0.4 },
    { centre, width: 0.45 * Math.hypot(first, usual / 30), weight: 0.15 },
  ];
}

/** How far beyond a barrier the price may go and still be back by the next date. */
function excursion({ dynamics: { jumps }, claim }: KnockOutProblem, scales: Scales): number {
  if (!claim.dates) return 0;
  const wait = longestWait(claim.dates);
  const jump = jumps?.lambda ? Math.hypot(jumps.muJ, jumps.sigmaJ) * Math.sqrt(1 + jumps.lambda * wait) : 0;
  return Math.min(3 * Math.hypot(Math.sqrt(scales.highestVariance * wait), jump) + scales.growth * wait, scales.reach);
}

/** As it is in the middle of the span. */
export function knockOutMesh(problem: KnockOutProblem, { from, to }: Span, level: number): Mesh {
  const { dynamics, curves, claim, range } = problem;
  const scales = scalesOf(dynamics, curves, claim.years);
  const { lower, upper } = levelsAt(problem, (from + to) / 2, from);
  const clusters = [lower, upper].flatMap((centre) =>
    centre === undefined ? [] : clustersAt(centre, problem, scales),
  );
  if (claim.payoff) clusters.push({ centre: Math.log(claim.payoff.strike), width: scales.peak, weight: 0.35 });

  const [fineness, extent] = [finenessOf(level), extentOf(level)];
  const variances = varianceAxis(dynamics, scales, scales.variance / 20, DENSITY.variance * fineness, extent);
  const held = claim.dates ? {} : { holdsLowest: lower !== undefined, holdsHighest: upper !== undefined };
  // The number of cells depends on no parameter, so that a bump does not make the value jump.
  if (!claim.dates && lower !== undefined && upper !== undefined)
    return {
      logSpots: boundedAxis(clusters, Math.round(DENSITY.corridor * fineness), lower, upper),
      variances,
      ...held,
    };

  const beyond = excursion(problem, scales) * extent;
  const further = (extent - 1) * scales.reach;
  const low = lower === undefined ? range[0] - further : lower - beyond;
  // A date on which the price goes ex is cut on this mesh, at the barrier as it lies after the dividend.
  const high =
    upper === undefined ? range[1] + further : claim.dates ? (levelsAt(problem, to).upper ?? upper) + beyond : upper;
  return {
    logSpots: anchoredAxis(clusters, DENSITY.spot * fineness, [low, lower ?? upper ?? low, high]),
    variances,
    ...held,
  };
}

/** The nodes at a time within the span, on a mesh whose held ends follow their barriers. */
export function nodesAt(problem: KnockOutProblem, mesh: Mesh, span: Span, time: number): Float64Array {
  const { logSpots } = mesh;
  const [first, last] = [logSpots[0], logSpots[logSpots.length - 1]];
  const { lower = first, upper = last } = levelsAt(problem, time, span.from);
  const stretch = (upper - lower) / (last - first);
  if (problem.dynamics.jumps?.lambda && Math.abs(stretch - 1) > MOST_STRETCH)
    throw new NoAnswerError(
      "cashDividends: they are too large beside a barrier that is watched at all times. Give a dividend yield instead, or a number of steps.",
    );
  return logSpots.map((x) => lower + (x - first) * stretch);
}
