// The Fourier methods all sum exp((pole − s)·k)·ψ(s)·g(s)/π up a vertical line s = line + i·u. Here k is
// ln(strike / forward), ψ the moment function of the log return with unit mean, and g the payoff's kernel.
// The papers' damping is alpha = line − pole, with the pole at 1 for a call or put, and at 0 for a digital.
import { type Kernel, TAIL, VANILLA } from "../../inversion/kernels";
import { type Law, realCumulant } from "../../models/law";
import { Complex } from "../../numerics/complex";
import type { ForwardValue } from "./method";

const [s, value, weight] = [new Complex(), new Complex(), new Complex()];

export class DampedTransform {
  readonly pole: 0 | 1;
  private readonly kernel: Kernel;
  private readonly logMean: number;

  constructor(
    readonly law: Law,
    isDigital: boolean,
  ) {
    this.pole = isDigital ? 0 : 1;
    this.kernel = isDigital ? TAIL : VANILLA;
    this.logMean = realCumulant(law, 1);
  }

  /** ln ψ at a real point. */
  logMoment(power: number): number {
    return realCumulant(this.law, power) - power * this.logMean;
  }

  /** Writes ψ(s)·g(s)/π. */
  at(line: number, u: number, out: Complex): Complex {
    this.law.cumulant(s.set(line, u), out).add(s, -this.logMean).exp();
    return this.kernel.weigh(s, out).scale(1 / Math.PI);
  }

  /** A bound on the size of `at` that does not oscillate. */
  envelope(line: number, u: number): number {
    const level = this.law.cumulant(s.set(line, u), value).re + (this.law.ripple?.(s) ?? 0) - line * this.logMean;
    return (Math.exp(level) * Math.sqrt(this.kernel.weigh(s, weight.set(1, 0)).squaredSize())) / Math.PI;
  }

  /** What undoes the damping. */
  undamping(line: number, moneyness: number): number {
    return Math.exp((this.pole - line) * moneyness);
  }

  /** The option whose value is the integral up this line. */
  optionOf(line: number, integral: number): Omit<ForwardValue, "error"> {
    if (line > this.pole) return { type: "call", value: integral };
    if (line > 0) return { type: "call", value: 1 + integral };
    return { type: "put", value: this.pole === 0 ? -integral : integral };
  }
}
