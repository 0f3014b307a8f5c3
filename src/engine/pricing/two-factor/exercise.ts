// The holder's choice, on a mesh. `payoffs` holds what exercise pays at each log spot, below 0 where it would cost.
import type { Dynamics } from "../../models/dynamics";
import { cellOf } from "./axis";
import type { Constraint } from "./craig-sneyd";
import { shareAbove, spreadInCells } from "./cut";
import { type Mesh, rowStart, zerosOn } from "./mesh";

/** On one date, `years` after the one before. Any number of boundaries may lie between the nodes. */
export function exerciseOnDate(
  mesh: Mesh,
  values: Float64Array,
  payoffs: Float64Array,
  dynamics: Dynamics,
  years: number,
): void {
  const { logSpots, variances } = mesh;
  const width = logSpots.length;
  const gains = new Float64Array(width);
  variances.forEach((variance, row) => {
    const start = rowStart(mesh, row);
    for (let i = 0; i < width; i++) {
      gains[i] = payoffs[i] - values[start + i];
      if (gains[i] > 0 && payoffs[i] >= 0) values[start + i] = payoffs[i];
    }
    for (let cell = 0; cell < width - 1; cell++) {
      if (gains[cell] > 0 === gains[cell + 1] > 0 || Math.max(payoffs[cell], payoffs[cell + 1]) < 0) continue;
      const boundary = cell + gains[cell] / (gains[cell] - gains[cell + 1]);
      // Where the price moves less than a cell between dates, the nodes see no kink to correct.
      const spread = spreadInCells(dynamics, variance, years, logSpots[cell + 1] - logSpots[cell]);
      const allowed = Math.min(spread, 1) ** 2;
      const weight = gains[cell] > 0 ? -allowed : allowed;
      for (let i = Math.max(cell - 1, 0); i <= Math.min(cell + 2, width - 1); i++)
        values[start + i] += weight * gains[i] * (shareAbove(i - boundary) - Number(i > cell));
    }
  });
}

/**
 * At any time, by Ikonen and Toivanen's splitting. Its force is the rate at which waiting loses value where the option
 * is exercised. Revising it in the middle of each step as well as at the end removes an error of first order.
 */
export class ExerciseAtAnyTime implements Constraint {
  private readonly forces: Float64Array;
  private payoffs: Float64Array = new Float64Array(0);
  /** The nodes in the money. */
  private from = 0;
  private to = 0;

  constructor(private readonly mesh: Mesh) {
    this.forces = zerosOn(mesh);
  }

  /** At the earlier end of the next step. */
  setPayoffs(payoffs: Float64Array): void {
    const { mesh, forces } = this;
    let [from, to] = [0, payoffs.length];
    while (from < to && payoffs[from] <= 0) from++;
    while (to > from && payoffs[to - 1] <= 0) to--;
    if (from !== this.from || to !== this.to)
      mesh.variances.forEach((_, row) => {
        const start = rowStart(mesh, row);
        forces.fill(0, start, start + from).fill(0, start + to, start + payoffs.length);
      });
    [this.payoffs, this.from, this.to] = [payoffs, from, to];
  }

  /** For each log spot, whether the last step ended in exercise at the variances on both sides of this one. */
  exercisedAt(variance: number): boolean[] {
    const { mesh, forces } = this;
    const row = cellOf(mesh.variances, variance);
    return Array.from(
      mesh.logSpots,
      (_, i) => forces[rowStart(mesh, row) + i] > 0 && forces[rowStart(mesh, row + 1) + i] > 0,
    );
  }

  start(right: Float64Array, years: number): void {
    const { forces } = this;
    for (let n = 0; n < right.length; n++) right[n] = years * forces[n];
  }

  revise(values: Float64Array, change: Float64Array, right: Float64Array, years: number): void {
    const { mesh, forces, payoffs, from, to } = this;
    const perYear = 1 / years;
    for (let row = 0; row < mesh.variances.length; row++)
      for (let i = from, n = rowStart(mesh, row) + from; i < to; i++, n++) {
        const shortfall = payoffs[i] - values[n] - change[n];
        const pushed = years * forces[n];
        const push = shortfall > -pushed ? shortfall : -pushed;
        forces[n] = (pushed + push) * perYear;
        right[n] += push;
        change[n] += push;
      }
  }

  finish(values: Float64Array, years: number): void {
    const { mesh, forces, payoffs, from, to } = this;
    const perYear = 1 / years;
    for (let row = 0; row < mesh.variances.length; row++)
      for (let i = from, n = rowStart(mesh, row) + from; i < to; i++, n++) {
        const held = values[n] - years * forces[n];
        const isExercised = payoffs[i] > held;
        forces[n] = isExercised ? (payoffs[i] - held) * perYear : 0;
        values[n] = isExercised ? payoffs[i] : held;
      }
  }
}
