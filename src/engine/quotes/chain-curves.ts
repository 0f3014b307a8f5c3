import { type Curves, curvesThrough } from "../curves/curves";
import { curveAt } from "../curves/listed-forwards";
import type { OptionChain } from "./chain";

/** The chain's own spot, or failing that its forwards carried back to today. */
function spotOf({ spot, forwards }: OptionChain): number {
  if (spot !== undefined) return spot;
  return forwards.length > 1 ? curveAt(forwards, 0, "forward") : forwards[0].discount * forwards[0].forward;
}

export function curvesOf(chain: OptionChain): Curves {
  return curvesThrough(spotOf(chain), chain.forwards);
}
