import { exp } from "../../numerics/elementary";
import { normalTail } from "../../numerics/normal";
import type { Boundary } from "./boundary";
import { rowTimes, type Scheme } from "./scheme";

/** Nearer expiry than this share of the horizon, in square roots, the premium is too small to hold the largest miss. */
const NEAREST_NODE = 0.1;

/**
 * The most by which the value on the boundary misses the exercise value. Nothing forces the two to agree, as the
 * boundary was fitted to the delta. The value solves the pricing equation exactly, so by the maximum principle its
 * error at any spot is no larger than its miss on the boundary.
 */
export function valueMismatch({ diffusion, side, horizon, start, depth }: Boundary, scheme: Scheme): number {
  const { sigma, rate, dividend } = diffusion;
  const { nodes, basis, waits, weights, moves } = scheme;
  let worst = 0;
  for (let node = 0; nodes[node] > NEAREST_NODE; node++) {
    const years = nodes[node] * nodes[node] * horizon;
    const deviation = sigma * Math.sqrt(years);
    const drift = ((rate - dividend) * years) / deviation + deviation / 2;
    const level = start - side * deviation * rowTimes(basis, node, depth);
    const spot = exp(level);
    let premium = 0;
    for (let j = 0; j < waits.length; j++) {
      const wait = waits[j];
      const d1 = drift * wait - side * rowTimes(moves, node * waits.length + j, depth);
      const time = years * wait * wait;
      let gain = rate * exp(-rate * time) * normalTail(side * (d1 - deviation * wait));
      if (dividend !== 0) gain -= dividend * spot * exp(-dividend * time) * normalTail(side * d1);
      premium += weights[j] * wait * gain;
    }
    // Seen from under the lower boundary, the strike is out of reach, and the put is a forward.
    const d1 = level / deviation + drift;
    const cashChance = side > 0 ? normalTail(d1 - deviation) : 1;
    const shareChance = side > 0 ? normalTail(d1) : 1;
    const european = exp(-rate * years) * cashChance - spot * exp(-dividend * years) * shareChance;
    worst = Math.max(worst, Math.abs(european + years * premium - (1 - spot)));
  }
  return worst;
}
