import { type Curves, discountAt, growthAt } from "../../curves/curves";
import type { Dynamics } from "../../models/dynamics";
import { factorBanded, solveAcross, solveAlong } from "./banded";
import { type Mesh, rowStart, zerosOn } from "./mesh";
import { type Carry, type Motion, Operator } from "./operator";

/** The least implicitness that is stable with a mixed term, which is also the most accurate. */
const THETA = 1 / 3;
/** Rates that differ by less are the same but for rounding. */
const SAME_RATE = 1e-10;

/** A force that keeps the values within bounds during a step of `years`. */
export interface Constraint {
  /** Writes what the force of the last step would add over this one. */
  start(right: Float64Array, years: number): void;
  /** Corrects the predicted change, and the force in the right side with it. */
  revise(values: Float64Array, change: Float64Array, right: Float64Array, years: number): void;
  finish(values: Float64Array, years: number): void;
}

/** The modified Craig–Sneyd scheme of in 't Hout and Welfert: second order, and implicit in one direction at a time. */
export class CraigSneyd {
  private readonly operator: Operator;
  private readonly spotFactors: Float64Array;
  private readonly varianceFactors: Float64Array;
  private readonly right: Float64Array;
  private readonly change: Float64Array;
  private carry?: Carry;
  private years = NaN;

  constructor(
    private readonly mesh: Mesh,
    dynamics: Dynamics,
    private readonly curves: Curves,
  ) {
    this.operator = new Operator(mesh, dynamics);
    this.spotFactors = this.operator.alongSpot.slice();
    this.varianceFactors = this.operator.alongVariance.slice();
    this.right = zerosOn(mesh);
    this.change = zerosOn(mesh);
  }

  /** Readies the step from the time `to` back to the time `from`. */
  prepare(from: number, to: number, motion?: Motion): void {
    const { curves, operator, carry } = this;
    const years = to - from;
    const rate = Math.log(discountAt(curves, from) / discountAt(curves, to)) / years;
    const growth = (growthAt(curves, to) - growthAt(curves, from)) / years;
    const isSameCarry = !motion && carry && Math.abs(rate - carry.rate) + Math.abs(growth - carry.growth) < SAME_RATE;
    if (isSameCarry && Math.abs(years / this.years - 1) < SAME_RATE) return;
    if (!isSameCarry) operator.setCarry((this.carry = { rate, growth }), motion);
    this.years = years;
    factorBanded(operator.alongSpot, THETA * years, this.spotFactors);
    factorBanded(operator.alongVariance, THETA * years, this.varianceFactors);
  }

  /** Takes that step, in place. */
  step(values: Float64Array, constraint?: Constraint): void {
    const { operator, right, change, years } = this;
    if (constraint) constraint.start(right, years);
    else right.fill(0);
    operator.add(values, years, years, right);
    this.solve();
    constraint?.revise(values, change, right, years);
    operator.add(change, (1 / 2 - THETA) * years, years / 2, right);
    this.solve();
    for (let n = 0; n < values.length; n++) values[n] += change[n];
    constraint?.finish(values, years);
  }

  private solve(): void {
    const start = rowStart(this.mesh, 0);
    solveAlong(this.spotFactors, this.right, this.change, start);
    solveAcross(this.varianceFactors, this.change, start, this.mesh.logSpots.length);
  }
}
