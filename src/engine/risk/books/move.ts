import type { Model } from "../../models/model";

/** Two models a small step apart. A price's derivative along the move is its change from one to the other, over `size`. */
export interface Move {
  readonly down: Model;
  readonly up: Model;
  readonly size: number;
}
