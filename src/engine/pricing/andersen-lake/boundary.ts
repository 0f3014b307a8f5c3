// This folder values a put struck at 1. Its times are years left to expiry, and its levels are logarithms of the spot.

/** Black–Scholes at flat rates. */
export interface Diffusion {
  readonly sigma: number;
  readonly rate: number;
  readonly dividend: number;
}

/** 1 for the boundary that the put is exercised below, and −1 for the lower one that negative rates add. */
export type Side = 1 | -1;

/** One exercise boundary, from expiry back to a horizon. */
export interface Boundary {
  readonly diffusion: Diffusion;
  readonly side: Side;
  readonly horizon: number;
  /** The level at expiry. */
  readonly start: number;
  /** The depth is the distance from the start in units of σ√years. This is its Chebyshev series. */
  readonly depth: number[];
}

/** Just before expiry, a put in the money is exercised where the strike earns more than the share. */
export function startOf({ rate, dividend }: Diffusion, side: Side): number {
  return side < 0 || dividend > rate ? Math.log(rate / dividend) : 0;
}

/** From −1 to 1, where `root` is ∛(years / horizon). A boundary that starts at the strike is steeper, and needs a sixth root. */
export function seriesVariable(start: number, root: number): number {
  return 2 * (start === 0 ? Math.sqrt(root) : root) - 1;
}

/** The level with `horizon · root³` years left. */
export function levelAt({ diffusion, side, horizon, start, depth }: Boundary, root: number): number {
  const x = seriesVariable(start, root);
  let next = 0;
  let afterNext = 0;
  for (let k = depth.length - 1; k > 0; k--) {
    const term = depth[k] + 2 * x * next - afterNext;
    afterNext = next;
    next = term;
  }
  return start - side * diffusion.sigma * root * Math.sqrt(horizon * root) * (depth[0] + x * next - afterNext);
}
