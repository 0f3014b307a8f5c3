import type { Steps } from "../core/steps";
import type { OptionType } from "../instruments/payoff";
import { hasIndependentIncrements } from "../models/increment-law";
import type { Model } from "../models/model";
import { earlyExercisePremiums } from "./induction/premiums";
import type { Market } from "./market";
import { twoFactorPremiums } from "./two-factor/premiums";

export function hasPremiums(model: Model): boolean {
  return hasIndependentIncrements(model) || model.family.dynamics !== undefined;
}

/** The American less the European at each strike, roughly and quickly, for a model that `hasPremiums`. */
export function modelPremiums(
  market: Market,
  type: OptionType,
  years: number,
  strikes: readonly number[],
): Steps<number[]> {
  return hasIndependentIncrements(market.model)
    ? earlyExercisePremiums(market, { type, years }, strikes)
    : twoFactorPremiums({ type, years, strikes }, market);
}
