// What is kept of a solution: its values at today's variance, today and at the two times after.
import { type Curves, discountAt, dividendsAhead } from "../../curves/curves";
import type { Valuation } from "../method";
import { cellOf } from "./axis";
import { lagrangeWeights, weightedSum, weightsAround } from "./lagrange";
import { type Mesh, rowStart } from "./mesh";

export const TIMES_KEPT = 3;
const INTERPOLATED_FROM = 6;

export interface Profile {
  readonly time: number;
  readonly logSpots: Float64Array;
  readonly values: Float64Array;
  /** For an American, where it is exercised. */
  readonly exercised?: readonly boolean[];
}

export function profileOf(mesh: Mesh, values: Float64Array, variance: number, time: number): Profile {
  const { logSpots, variances } = mesh;
  const { first, value } = weightsAround(variances, variance, INTERPOLATED_FROM);
  const start = rowStart(mesh, first);
  return { time, logSpots, values: logSpots.map((_, i) => weightedSum(value, values, start + i, logSpots.length)) };
}

/** The value and Greeks at the curves' spot, from profiles that start with today's. It knows no error. */
export function readProfiles(profiles: readonly Profile[], curves: Curves, years: number): Required<Valuation> {
  const escrowedAt = (time: number): number =>
    curves.spot - dividendsAhead(curves, 0, years) / discountAt(curves, time);
  const readings = profiles.map(({ time, logSpots, values }) => {
    const { first, value, slope, curvature } = weightsAround(logSpots, Math.log(escrowedAt(time)), INTERPOLATED_FROM);
    return [value, slope, curvature].map((weights) => weightedSum(weights, values, first));
  });
  const [value, slope, curvature] = readings[0];
  const times = Float64Array.from(profiles, ({ time }) => time);
  const inTime = lagrangeWeights(times, 0, times.length - 1, 0).slope;
  const theta = readings.reduce((sum, [later], k) => sum + inTime[k] * (later - value), 0);
  const spot = escrowedAt(0);
  return { value, error: 0, delta: slope / spot, gamma: (curvature - slope) / spot ** 2, theta };
}

/** Between two such nodes, an interpolant would only add ripples from the exercise boundary. */
export function isExercisedAt({ logSpots, exercised }: Profile, logSpot: number): boolean {
  const cell = cellOf(logSpots, logSpot);
  return exercised !== undefined && exercised[cell] && exercised[cell + 1];
}
