import { type Law, realCumulant } from "../models/law";
import { gaussianLaw } from "../models/laws/gaussian";
import { exp } from "../numerics/elementary";
import type { Estimate } from "../numerics/estimate";
import { type Contour, designContour, type PoleShare, WHOLE_SHARE } from "./contour";
import { isBelow, Crossings, type Crossing } from "./crossings";
import { type Cumulants, cumulantsOf } from "./cumulants";
import type { Expansion } from "./expansion";
import { type Kernel, lessPointMass, type Pole, type Side } from "./kernels";
import { TrapezoidRule } from "./trapezoid-rule";

/** The rule's error is exp(−depth) of the integrand's size: at this depth, little more than the rounding. */
const FULL_DEPTH = 33;
/** A result with a larger relative error is tried again another way. */
const RETRY_BEYOND = 1e-10;
const EXTRA_DEPTH = 5;
const NEARLY_A_POINT_MASS = 0.2;

/** What a result has to be accurate beside. */
export interface Goal {
  /** An integral under exp(cutoff) is left out. */
  readonly cutoff: number;
  /** An error that needs no second try, however small the result. */
  readonly smallError: number;
}

/** Beside itself, down to where a double underflows. */
export const RELATIVE: Goal = { cutoff: -760, smallError: 0 };
/** Beside 1, for a result that will be added to a difference of such numbers. */
export const ABSOLUTE: Goal = { cutoff: -40, smallError: 1e-14 };

/** One kernel's rule on one of a crossing's two contours. */
interface Branch {
  readonly crossing: Crossing;
  readonly bend: 1 | -1;
  readonly kernel: Kernel;
  readonly rule: TrapezoidRule | undefined;
}

/** The default method: integrates any kernel against one law, keeping what the next x can use again. */
export class Inverter {
  /** ln E[exp(X)]. */
  readonly logMean: number;
  private readonly logMass: number;
  /** Absent where X is a constant, which leaves nothing but the residues. */
  private readonly crossings: Crossings | undefined;
  private readonly branches: Branch[] = [];
  private finer: Inverter | undefined;
  private parts: Inverter[] | undefined;
  private remainderKernels: Map<Kernel, Kernel> | undefined;
  private knownCumulants: Cumulants | undefined;

  constructor(
    readonly law: Law,
    private readonly depth = FULL_DEPTH,
  ) {
    this.logMean = law.upper >= 1 ? realCumulant(law, 1) : Infinity;
    this.logMass = realCumulant(law, 0);
    const isUnbounded = law.lower === -Infinity && law.upper === Infinity;
    const isConstant = isUnbounded && realCumulant(law, 1e30) + realCumulant(law, -1e30) === 2 * this.logMass;
    this.crossings = isConstant ? undefined : new Crossings(law, this.logMass + this.logMean);
  }

  get cumulants(): Cumulants {
    return (this.knownCumulants ??= this.crossings ? cumulantsOf(this.law) : [this.law.slope, 0, 0, 0]);
  }

  integrate(kernel: Kernel, x: number, side: Side, goal = RELATIVE): Estimate {
    const whole = this.integrateWhole(kernel, x, side, goal);
    const isEnough = whole.error <= RETRY_BEYOND * Math.abs(whole.value) || whole.error <= goal.smallError;
    if (isEnough) return whole;
    const second = this.integrateAnotherWay(kernel, x, side);
    return second && (second.error < whole.error || Number.isNaN(whole.error)) ? second : whole;
  }

  private integrateAnotherWay(kernel: Kernel, x: number, side: Side): Estimate | undefined {
    // A double pole's residue needs the mean, which the law's parts do not give. Only a finer step is left.
    if (kernel.poles[0]?.isDouble) {
      return (this.finer ??= new Inverter(this.law, this.depth + EXTRA_DEPTH)).integrateWhole(kernel, x, side);
    }
    return this.law.split ? this.integrateParts(kernel, x, side) : this.integrateLessPointMass(kernel, x, side);
  }

  private integrateParts(kernel: Kernel, x: number, side: Side): Estimate {
    const total = { value: 0, error: 0 };
    for (const part of (this.parts ??= (this.law.split?.() ?? []).map((law) => new Inverter(law, this.depth)))) {
      const { value, error } = part.integrateWhole(kernel, x, side);
      total.value += value;
      total.error += error;
    }
    return total;
  }

  /**
   * Over a short horizon a pure-jump law hardly moves, so the integrand is mostly that of X = 0 and cancels.
   * That part is known exactly, and what is left is as small as the answer.
   */
  private integrateLessPointMass(kernel: Kernel, x: number, side: Side): Estimate | undefined {
    if (kernel.hasCuts || this.law.slope !== 0 || x === 0 || !this.crossings) return undefined;
    // The contour was designed for the law, so it suits X = 0 only where the two are alike all across its cone.
    const contour = this.ruleFor(kernel, this.crossings.crossingFor(x, RELATIVE.cutoff), x > 0 ? 1 : -1)?.contour;
    const span = contour ? [contour.origin, contour.origin + contour.scale * Math.sin(contour.cone), 1] : [NaN];
    if (!span.every((s) => Math.abs(realCumulant(this.law, s)) < NEARLY_A_POINT_MASS)) return undefined;
    this.remainderKernels ??= new Map();
    const remainder = this.remainderKernels.get(kernel) ?? lessPointMass(kernel, this.law);
    this.remainderKernels.set(kernel, remainder);
    const { value, error } = this.integrateWhole(remainder, x, side);
    const exact = POINT_MASS.integrateWhole(kernel, x, side).value;
    return { value: value + exact, error: error + Number.EPSILON * Math.abs(exact) };
  }

  /** With no second try. Its terms go into `expansion`, where one is given. */
  integrateWhole(kernel: Kernel, x: number, side: Side, { cutoff } = RELATIVE, expansion?: Expansion): Estimate {
    expansion?.resize(0);
    const sign = side === "above" ? 1 : -1;
    const crossing = this.crossings?.crossingFor(x, cutoff);
    if (!crossing && x === this.law.slope && kernel.poles.length === 0) return { value: NaN, error: Infinity };
    if (!crossing) return this.residuesAlone(kernel, x, sign, x >= this.law.slope ? Infinity : -Infinity);
    if (isBelow(crossing, x, cutoff)) return this.residuesAlone(kernel, x, sign, crossing.centre);

    const rule = this.ruleFor(kernel, crossing, x >= this.law.slope ? 1 : -1);
    if (!rule) return { value: NaN, error: Infinity };
    const estimate = rule.sum(x, expansion);
    const missed = rule.missedShares(sign);
    for (let i = 0; i < missed.length; i++) {
      if (missed[i].share === 0) continue;
      const correction = sign * this.residue(kernel.poles[i], x, missed[i]);
      estimate.value += correction;
      estimate.error += (missed[i].error / missed[i].share) * Math.abs(correction);
    }
    return estimate;
  }

  /** Where the integral up the line through `crossing` is nil, the poles on the way there are all that is left. */
  private residuesAlone({ poles }: Kernel, x: number, sign: 1 | -1, crossing: number): Estimate {
    let value = 0;
    for (const pole of poles) if (sign * (pole.at - crossing) > 0) value += sign * this.residue(pole, x, WHOLE_SHARE);
    return { value, error: 0 };
  }

  /** The residue of the integrand times a function that has the given value and slope at the pole. */
  private residue({ at, coefficient, isDouble }: Pole, x: number, { share, slope }: PoleShare): number {
    const size = coefficient * exp(at === 0 ? this.logMass : this.logMean - x);
    return size * (isDouble ? share * (this.cumulants[0] - x) + slope : share);
  }

  private ruleFor(kernel: Kernel, crossing: Crossing, bend: 1 | -1): TrapezoidRule | undefined {
    let contour: Contour | undefined;
    for (const branch of this.branches) {
      if (branch.crossing !== crossing || branch.bend !== bend) continue;
      if (branch.kernel === kernel || !branch.rule) return branch.rule;
      contour = branch.rule.contour;
    }
    contour ??= designContour(this.law, crossing, bend, this.depth);
    const rule = contour && new TrapezoidRule(this.law, contour, kernel, this.depth);
    this.branches.push({ crossing, bend, kernel, rule });
    return rule;
  }
}

const POINT_MASS = new Inverter(gaussianLaw(0));
