// A kink or a step between two nodes would cost the differences their order. Near one, each node instead takes the
// share of its cubic interpolant's area that lies on each side, which leaves an error of fourth order.
import type { Barriers } from "../../instruments/instrument";
import type { Dynamics } from "../../models/dynamics";
import { clamp } from "../../numerics/clamp";
import { cellOf } from "./axis";
import { weightsAround } from "./lagrange";
import { type Mesh, rowStart } from "./mesh";

/** The share that lies above a cut, for a node so many cells above it. It overshoots 0 and 1 by a 24th. */
export function shareAbove(cells: number): number {
  const near = Math.min(Math.abs(cells), 2);
  const far = (2 - near) ** 2;
  const half = near < 1 ? near * (1 - near * (1 / 4 + near * (1 / 3 - near / 8))) : 1 / 2 + far / 12 - far ** 2 / 24;
  return 1 / 2 + Math.sign(cells) * half;
}

/** The index, with its fraction, at which x lies among the nodes. Infinite beyond them. */
function indexOf(nodes: Float64Array, x: number): number {
  if (x < nodes[0]) return -Infinity;
  if (x > nodes[nodes.length - 1]) return Infinity;
  const { first, value } = weightsAround(nodes, x, 4);
  const cell = cellOf(nodes, x);
  return clamp(first + value[1] + 2 * value[2] + 3 * value[3], cell, cell + 1);
}

/** The variance of the log price between two dates, in squared cells. It wears an overshoot away before the next. */
export function spreadInCells({ kappa, theta }: Dynamics, variance: number, years: number, cell: number): number {
  return years === Infinity ? Infinity : ((variance + (kappa * theta * years) / 2) * years) / (cell * cell);
}

/** With less spread than this, a barrier's cut takes only a part of its overshoot, which would otherwise build up. */
const ENOUGH_SPREAD = 0.1;

/** Puts the rebate in place of the values on and beyond the barriers, which are logs. The last date was `years` ago. */
export function knockOutOnDate(
  mesh: Mesh,
  values: Float64Array,
  { lower, upper }: Barriers,
  rebate: number,
  dynamics: Dynamics,
  years: number,
): void {
  const { logSpots, variances } = mesh;
  for (const [level, side] of [
    [lower, 1],
    [upper, -1],
  ] as const) {
    if (level === undefined) continue;
    const [at, cell] = [indexOf(logSpots, level), cellOf(logSpots, level)];
    const allowed = variances.map((variance) =>
      Math.min(spreadInCells(dynamics, variance, years, logSpots[cell + 1] - logSpots[cell]) / ENOUGH_SPREAD, 1),
    );
    for (let i = 0; i < logSpots.length; i++) {
      const inside = side * (i - at);
      if (inside >= 2) continue;
      const plain = clamp(inside + 1 / 2, 0, 1);
      const overshoot = shareAbove(inside) - plain;
      for (let row = 0, n = rowStart(mesh, 0) + i; row < variances.length; row++, n += logSpots.length)
        values[n] = rebate + (plain + allowed[row] * overshoot) * (values[n] - rebate);
    }
  }
}
