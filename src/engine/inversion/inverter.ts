import { type Law, realCumulant } from "../models/law";
import { type Contour, designContour, poleShare } from "./contour";
import { type Cumulants, cumulantsOf } from "./cumulants";
import type { Kernel, Pole, Side } from "./kernels";
import { Ladder, type Rung, underflows } from "./ladder";
import { type Estimate, type Terms, TrapezoidRule } from "./trapezoid-rule";

/** The rule's error is exp(−depth) of the integrand's size: at this depth, as small as the rounding. */
const FULL_DEPTH = 36;
/** A result less accurate than this is tried again on the parts of a law that can be split. */
const SPLIT_BEYOND = 1e-10;

interface Branch {
  readonly contour: Contour | undefined;
  readonly rules: Map<Kernel, TrapezoidRule>;
}

/** The default method: integrates any kernel against one law, keeping what the next x can use again. */
export class Inverter {
  /** ln E[exp(X)]. */
  readonly logMean: number;
  private readonly logMass: number;
  /** Absent where X is a constant, which leaves nothing but the residues. */
  private readonly ladder: Ladder | undefined;
  private readonly branches = new Map<Rung, [left?: Branch, right?: Branch]>();
  private parts: Inverter[] | undefined;
  private knownCumulants: Cumulants | undefined;

  constructor(
    readonly law: Law,
    private readonly depth = FULL_DEPTH,
  ) {
    this.logMean = realCumulant(law, 1);
    this.logMass = realCumulant(law, 0);
    const isUnbounded = law.lower === -Infinity && law.upper === Infinity;
    const isConstant = isUnbounded && realCumulant(law, 1e30) + realCumulant(law, -1e30) === 2 * this.logMass;
    this.ladder = isConstant ? undefined : new Ladder(law);
  }

  get cumulants(): Cumulants {
    return (this.knownCumulants ??= this.ladder ? cumulantsOf(this.law) : [this.law.slope, 0, 0, 0]);
  }

  integrate(kernel: Kernel, x: number, side: Side): Estimate {
    const whole = this.integrateWhole(kernel, x, side);
    const needsMean = kernel.poles[0]?.isDouble;
    if (whole.error <= SPLIT_BEYOND * Math.abs(whole.value) || !this.law.split || needsMean) return whole;

    this.parts ??= this.law.split().map((part) => new Inverter(part, this.depth));
    const total = { value: 0, error: 0 };
    for (const part of this.parts) {
      const { value, error } = part.integrate(kernel, x, side);
      total.value += value;
      total.error += error;
    }
    return whole.error <= total.error || Number.isNaN(total.error) ? whole : total;
  }

  /** Without splitting the law. `terms` receives the terms of the sum, from which derivatives follow. */
  integrateWhole(kernel: Kernel, x: number, side: Side, terms?: Terms): Estimate {
    if (terms) terms.count = 0;
    const sign = side === "above" ? 1 : -1;
    const rung = this.ladder?.rungFor(x);
    if (!rung && x === this.law.slope && kernel.poles.length === 0) return { value: NaN, error: Infinity };
    if (!rung || underflows(rung, x)) {
      const crossing = rung?.centre ?? (x >= this.law.slope ? Infinity : -Infinity);
      const passed = kernel.poles.filter(({ at }) => sign * (at - crossing) > 0);
      return { value: passed.reduce((total, pole) => total + sign * this.residue(pole, x, 1, 0), 0), error: 0 };
    }

    const rule = this.ruleFor(kernel, rung, x >= this.law.slope ? 1 : -1);
    if (!rule) return { value: NaN, error: Infinity };
    const estimate = rule.sum(x, terms);
    for (const pole of kernel.poles) {
      const [share, slope] = poleShare(rule.contour, pole.at, sign);
      if (share === 0) continue;
      const correction = sign * this.residue(pole, x, share, slope);
      estimate.value += correction;
      estimate.error += Number.EPSILON * Math.abs(correction);
    }
    return estimate;
  }

  /** The residue of the integrand times a function that has the given value and slope at the pole. */
  private residue({ at, coefficient, isDouble }: Pole, x: number, share: number, slope: number): number {
    const size = coefficient * Math.exp(at === 0 ? this.logMass : this.logMean - x);
    return size * (isDouble ? share * (this.cumulants[0] - x) + slope : share);
  }

  private ruleFor(kernel: Kernel, rung: Rung, bend: 1 | -1): TrapezoidRule | undefined {
    let pair = this.branches.get(rung);
    if (!pair) this.branches.set(rung, (pair = []));
    const { contour, rules } = (pair[bend > 0 ? 1 : 0] ??= {
      contour: designContour(this.law, rung, bend, this.depth),
      rules: new Map(),
    });
    let rule = rules.get(kernel);
    if (!rule && contour) rules.set(kernel, (rule = new TrapezoidRule(this.law, contour, kernel, this.depth)));
    return rule;
  }
}
