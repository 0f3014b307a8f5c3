import { type Boundary, type Diffusion, type Side, startOf } from "./boundary";
import { firstGuess } from "./first-guess";
import { SCHEME_COUNT, schemeAt } from "./scheme";
import { pasteSmoothly } from "./smooth-pasting";
import { valueMismatch } from "./value-matching";

/** The mismatch is sampled at the nodes, and may be larger between them. */
const SAFETY = 2;
/** Newton's error after a step is about its square. */
const LAST_STEP = 3e-3;

export interface FoundBoundary {
  readonly boundary: Boundary;
  /** Of any value that rests on it. */
  readonly error: number;
}

/** The boundary on the coarsest scheme that meets the tolerance, or else the best one found. */
export function findBoundary(diffusion: Diffusion, side: Side, horizon: number, tolerance: number): FoundBoundary {
  let best: FoundBoundary | undefined;
  let coarser: Boundary | undefined;
  for (let index = 0; index < SCHEME_COUNT; index++) {
    const scheme = schemeAt(index, startOf(diffusion, side));
    let boundary = coarser ? withTerms(coarser, scheme.size) : firstGuess(diffusion, side, horizon, scheme);
    coarser = pasteSmoothly(boundary, scheme, LAST_STEP / (1 + index * index)) ? boundary : undefined;
    let error = SAFETY * valueMismatch(boundary, scheme);
    // Newton may only be restless near the expiry, where it matters least.
    if (!coarser && !(error < (best?.error ?? tolerance))) {
      // At a tiny volatility the integrals underflow, but there the guess is all but exact.
      boundary = firstGuess(diffusion, side, horizon, scheme);
      error = SAFETY * valueMismatch(boundary, scheme);
    }
    if (error <= tolerance) return { boundary, error };
    if (!best || !(error > best.error)) best = { boundary, error };
  }
  return best as FoundBoundary;
}

function withTerms({ diffusion, side, horizon, start, depth }: Boundary, size: number): Boundary {
  const longer = depth.slice();
  while (longer.length < size) longer.push(0);
  return { diffusion, side, horizon, start, depth: longer };
}
