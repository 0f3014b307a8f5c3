import { type Curves, curvesThrough, escrowedSpot } from "../curves/curves";
import { curveAt } from "../curves/listed-forwards";
import { logRatio } from "../numerics/log-ratio";
import type { Surface } from "./chain";

type Forwards = Pick<Surface, "spot" | "forwards" | "cashDividends">;

/** The chain's own spot, or failing that its forwards carried back to today. */
function spotOf({ spot, forwards }: Forwards): number {
  if (spot !== undefined) return spot;
  return forwards.length > 1 ? curveAt(forwards, 0, "forward") : forwards[0].discount * forwards[0].forward;
}

/** The curves through every forward. What the cash dividends leave unexplained is a yield. */
export function curvesOf(chain: Forwards): Curves {
  const { forwards, cashDividends } = chain;
  const curves = { ...curvesThrough(spotOf(chain), forwards), cashDividends };
  const yields = forwards.map(({ years, discount, forward }) => ({
    years,
    rate: logRatio(escrowedSpot(curves, years), discount * forward) / years,
  }));
  return { ...curves, yields };
}
