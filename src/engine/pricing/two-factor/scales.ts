// How far the price and its variance travel, which decides where a mesh needs nodes.
import { type Curves, growthAt } from "../../curves/curves";
import type { Dynamics } from "../../models/dynamics";
import { expm1OverSelf } from "../../numerics/complex";
import { anchoredAxis } from "./axis";

const LEAST_VARIANCE = 1e-5;
/** Beyond this distance in the log of the spot, a call or put is linear in it whatever the tails. */
const FARTHEST = 10;

export interface Scales {
  /** The mean over the life. */
  readonly variance: number;
  /** One that it is unlikely to reach. */
  readonly highestVariance: number;
  /** Of the log return, without jumps. */
  readonly deviation: number;
  /** The width of the density's peak, which is far below the deviation where the variance lingers near 0. */
  readonly peak: number;
  /** A distance that the log price is unlikely to go and then come back. */
  readonly reach: number;
  /** The size of the drift, per year. */
  readonly growth: number;
  /** Near 1. An option with more time value needs a finer mesh for the same error as a share of its strike. */
  readonly difficulty: number;
}

export function scalesOf({ v0, kappa, theta, xi, jumps }: Dynamics, curves: Curves, years: number): Scales {
  const memory = expm1OverSelf(-kappa * years);
  const variance = Math.max(theta + (v0 - theta) * memory, LEAST_VARIANCE);
  // The variance's right tail falls by a factor e over this distance.
  const varianceTail = (xi * xi * years * memory) / 2;
  const deviation = Math.sqrt(variance * years);
  const peak = 1 / Math.hypot(1 / deviation, xi / Math.max(v0 + kappa * theta * years, LEAST_VARIANCE));
  const wide = (Math.sqrt(variance) + Math.sqrt(varianceTail)) * Math.sqrt(years);
  const jump = jumps?.lambda ? Math.hypot(jumps.muJ, jumps.sigmaJ) * Math.sqrt(1 + jumps.lambda * years) : 0;
  const reach =
    Math.min(4.5 * Math.hypot(wide, jump) + deviation ** 2 / 2, FARTHEST) + Math.abs(growthAt(curves, years));
  const growth = Math.abs(growthAt(curves, years)) / years;
  const highestMean = Math.max(v0, theta + (v0 - theta) * Math.exp(-kappa * years), variance);
  const highestVariance = (Math.sqrt(1.5 * highestMean) + Math.sqrt(8 * varianceTail)) ** 2;
  const difficulty = (0.4 + 3 * Math.min(deviation, 1.5)) ** 0.4;
  return { variance, highestVariance, deviation, peak, reach, growth, difficulty };
}

/** Nodes from 0 to far in the tail. They crowd within `floor` of 0, where the price stops diffusing, and at today's variance. */
export function varianceAxis(
  { v0 }: Dynamics,
  { variance, highestVariance }: Scales,
  floor: number,
  density: number,
  extent: number,
): Float64Array {
  const clusters = [
    { centre: 0, width: floor, weight: 0.75 },
    { centre: v0, width: (v0 + variance) / 2, weight: 0.25 },
  ];
  return anchoredAxis(clusters, density, [0, 0, highestVariance * extent]);
}

/** How far beyond its usual ends a mesh must go to hold x. It doubles, so that a column of spots shares few meshes. */
export function marginFor(x: number, low: number, high: number, { reach }: Scales): number {
  const beyond = Math.max(low - x, x - high, reach / 2);
  return (reach / 2) * (2 ** Math.ceil(Math.log2(beyond / (reach / 2))) + 1);
}
