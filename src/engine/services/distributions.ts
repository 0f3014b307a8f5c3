import { InputError } from "../core/errors";
import type { Payoff } from "../instruments/payoff";
import type { Loss } from "../risk/value-at-risk";

export { cdf, type Distribution, distributionOf, moments, type Moments, pdf, quantile } from "../risk/distribution";
export { jumpDensity } from "../risk/jump-density";
export { type JumpPeriod, jumpPeriods, type JumpPeriods } from "../risk/jump-periods";
export { conditionalValueAtRisk, type Loss, valueAtRisk } from "../risk/value-at-risk";

/** The loss that the last three arguments of VAR and CVAR describe. */
export function lossOf(spot: number | undefined, strike: number | undefined, payoff: Payoff | undefined): Loss {
  if (spot !== undefined && strike !== undefined)
    return { kind: "option", spot, strike, payoff: payoff ?? { type: "call", isDigital: false } };
  if (strike !== undefined) throw new InputError(`strike=${strike} needs a spot too.`);
  if (payoff) throw new InputError(`type="${payoff.type}" needs a spot and a strike too.`);
  return spot === undefined ? { kind: "return" } : { kind: "price", spot };
}
