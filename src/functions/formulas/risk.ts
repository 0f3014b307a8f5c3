import { conditionalValueAtRisk, distributionOf, lossOf, valueAtRisk } from "../../engine/services/distributions";
import { type Payoff, readPayoff } from "../../engine/services/prices";
import { broadcast } from "../broadcast";
import type { Argument } from "../cells-in";
import { asNumber, optional } from "../input";
import { modelInput, numberInput, optionalText } from "../shared-inputs";

function risks(
  measure: typeof valueAtRisk,
  [model, confidence, years, spot, strike, type]: Argument[],
): unknown[][] | Promise<unknown[][]> {
  return broadcast(
    [
      modelInput(model),
      numberInput("confidence", confidence),
      numberInput("years", years),
      optional("spot", spot, asNumber, undefined),
      optional("strike", strike, asNumber, undefined),
      optionalText<Payoff | undefined>("type", type, readPayoff, undefined),
    ],
    (model, confidence, years, spot, strike, payoff) =>
      measure(distributionOf(model, years), confidence, lossOf(spot, strike, payoff)),
  );
}

/**
 * Value at risk: the loss that is exceeded with probability 1 − confidence, in the real world.
 * @customfunction VAR
 * @param model Model text such as "VG(sigma=0.12, nu=0.2, theta=-0.14)", or the result of PARAMS, FIT or CALIBRATE.
 * @param confidence Between 0 and 1: 0.99 for 99%.
 * @param years Horizon in years. A model fitted to daily returns counts trading days, so one day is 1/252.
 * @param [spot] Price today. With it the loss is the fall in price; without it, minus the log return.
 * @param [strike] With a strike, the loss is what the seller of that option pays out at the horizon.
 * @param [type] The option: "call" (if left out), "put", "digital call" or "digital put".
 */
export function varOfLoss(
  model: unknown[][],
  confidence: unknown[][],
  years: unknown[][],
  spot?: unknown[][],
  strike?: unknown[][],
  type?: unknown[][],
): unknown[][] | Promise<unknown[][]> {
  return risks(valueAtRisk, [model, confidence, years, spot, strike, type]);
}

/**
 * Conditional value at risk (expected shortfall): the mean loss in the worst 1 − confidence of real-world outcomes.
 * @customfunction CVAR
 * @param model Model text such as "VG(sigma=0.12, nu=0.2, theta=-0.14)", or the result of PARAMS, FIT or CALIBRATE.
 * @param confidence Between 0 and 1: 0.99 for 99%.
 * @param years Horizon in years. A model fitted to daily returns counts trading days, so one day is 1/252.
 * @param [spot] Price today. With it the loss is the fall in price; without it, minus the log return.
 * @param [strike] With a strike, the loss is what the seller of that option pays out at the horizon.
 * @param [type] The option: "call" (if left out), "put", "digital call" or "digital put".
 */
export function cvarOfLoss(
  model: unknown[][],
  confidence: unknown[][],
  years: unknown[][],
  spot?: unknown[][],
  strike?: unknown[][],
  type?: unknown[][],
): unknown[][] | Promise<unknown[][]> {
  return risks(conditionalValueAtRisk, [model, confidence, years, spot, strike, type]);
}
