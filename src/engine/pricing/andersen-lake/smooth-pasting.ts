import { exp, log } from "../../numerics/elementary";
import { normalCdf, normalTail, SQRT_TWO_PI } from "../../numerics/normal";
import { solveInPlace } from "../../numerics/solve-in-place";
import type { Boundary } from "./boundary";
import { rowTimes, type Scheme } from "./scheme";

const MOST_STEPS = 30;
/** In units of depth. */
const LONGEST_STEP = 1;

/** Newton's linear system, and room for the slopes of one node's integrands. */
interface System {
  readonly jacobian: Float64Array;
  readonly misses: Float64Array;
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
    systems.set(scheme, (system = { jacobian, misses, shareSlopes: waits.slice(), cashSlopes: waits.slice() }));
  }
  return system;
}

/**
 * Fills one node's row. Delta is −1 on the boundary, which reads european + share − cash = 0. The miss is the logarithm
 * of the positive terms over the negative ones, which is nearly linear in the depth even where all are tiny.
 */
function linearise(boundary: Boundary, scheme: Scheme, node: number, system: System): void {
  const { diffusion, side, horizon, start, depth } = boundary;
  const { sigma, rate, dividend } = diffusion;
  const { size, basis, waits, weights, moves } = scheme;
  const { jacobian, misses, shareSlopes, cashSlopes } = system;
  const points = waits.length;
  const rootYears = scheme.nodes[node] * Math.sqrt(horizon);
  const years = rootYears * rootYears;
  const deviation = sigma * rootYears;
  const drift = ((rate - dividend) * years) / deviation + deviation / 2;
  const level = start - side * deviation * rowTimes(basis, node, depth);
  const cashUnit = (rate * years * exp(-level)) / (deviation * SQRT_TWO_PI);

  let cash = 0;
  let share = side > 0 && dividend !== 0 ? -Math.expm1(-dividend * years) : 0;
  for (let j = 0; j < points; j++) {
    const wait = waits[j];
    const d1 = drift * wait - side * rowTimes(moves, node * points + j, depth);
    const d2 = d1 - deviation * wait;
    const term = cashUnit * weights[j] * exp(-rate * years * wait * wait - 0.5 * d2 * d2);
    cash += term;
    cashSlopes[j] = -d2 * term;
    shareSlopes[j] = 0;
    if (dividend === 0) continue;
    const unit = dividend * years * weights[j] * exp(-dividend * years * wait * wait);
    const density = exp(-0.5 * d1 * d1) / SQRT_TWO_PI;
    share += unit * (density / deviation - wait * normalTail(d1, density));
    shareSlopes[j] = unit * density * (wait - d1 / deviation);
  }

  const d1 = level / deviation + drift;
  const growth = side > 0 ? exp(-dividend * years) : 0;
  const european = growth * normalCdf(d1);
  const positive = european + (dividend > 0 ? share : 0) - (rate < 0 ? cash : 0);
  const negative = (rate < 0 ? 0 : cash) - (dividend > 0 ? 0 : share);
  misses[node] = log(positive / negative);

  const perShare = -side / (dividend > 0 ? positive : negative);
  const perCash = side / (rate < 0 ? positive : negative);
  const own = -(growth * exp(-0.5 * d1 * d1)) / (SQRT_TWO_PI * positive) - perCash * cash * deviation;
  for (let j = 0; j < points; j++) cashSlopes[j] = perCash * cashSlopes[j] + perShare * shareSlopes[j];
  for (let k = 0; k < size; k++) {
    let slope = own * basis[node * size + k];
    for (let j = 0, at = node * points * size + k; j < points; j++, at += size) slope += cashSlopes[j] * moves[at];
    jacobian[node * size + k] = slope;
  }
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
