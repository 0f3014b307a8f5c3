// A standard error knows only the paths that were drawn. Under a heavy right tail, much of a call's value lies in
// prices too rare to be among them, so the price and its standard error come out too small together.
import { isTouched } from "../../instruments/barriers";
import { type Exotic, hasStrike } from "../../instruments/instrument";
import type { Inverter } from "../../inversion/inverter";
import { VANILLA } from "../../inversion/kernels";
import { estimateProbability } from "../../inversion/trusted";

/** A tail is heavy where it falls more slowly than this power of the price: a sample's variance then has none of its own. */
const HEAVY_INDEX = 4;
const HALVINGS = 16;
/** An average or an extreme, less its control, moves by up to about this share of a leap in the price. */
const PATH_EXPOSURE = 0.5;
/** Below this share of the standard error, the tail would add under 5% to it. */
const NEGLIGIBLE = 0.3;

/** True for a payoff that no rise of the price can make large, and whose control is a put. */
export function isBounded(exotic: Exotic): boolean {
  return exotic.kind === "touch" || (exotic.type === "put" && hasStrike(exotic));
}

/** The share of the forward that comes from the highest 1 in `paths` of final prices. 0 where the tail is not heavy. */
export function unseenShare(inverter: Inverter, paths: number): number {
  const { logMean } = inverter;
  // By Markov's inequality, under 1 in `paths` of the prices exceed `paths` forwards.
  let [below, above] = [-Math.log(paths), Math.log(paths)];
  for (let i = 0; i < HALVINGS; i++) {
    const middle = (below + above) / 2;
    if (estimateProbability(inverter, logMean + middle, "above").value * paths > 1) below = middle;
    else above = middle;
  }
  // In a power tail, prices beyond a level exceed it on average by 1 / (index − 1) of it.
  const excess = paths * inverter.integrate(VANILLA, logMean + above, "above").value;
  return excess > 1 / (HEAVY_INDEX - 1) ? (Math.exp(above) * (1 + excess)) / paths : 0;
}

/** What the paths showed. */
export interface Drawn {
  readonly steps: number;
  /** Of the control. */
  readonly weight: number;
  /** The share of paths that touched a lower barrier. */
  readonly touchedBelow: number;
}

/** How much of a very high price reaches the payoff less its control. */
export function tailExposure(exotic: Exotic, spot: number, { steps, weight, touchedBelow }: Drawn): number {
  if (isBounded(exotic)) return 0;
  // On one date, an average or an extreme is the control itself.
  if (exotic.kind !== "barrier") return steps > 1 ? PATH_EXPOSURE : 0;
  const gapIfTouched = Math.abs(Number(exotic.isIn) - weight);
  if (exotic.upper !== undefined || isTouched(exotic, spot)) return gapIfTouched;
  return Math.max(Math.abs(1 - gapIfTouched), touchedBelow);
}

/** The standard error, with the value that the paths may have missed. */
export function widened(standardError: number, unseen: number): number {
  return unseen > NEGLIGIBLE * standardError ? Math.hypot(standardError, unseen) : standardError;
}
