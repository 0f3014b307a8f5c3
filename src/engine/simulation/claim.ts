import type { Model } from "../models/model";
import { clamp } from "../numerics/clamp";
import { signOf } from "../pricing/contract";
import { price } from "../pricing/price";
import { type Exotic, hasStrike, isTouched, type PathSummary, payoffOf } from "./exotic";
import { Tally } from "./tally";

export interface Estimate {
  readonly value: number;
  readonly standardError: number;
}

/** The market terms of one exotic. The forward is for its expiry, and the rate discounts from there. */
export interface ClaimTerms {
  readonly spot: number;
  readonly forward: number;
  readonly strike: number;
  readonly years: number;
  readonly rate: number;
}

/**
 * An exotic being priced over a stream of paths. Its control variate is the vanilla of the same type and strike, whose
 * Fourier price is known; for a floating strike it is the one struck at the spot.
 */
export class Claim {
  private readonly tally = new Tally();
  private readonly payoff: (path: PathSummary) => number;
  private readonly strike: number;
  private readonly discount: number;
  private readonly vanilla: number;

  constructor(
    model: Model,
    private readonly exotic: Exotic,
    private readonly terms: ClaimTerms,
    blur = 0,
  ) {
    this.strike = hasStrike(exotic) ? terms.strike : terms.spot;
    this.payoff = payoffOf(exotic, terms.spot, this.strike, blur);
    this.discount = Math.exp(-terms.rate * terms.years);
    const fromForward = { ...terms, spot: terms.forward, strike: this.strike, dividend: terms.rate };
    this.vanilla = price(model, { type: exotic.type, isDigital: false }, fromForward);
  }

  add(path: PathSummary): void {
    const control = Math.max(signOf(this.exotic.type) * (this.terms.spot * path.last - this.strike), 0);
    this.tally.add(this.discount * this.payoff(path), this.discount * control);
  }

  /** The control's weight. Those of an in and an out barrier add up to 1, so their prices add up to the vanilla. */
  get weight(): number {
    const { exotic, tally, terms } = this;
    if (tally.bestWeight !== undefined || exotic.kind !== "barrier") return tally.bestWeight ?? 0;
    // No path paid, so the vanilla goes to the one of the pair that a path ending at the strike would pay.
    return Number(exotic.isIn === (isTouched(exotic, terms.spot) || isTouched(exotic, this.strike)));
  }

  /** Linear in the paths for a given weight, as differences of prices need. */
  meanWith(weight: number): number {
    return this.tally.mean(weight, this.vanilla);
  }

  get estimate(): Estimate {
    const { weight } = this;
    return {
      value: clamp(this.meanWith(weight), 0, this.exotic.kind === "barrier" ? this.vanilla : Infinity),
      standardError: this.tally.standardError(weight),
    };
  }
}
