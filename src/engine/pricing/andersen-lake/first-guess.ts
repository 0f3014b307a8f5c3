import { log } from "../../numerics/elementary";
import { type Boundary, type Diffusion, type Side, startOf } from "./boundary";
import { rowTimes, type Scheme } from "./scheme";

/** The depth near expiry of a boundary that starts away from the strike. */
const PARABOLIC_DEPTH = 0.6388;

/** How far the boundary of a perpetual put lies from the start. Infinite where there is none. */
function perpetualDistance({ sigma, rate, dividend }: Diffusion, side: Side, start: number): number {
  const drift = rate - dividend - (sigma * sigma) / 2;
  const root = side * Math.sqrt(drift * drift + 2 * rate * sigma * sigma);
  // The value is a power of the spot. Of the two forms of its exponent, this takes the one that does not cancel.
  const power = drift * root > 0 ? (drift + root) / (sigma * sigma) : (2 * rate) / (root - drift);
  const distance = side * (start + Math.log1p(1 / power));
  return distance > 0 ? distance : Infinity;
}

/** A boundary that joins the asymptotes at expiry to the perpetual one. Its constants are fitted, and leave two Newton steps. */
export function firstGuess(diffusion: Diffusion, side: Side, horizon: number, scheme: Scheme): Boundary {
  const { sigma, rate, dividend } = diffusion;
  const start = startOf(diffusion, side);
  const farthest = perpetualDistance(diffusion, side, start);
  const depths: number[] = [];
  for (let i = 0; i < scheme.size; i++) {
    const rootYears = scheme.nodes[i] * Math.sqrt(horizon);
    const deviation = sigma * rootYears;
    let depth = PARABOLIC_DEPTH;
    if (side > 0) {
      const carry =
        (4.5 * Math.max(rate - dividend, 0) * rootYears) / sigma + 7 * Math.abs(rate) * rootYears * rootYears;
      depth = Math.max(depth, Math.sqrt(2 * log(2.8 + 1 / carry)) + start / deviation);
    }
    const share = (depth * deviation) / farthest;
    depths.push(depth / Math.sqrt(1 + share * share));
  }
  const depth: number[] = [];
  for (let k = 0; k < scheme.size; k++) depth.push(rowTimes(scheme.inverse, k, depths));
  return { diffusion, side, horizon, start, depth };
}
