import { InputError, NoAnswerError } from "../../core/errors";
import { isTouched } from "../../instruments/barriers";
import type { Exotic } from "../../instruments/instrument";
import { type PathSummary, payoffOf } from "../../instruments/path-payoff";
import { type Payoff, signOf } from "../../instruments/payoff";
import { clamp } from "../../numerics/clamp";
import type { Estimate } from "../../numerics/estimate";
import { Tally } from "./tally";

/** For a floating option, the strike is that of the control alone. */
export interface ClaimTerms {
  readonly spot: number;
  readonly strike: number;
  readonly years: number;
  readonly rate: number;
}

/** The vanilla that serves as an exotic's control variate. */
export function controlOf(exotic: Exotic): Payoff {
  return { type: exotic.kind === "touch" ? "put" : exotic.type, isDigital: false };
}

/** An exotic being priced over a stream of paths. */
export class Claim {
  private readonly tally = new Tally();
  private readonly payoff: (path: PathSummary) => number;
  private readonly discount: number;

  constructor(
    private readonly exotic: Exotic,
    private readonly terms: ClaimTerms,
    blur = 0,
  ) {
    if ("isContinuous" in exotic && exotic.isContinuous)
      throw new InputError('steps="continuous": a simulation watches on dates. Give their number, or use PRICE.');
    if (exotic.interval !== undefined || (exotic.kind === "barrier" && !exotic.isIn && exotic.rebate))
      throw new NoAnswerError("A knock-out's rebate, or a trade between its dates, cannot be simulated. Use PRICE.");
    this.payoff = payoffOf(exotic, terms.spot, terms.strike, blur);
    this.discount = Math.exp(-terms.rate * terms.years);
  }

  add(path: PathSummary): void {
    const control = Math.max(
      signOf(controlOf(this.exotic).type) * (this.terms.spot * path.last - this.terms.strike),
      0,
    );
    this.tally.add(this.discount * this.payoff(path), this.discount * control);
  }

  /** The control's weight. Those of an in and an out barrier add up to 1, so their prices add up to the vanilla. */
  get weight(): number {
    const { exotic, tally, terms } = this;
    if (tally.bestWeight !== undefined || exotic.kind !== "barrier") return tally.bestWeight ?? 0;
    // No path paid, so the vanilla goes to the one of the pair that a path ending at the strike would pay.
    return Number(exotic.isIn === (isTouched(exotic, terms.spot) || isTouched(exotic, terms.strike)));
  }

  /** The price of the exotic less `weight` vanillas: the only part that needs paths. */
  excessOver(weight: number): number {
    return this.tally.mean(weight);
  }

  /** `vanilla` is the control's Fourier price. */
  estimate(vanilla: number): Estimate {
    const { weight } = this;
    const value = weight * vanilla + this.excessOver(weight);
    return {
      value: clamp(value, 0, this.exotic.kind === "barrier" && !this.exotic.rebate ? vanilla : Infinity),
      error: this.tally.standardError(weight),
    };
  }
}
