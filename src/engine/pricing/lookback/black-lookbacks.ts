// Continuous lookbacks under BS on flat curves (Goldman, Sosin and Gatto; Conze and Viswanathan).
import { atOnce } from "../../core/steps";
import { dividendsUpTo, growthAt } from "../../curves/curves";
import { type Lookback, readsHighest } from "../../instruments/instrument";
import { BS } from "../../models/families/bs";
import { millsRatio, normalCdf, normalDensity, SQRT_TWO_PI } from "../../numerics/normal";
import { deviationOf } from "../induction/extent";
import { processOf } from "../induction/process";
import type { Method } from "../method";
import { levelToPass, lookbackValuation } from "./lookback-valuation";

/** Below this, the difference of two nearly equal terms gives way to its series. It is 0 where the rate equals the yield. */
const SMALL_TILT = 0.5;
const SERIES_TERMS = 16;

/** exp(x)·Φ(z), where the first may overflow and the second underflow. */
function grownCdf(x: number, z: number): number {
  return z < 0 ? (Math.exp(x - (z * z) / 2) / SQRT_TWO_PI) * millsRatio(z) : Math.exp(x) * normalCdf(z);
}

/** The integral of exp(a·h)·Φ((mean − h) / deviation) over h above `from`. `growth` is a·mean + (a·deviation)² / 2. */
function tiltedTail(a: number, mean: number, deviation: number, from: number, growth: number): number {
  const [z, tilt] = [(mean - from) / deviation, a * deviation];
  if (Math.abs(tilt) * (1 + Math.abs(z)) > SMALL_TILT) return (grownCdf(growth, z + tilt) - grownCdf(a * from, z)) / a;
  // The moments of (z − Z)⁺, each over its factorial.
  let [before, moment, sum] = [normalCdf(z), normalDensity(z) + z * normalCdf(z), 0];
  for (let n = 1; n <= SERIES_TERMS; n++) {
    sum += moment * tilt ** (n - 1);
    [before, moment] = [moment, (z * moment + before) / (n + 1)];
  }
  return Math.exp(a * from) * deviation * sum;
}

export const BLACK_LOOKBACKS: Method<Lookback> = {
  isQuick: true,
  covers: (option, { model, curves }) =>
    option.kind === "lookback" &&
    option.isContinuous === true &&
    model.family === BS &&
    curves.rates.length === 1 &&
    curves.yields.length === 1 &&
    dividendsUpTo(curves, option.years).length === 0,
  value(option, market) {
    levelToPass(option, market);
    const sign = readsHighest(option) ? 1 : -1;
    const deviation = deviationOf(processOf(market).move(0, option.years));
    const growth = growthAt(market.curves, option.years);
    const mean = sign * (growth - deviation ** 2 / 2);
    // By reflection, the chance of a touch is that of ending beyond the level, and that of its mirror image.
    function excess(level: number, spot: number): number {
      const from = sign * Math.log(level / spot);
      const mirrored = tiltedTail((2 * sign * growth) / deviation ** 2, -mean, deviation, from, growth);
      return spot * (tiltedTail(sign, mean, deviation, from, growth) + mirrored);
    }
    return atOnce(lookbackValuation(option, market, excess));
  },
};
