import type { Heston } from "./laws/heston";
import type { NormalJumps } from "./laws/normal-jumps";

/** A price whose variance is a square-root diffusion, and whose logarithm may also jump by normal amounts. */
export interface Dynamics extends Heston {
  readonly jumps?: NormalJumps;
}
