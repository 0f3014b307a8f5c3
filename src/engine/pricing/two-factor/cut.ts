// A kink or a step between two nodes would cost the differences their order. Near one, each node instead takes the
// share of its cubic interpolant's area that lies on each side, which leaves an error of fourth order.
import type { Dynamics } from "../../models/dynamics";
import { clamp } from "../../numerics/clamp";
import { cellOf } from "./axis";
import { weightsAround } from "./lagrange";

/** The share that lies above a cut, for a node so many cells above it. It overshoots 0 and 1 by a 24th. */
export function shareAbove(cells: number): number {
  const near = Math.min(Math.abs(cells), 2);
  const far = (2 - near) ** 2;
  const half = near < 1 ? near * (1 - near * (1 / 4 + near * (1 / 3 - near / 8))) : 1 / 2 + far / 12 - far ** 2 / 24;
  return 1 / 2 + Math.sign(cells) * half;
}

/** The index, with its fraction, at which x lies among the nodes. Infinite beyond them. */
export function indexOf(nodes: Float64Array, x: number): number {
  if (x < nodes[0]) return -Infinity;
  if (x > nodes[nodes.length - 1]) return Infinity;
  const { first, value } = weightsAround(nodes, x, 4);
  const cell = cellOf(nodes, x);
  return clamp(first + value[1] + 2 * value[2] + 3 * value[3], cell, cell + 1);
}

/** The variance between two dates, in squared cells, that wears the overshoot away. */
const ENOUGH_SPREAD = 0.1;

/** From 0 to 1: how much of the overshoot a row can take on every date without its building up. */
export function overshootAllowed({ kappa, theta }: Dynamics, variance: number, years: number, cell: number): number {
  return Math.min(((variance + (kappa * theta * years) / 2) * years) / (ENOUGH_SPREAD * cell * cell), 1);
}
