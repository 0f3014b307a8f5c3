import type { Terms } from "../../curves/terms";
import { type OptionType, signOf } from "../../instruments/payoff";
import type { Valuation } from "../method";

/** An American option on a spot that follows its forward: the best of exercise today, at expiry, or once between. */
export function withoutVolatility(type: OptionType, { spot, strike, years, rate, dividend }: Terms): Valuation {
  const sign = signOf(type);
  const turningPoint = Math.log((rate * strike) / (dividend * spot)) / (rate - dividend);
  let best: Valuation = { value: 0, error: 0, delta: 0, gamma: 0, theta: 0 };
  for (const time of turningPoint > 0 && turningPoint < years ? [0, years, turningPoint] : [0, years]) {
    const share = sign * spot * Math.exp(-dividend * time);
    const cash = sign * strike * Math.exp(-rate * time);
    if (share - cash <= best.value) continue;
    const gamma = time === turningPoint ? (dividend * share) / ((rate - dividend) * spot * spot) : 0;
    const theta = time > 0 && time === years ? dividend * share - rate * cash : 0;
    best = { value: share - cash, error: 0, delta: share / spot, gamma, theta };
  }
  return best;
}
