import { blackPrice } from "../../curves/black";
import { type Curves, discountAt, escrowedSpot, forwardAt, growthAt } from "../../curves/curves";
import { impliedTotalVol } from "../../curves/implied-vol";
import { zeroRate } from "../../curves/zero-curve";
import { type OptionType, signOf } from "../../instruments/payoff";
import { clamp } from "../../numerics/clamp";
import { cubic } from "./cubic";
import { type PremiumProfile, premiumProfile } from "./profile";
import { exerciseSchedule, type ExerciseTime } from "./schedule";

/** Between the volatilities, and with cash dividends the strikes, that get a grid of their own. */
const LOG_VOL_STEP = Math.log(1.4);
const LOG_STRIKE_STEP = Math.log(1.2);
const LOWEST_VOL = 1e-3;
const HIGHEST_VOL = 10;
const MOST_STEPS = 20;
const SETTLED = 1e-7;
/** A price that keeps less than this share of its premium as time value says nothing of the volatility. */
const LEAST_TIME_VALUE = 0.01;

/**
 * The early-exercise premiums of one expiry under Black–Scholes, on any curves. A chain needs tens of thousands, each at
 * its own volatility, so they are interpolated between a few small grids. They are right to about 1% of themselves.
 */
export class BlackPremiums {
  readonly discount: number;
  readonly forward: number;
  private readonly escrowed: number;
  private readonly growth: number;
  private readonly schedule: readonly ExerciseTime[];
  private readonly hasCash: boolean;
  private readonly isEverExercised: Record<OptionType, boolean>;
  /** The logarithm of how far in the money exercise starts to pay, just before the expiry. */
  private readonly boundaryDistance: Record<OptionType, number>;
  private readonly profiles = new Map<number, PremiumProfile>();

  constructor(
    readonly curves: Curves,
    readonly years: number,
  ) {
    this.discount = discountAt(curves, years);
    this.forward = forwardAt(curves, years);
    this.escrowed = escrowedSpot(curves, years);
    this.growth = growthAt(curves, years);
    const schedule = (this.schedule = exerciseSchedule(curves, years));
    this.hasCash = schedule.some(({ dividends }) => dividends > 0);
    const [rate, dividend] = [zeroRate(curves.rates, years), zeroRate(curves.yields, years)];
    const beyond = (earned: number, forgone: number): number =>
      earned >= forgone ? 0 : earned > 0 ? Math.log(forgone / earned) : Infinity;
    this.boundaryDistance = { call: beyond(dividend, rate), put: beyond(rate, dividend) };
    this.isEverExercised = {
      call: this.hasCash || schedule.some(({ cash, share }) => share > 1 || cash < 1),
      put: schedule.some(({ cash, share }) => share < 1 || cash > 1),
    };
  }

  exerciseValue(type: OptionType, strike: number): number {
    return Math.max(signOf(type) * (this.curves.spot - strike), 0);
  }

  /** The American less the European. */
  premium(type: OptionType, strike: number, sigma: number): number {
    if (!this.isEverExercised[type]) return 0;
    const at = Math.log(clamp(sigma, LOWEST_VOL, HIGHEST_VOL)) / LOG_VOL_STEP;
    const node = Math.floor(at);
    // Each grid is read as many deviations from the spot, which keeps the exercise boundary from crossing between them.
    // That holds for a boundary that starts near the strike. One that starts far from it does not move with the volatility.
    const distance = Math.log(this.escrowed / strike);
    const stretch = LOG_VOL_STEP / (1 + this.boundaryDistance[type] ** 2 / (sigma * sigma * this.years));
    const read = (offset: number): number =>
      this.read(type, strike, node + offset, this.growth + distance * Math.exp(stretch * (node + offset - at)));
    const share = cubic(at - node, read(-1), read(0), read(1), read(2));
    const premium = Math.max(this.discount * strike * share, 0);
    const exercise = this.exerciseValue(type, strike);
    if (exercise === 0) return premium;
    const european = this.discount * blackPrice(type, this.forward, strike, sigma * Math.sqrt(this.years));
    return Math.max(premium, exercise - european);
  }

  /** Undefined where no volatility gives the American price, or many do. */
  impliedVol(type: OptionType, strike: number, price: number): number | undefined {
    const timeValue = price - this.exerciseValue(type, strike);
    const europeanVol = (premium: number): number =>
      (impliedTotalVol(type, this.forward, strike, (price - premium) / this.discount) ?? NaN) / Math.sqrt(this.years);
    let sigma = europeanVol(0);
    let last: { sigma: number; miss: number } | undefined;
    for (let step = 0; step < MOST_STEPS && sigma > 0 && timeValue > 0; step++) {
      const premium = this.premium(type, strike, sigma);
      const miss = europeanVol(premium) - sigma;
      if (Math.abs(miss) <= SETTLED) return timeValue > LEAST_TIME_VALUE * premium ? sigma + miss : undefined;
      const gain = last ? clamp((sigma - last.sigma) / (last.miss - miss), 0.5, 10) : 1;
      last = { sigma, miss };
      sigma = Math.max(sigma + gain * miss, sigma / 2);
    }
    return undefined;
  }

  /** At one node of the volatility. Cash dividends are another share of each strike, and the premium is nearly linear in that. */
  private read(type: OptionType, strike: number, volNode: number, level: number): number {
    if (!this.hasCash) return this.profile(type, volNode, 0)(level);
    const node = Math.floor(Math.log(strike) / LOG_STRIKE_STEP);
    const along = (1 - Math.exp(node * LOG_STRIKE_STEP) / strike) / -Math.expm1(-LOG_STRIKE_STEP);
    return (
      (1 - along) * this.profile(type, volNode, node)(level) + along * this.profile(type, volNode, node + 1)(level)
    );
  }

  private profile(type: OptionType, volNode: number, strikeNode: number): PremiumProfile {
    const key = 2 * (128 * strikeNode + volNode) + (type === "call" ? 1 : 0);
    let profile = this.profiles.get(key);
    if (!profile) {
      const [sigma, strike] = [Math.exp(volNode * LOG_VOL_STEP), Math.exp(strikeNode * LOG_STRIKE_STEP)];
      this.profiles.set(key, (profile = premiumProfile(this.schedule, signOf(type), sigma, strike)));
    }
    return profile;
  }
}
