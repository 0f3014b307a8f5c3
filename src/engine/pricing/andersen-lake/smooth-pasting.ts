import { exp, log } from "../../numerics/elementary";
import { normalTail, quickDensity, SQRT_TWO_PI } from "../../numerics/normal";
import { solveInPlace } from "../../numerics/solve-in-place";
import type { Boundary } from "./boundary";
import { findDistances, rowTimes, type Scheme } from "./scheme";

const MOST_STEPS = 30;
/** In units of depth. */
const LONGEST_STEP = 1;

/** Newton's linear system, and room for one node's integrands. */
interface System {
  readonly jacobian: Float64Array;
  readonly misses: Float64Array;
  /** Black's d₁ from the boundary at the node to the boundary after each wait. */
  readonly distances: Float64Array;
  readonly shareSlopes: Float64Array;
  readonly cashSlopes: Float64Array;
}

const systems = new Map<Scheme, System>();

/** Allocating these for each boundary would cost a tenth of its time. */
function systemFor(scheme: Scheme): System {
  let system = systems.get(scheme);
  if (!system) {
    const { size, waits } = scheme;
    const [jacobian, misses] = [new Float64Array(size * size), new Float64Array(size)];
    const [distances, shareSlopes, cashSlopes] = [0, 1, 2].map(() => new Float64Array(waits.length));
    systems.set(scheme, (system = { jacobian, misses, distances, shareSlopes, cashSlopes }));
  }
  return system;
}

// Each loop has a function of its own, which keeps its calls within what V8 will inline.

/** The interest on the strike, but for a factor that is common to all waits. */
function cashIntegral({ waits, weights }: Scheme, system: System, deviation: number, interest: number): number {
  const { distances, cashSlopes } = system;
  let sum = 0;
  for (let j = 0; j < waits.length; j++) {
    const wait = waits[j];
    const d2 = distances[j] - deviation * wait;
    const term = weights[j] * exp(-interest * wait * wait - 0.5 * d2 * d2);
    sum += term;
    cashSlopes[j] = -d2 * term;
  }
  return sum;
}

function shareIntegral({ waits, weights }: Scheme, system: System, deviation: number, payout: number): number {
  const { distances, shareSlopes } = system;
  const perDeviation = 1 / deviation;
  let sum = 0;
  for (let j = 0; j < waits.length; j++) {
    const wait = waits[j];
    const d1 = distances[j];
    const unit = payout * weights[j] * exp(-payout * wait * wait);
    const density = quickDensity(d1);
    sum += unit * (density * perDeviation - wait * normalTail(d1, density));
    shareSlopes[j] = unit * density * (wait - d1 * perDeviation);
  }
  return sum;
}

/** `cashSlopes` holds the miss's slope in each wait's distance, and `own` that in the node's own depth. */
function fillRow({ size, basis, moves }: Scheme, { jacobian, cashSlopes }: System, node: number, own: number): void {
  const points = cashSlopes.length;
  for (let k = 0; k < size; k++) {
    let slope = own * basis[node * size + k];
    for (let j = 0, at = node * points * size + k; j < points; j++, at += size) slope += cashSlopes[j] * moves[at];
    jacobian[node * size + k] = slope;
  }
}

/**
 * Fills one node's row. Delta is −1 on the boundary, which reads european + share − cash = 0. The miss is the logarithm
 * of the positive terms over the negative ones, which is nearly linear in the depth even where all are tiny.
 */
function linearise(boundary: Boundary, scheme: Scheme, node: number, system: System): void {
  const { diffusion, side, horizon, start, depth } = boundary;
  const { sigma, rate, dividend } = diffusion;
  const { misses, distances, shareSlopes, cashSlopes } = system;
  const rootYears = scheme.nodes[node] * Math.sqrt(horizon);
  const years = rootYears * rootYears;
  const deviation = sigma * rootYears;
  const drift = ((rate - dividend) * years) / deviation + deviation / 2;
  const level = start - side * deviation * rowTimes(scheme.basis, node, depth);
  findDistances(scheme, node, boundary, drift, distances);

  const cashUnit = (rate * years * exp(-level)) / (deviation * SQRT_TWO_PI);
  const cash = cashUnit * cashIntegral(scheme, system, deviation, rate * years);
  const paidOut = side > 0 && dividend !== 0 ? -Math.expm1(-dividend * years) : 0;
  const share = dividend === 0 ? 0 : paidOut + shareIntegral(scheme, system, deviation, dividend * years);

  const d1 = level / deviation + drift;
  const growth = side > 0 ? 1 - paidOut : 0;
  const density = quickDensity(d1);
  const positive = growth * normalTail(-d1, density) + (dividend > 0 ? share : 0) - (rate < 0 ? cash : 0);
  const negative = (rate < 0 ? 0 : cash) - (dividend > 0 ? 0 : share);
  misses[node] = log(positive / negative);

  const perShare = dividend === 0 ? 0 : -side / (dividend > 0 ? positive : negative);
  const perCash = side / (rate < 0 ? positive : negative);
  for (let j = 0; j < cashSlopes.length; j++)
    cashSlopes[j] = perCash * cashUnit * cashSlopes[j] + (perShare === 0 ? 0 : perShare * shareSlopes[j]);
  fillRow(scheme, system, node, -(growth * density) / positive - perCash * cash * deviation);
}

/**
 * Moves the boundary, in place, until it pastes smoothly at every node. Newton's method takes about three steps where
 * the paper's fixed point takes a dozen. False if it does not converge.
 */
export function pasteSmoothly(boundary: Boundary, scheme: Scheme, lastStep: number): boolean {
  const { depth } = boundary;
  const { size, basis } = scheme;
  const system = systemFor(scheme);
  const step = system.misses;
  for (let steps = 0; steps < MOST_STEPS; steps++) {
    for (let node = 0; node < size; node++) linearise(boundary, scheme, node, system);
    solveInPlace(system.jacobian, step);
    let longest = 0;
    for (let node = 0; node < size; node++) {
      let change = 0;
      for (let k = 0; k < size; k++) change += basis[node * size + k] * step[k];
      longest = Math.max(longest, Math.abs(change));
    }
    if (!(longest < Infinity)) return false;
    const damping = Math.min(1, LONGEST_STEP / longest);
    for (let k = 0; k < size; k++) depth[k] -= damping * step[k];
    if (longest < lastStep) return true;
  }
  return false;
}
