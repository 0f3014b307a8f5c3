import { InputError } from "../../core/errors";
import { isTouched } from "../../instruments/barriers";
import type { Barrier, Exotic } from "../../instruments/instrument";
import { type PathSummary, payoffOf, touchOf } from "../../instruments/path-payoff";
import { type Payoff, signOf } from "../../instruments/payoff";
import { clamp } from "../../numerics/clamp";
import type { Estimate } from "../../numerics/estimate";
import { Tally } from "./tally";
import { tailExposure, widened } from "./unseen-tail";
import type { WatchedPath } from "./watched-path";

/** The spot has any cash dividends in it. For a floating option, the strike is that of the control alone. */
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

/** The value today of a knock-out's rebate, which is paid at the touch. */
function rebateOf(option: Barrier, spot: number, blur: number): (path: WatchedPath) => number {
  const { rebate = 0 } = option;
  if (isTouched(option, spot)) return () => rebate;
  const touchAt = touchOf(option, spot, blur);
  return (path) => {
    if (touchAt(path.summaryAt(spot)) === 0) return 0;
    const { discounts } = path.dates;
    let [touched, paid] = [0, 0];
    for (let date = 0; date < discounts.length && touched < 1; date++) {
      const price = path.priceAt(date, spot);
      const more = Math.max(touchAt({ lowest: price, highest: price }) - touched, 0);
      paid += more * discounts[date];
      touched += more;
    }
    return rebate * paid;
  };
}

/** An exotic being priced over a stream of paths. */
export class Claim {
  private readonly tally = new Tally();
  private readonly payoff: (path: PathSummary) => number;
  private readonly rebate: ((path: WatchedPath) => number) | undefined;
  private readonly discount: number;
  private paths = 0;
  private touchesBelow = 0;
  private steps = 0;

  constructor(
    private readonly exotic: Exotic,
    private readonly terms: ClaimTerms,
    blur = 0,
  ) {
    if ("isContinuous" in exotic && exotic.isContinuous)
      throw new InputError('steps="continuous": a simulation watches on dates. Give their number, or use PRICE.');
    if (exotic.kind === "barrier" && !exotic.isIn && exotic.rebate) this.rebate = rebateOf(exotic, terms.spot, blur);
    this.payoff = payoffOf(exotic, terms.spot, terms.strike, blur);
    this.discount = Math.exp(-terms.rate * terms.years);
  }

  add(watched: WatchedPath): void {
    const path = watched.summaryAt(this.terms.spot);
    const control = Math.max(
      signOf(controlOf(this.exotic).type) * (this.terms.spot * path.last - this.terms.strike),
      0,
    );
    this.tally.add(this.discount * this.payoff(path) + (this.rebate?.(watched) ?? 0), this.discount * control);
    this.paths++;
    this.steps = path.steps;
    if (this.exotic.kind === "barrier" && this.terms.spot * path.lowest <= (this.exotic.lower ?? 0))
      this.touchesBelow++;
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

  /** `vanilla` is the control's Fourier price, and `unseen` the value today of the prices too rare to be drawn. */
  estimate(vanilla: number, unseen = 0): Estimate {
    const { weight, steps } = this;
    const drawn = { steps, weight, touchedBelow: this.touchesBelow / this.paths };
    const value = weight * vanilla + this.excessOver(weight);
    return {
      value: clamp(value, 0, this.exotic.kind === "barrier" && !this.exotic.rebate ? vanilla : Infinity),
      error: widened(this.tally.standardError(weight), unseen * tailExposure(this.exotic, this.terms.spot, drawn)),
    };
  }
}
