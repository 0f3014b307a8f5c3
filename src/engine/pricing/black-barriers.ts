// Barriers and touches watched at all times, under Black–Scholes at one rate and yield: the method of images.
import { checkPositive } from "../core/checks";
import { atOnce } from "../core/steps";
import { dividendsUpTo } from "../curves/curves";
import type { Barrier, Touch } from "../instruments/instrument";
import { signOf } from "../instruments/payoff";
import { BS } from "../models/families/bs";
import { millsRatio, SQRT_TWO_PI } from "../numerics/normal";
import { barrierValue, type KnockOut } from "./knock-outs";
import type { Market } from "./market";
import type { Method, Valuation } from "./method";

/** Of the strike and rebate. */
const ROUNDING = 1e-10;
const LEAST_SIGMA = 1e-3;
/** The rebate's two exponents must be this far apart. A negative rate can make them meet, or complex. */
const LEAST_GAP = 1e-2;
/** Between barriers so many times nearer than the deviation, no path survives. */
const HOPELESS = 10;
const IMAGES_PER_DEVIATION = 4.5;

/** weight·exp(power·(x − anchor)) between two values of x, the logarithm of the price over the spot. */
interface Piece {
  readonly weight: number;
  readonly power: number;
  readonly anchor: number;
  readonly from: number;
  readonly to: number;
}

interface Diffusion {
  readonly rate: number;
  readonly variance: number;
  readonly drift: number;
  /** Half the gap between the two powers p for which exp(p·x), discounted, is a martingale. */
  readonly gap: number;
}

/** A function of x, and its first two derivatives, at 0. */
type Derivatives = [number, number, number];

function diffusionOf({ model, curves }: Market): Diffusion {
  const variance = Number(model.values.sigma) ** 2;
  const { rate } = curves.rates[0];
  const drift = rate - curves.yields[0].rate - variance / 2;
  return { rate, variance, drift, gap: Math.sqrt(drift * drift + 2 * rate * variance) / variance };
}

/** The value of 1 paid at the touch, however late: it is 1 at each barrier. */
function perpetualTouch({ variance, drift, gap }: Diffusion, from: number, to: number): Piece[] {
  const [falling, rising] = [-drift / variance - gap, -drift / variance + gap];
  const below = { weight: 1, power: falling, anchor: from, from, to };
  const above = { weight: 1, power: rising, anchor: to, from, to };
  if (to - from === Infinity) return [Number.isFinite(from) ? below : above];
  const [across, back] = [falling * (to - from), -rising * (to - from)];
  return [
    { ...below, weight: Math.expm1(back) / Math.expm1(across + back) },
    { ...above, weight: Math.expm1(across) / Math.expm1(across + back) },
  ];
}

/** Adds the discounted value of a piece to paths that start at `image` + `side`·x, with that image's sign and weight. */
function addImage(
  sum: Derivatives,
  piece: Piece,
  image: number,
  side: 1 | -1,
  diffusion: Diffusion,
  years: number,
): void {
  const { rate, variance, drift } = diffusion;
  const { power } = piece;
  const deviation = Math.sqrt(variance * years);
  const mean = image + drift * years;
  const level =
    (drift * image) / variance + power * (mean - piece.anchor) + (power * deviation) ** 2 / 2 - rate * years;
  const slope = (drift * (side - 1)) / variance + side * power;
  const [low, high] = [piece.from, piece.to].map((x) => (x - mean) / deviation - power * deviation);
  // The level may overflow where the tail underflows, so each tail is its density times a Mills ratio.
  const [atLow, atHigh] = [low, high].map((z) => Math.exp(level - (z * z) / 2) / SQRT_TWO_PI);
  const tail = (z: number, density: number): number => density && (z < 0 ? 1 : -1) * density * millsRatio(-Math.abs(z));
  const mass = tail(high, atHigh) - tail(low, atLow) + (low < 0 && high >= 0 ? Math.exp(level) : 0);
  const first = (side * (atLow - atHigh)) / deviation;
  const second = ((atLow && low * atLow) - (atHigh && high * atHigh)) / deviation ** 2;
  const weight = side * piece.weight;
  sum[0] += weight * mass;
  sum[1] += weight * (slope * mass + first);
  sum[2] += weight * (slope * (slope * mass + 2 * first) + second);
}

function valueKnockOut({ lower, upper, years, payoff, cash, rebate }: KnockOut, market: Market): Valuation {
  const { spot } = market.curves;
  checkPositive("spot", spot);
  const diffusion = diffusionOf(market);
  const { rate, variance, drift } = diffusion;
  const [from, to] = [lower ?? 0, upper ?? Infinity].map((price) => Math.log(price / spot));
  const sum: Derivatives = [0, 0, 0];
  const pieces: Piece[] = [{ weight: cash, power: 0, anchor: 0, from, to }];
  if (payoff) {
    const [sign, kink] = [signOf(payoff.type), Math.log(payoff.strike / spot)];
    const inTheMoney = sign > 0 ? { from: Math.max(from, kink), to } : { from, to: Math.min(to, kink) };
    pieces.push({ weight: sign * spot, power: 1, anchor: 0, ...inTheMoney });
    pieces.push({ weight: -sign * payoff.strike, power: 0, anchor: 0, ...inTheMoney });
  }
  // The rebate is a perpetual one, less what that is still worth to the paths that survive.
  for (const piece of rebate ? perpetualTouch(diffusion, from, to) : []) {
    for (const k of [0, 1, 2])
      sum[k] += rebate * piece.weight * piece.power ** k * Math.exp(-piece.power * piece.anchor);
    pieces.push({ ...piece, weight: -rebate * piece.weight });
  }

  const crowding = Math.sqrt(variance * years) / (to - from);
  const count = crowding && Math.ceil(IMAGES_PER_DEVIATION * crowding) + 1;
  for (const piece of crowding > HOPELESS ? [] : pieces.filter((one) => one.weight !== 0 && one.to > one.from)) {
    for (let n = -count; n <= count; n++) {
      const shift = n && 2 * n * (to - from);
      addImage(sum, piece, shift, 1, diffusion, years);
      addImage(sum, piece, shift + 2 * (Number.isFinite(from) ? from : to), -1, diffusion, years);
    }
  }
  const [value, slope, curvature] = sum;
  return {
    value,
    error: ROUNDING * ((payoff ? Math.max(payoff.strike, spot) : 0) + Math.abs(cash) + rebate),
    delta: slope / spot,
    gamma: (curvature - slope) / spot ** 2,
    theta: rate * value - drift * slope - (variance * curvature) / 2,
  };
}

export const BLACK_BARRIERS: Method<Barrier | Touch> = {
  isQuick: true,
  covers(option, market) {
    const { model, curves } = market;
    if ((option.kind !== "barrier" && option.kind !== "touch") || !option.isContinuous || model.family !== BS)
      return false;
    const isFlat = curves.rates.length === 1 && curves.yields.length === 1;
    const isPaidAtTouch = option.kind === "barrier" && !option.isIn && Boolean(option.rebate);
    return (
      isFlat &&
      dividendsUpTo(curves, option.years).length === 0 &&
      Number(model.values.sigma) >= LEAST_SIGMA &&
      (!isPaidAtTouch || diffusionOf(market).gap > LEAST_GAP)
    );
  },
  value: (option, market) => barrierValue(option, market, (claim) => atOnce(valueKnockOut(claim, market))),
};
